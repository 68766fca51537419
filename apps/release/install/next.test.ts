import { expect, it } from 'vitest';
import { run } from '../src/install/run.js';
import { openPage, serve } from './browser.js';
import { useProject } from './project.js';

const project = useProject('next', ['core', 'react', 'persist']);
const NEXT = 'node_modules/next/dist/bin/next';

it('Next.js builds the recipe, hydrates it, and then shows the stored items', async () => {
  await run(project, 'node', NEXT, 'build');
  const address = await serve(project, NEXT, 'start', '--hostname', '127.0.0.1', '--port', '0');
  const { page, errors } = await openPage();
  const titles = () => page.getByRole('listitem').allTextContents();

  const response = await page.goto(address);
  expect(await response.text()).toContain('<li>Aria</li><li>Bolero</li><li>Canon</li>');
  // The first save shows that the page has hydrated.
  await page.waitForFunction(() => localStorage.getItem('queue'));
  await page.getByRole('button', { name: 'Skip' }).click();
  await expect.poll(titles).toEqual(['Bolero', 'Canon', 'Aria']);

  await page.reload();
  await expect.poll(titles).toEqual(['Bolero', 'Canon', 'Aria']);

  await page.goto(`${address}/server`);
  expect(await page.getByRole('paragraph').textContent()).toBe('2 items, and a function');
  expect(errors).toEqual([]);
});
