import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { openPage, serve } from './browser.js';
import { useProject } from './project.js';

const project = useProject('vite', ['core', 'react', 'persist']);

it("Vite's hot reload runs the store's new code on the items and the history that it had", async () => {
  const address = await serve(project, 'node_modules/vite/bin/vite.js', '--host', '127.0.0.1', '--port', '0');
  const { page, errors } = await openPage();
  const text = () => page.getByRole('paragraph').textContent();
  const click = (name) => page.getByRole('button', { name }).click();
  await page.goto(address);
  await click('Add');
  await expect.poll(text).toBe('Track 1');

  const store = join(project, 'store.ts');
  const updated = page.waitForEvent('console', (message) => message.text().includes('hot updated'));
  writeFileSync(store, readFileSync(store, 'utf8').replace('`Track', '`Song'));
  await updated;
  // React applies the update a moment after Vite announces it.
  await page.locator('[data-add*="Song"]').waitFor();
  await click('Add');
  await expect.poll(text).toBe('Track 1, Song 2');
  await click('Undo');
  await click('Undo');
  await expect.poll(text).toBe('');
  expect(errors).toEqual([]);
});
