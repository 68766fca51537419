import { fileURLToPath } from 'node:url';
import { preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { newOrigin } from '../site.js';
import { launchWebKit } from './webdriver.js';

let page: Awaited<ReturnType<typeof launchWebKit>>;
beforeAll(async () => {
  page = await launchWebKit();
});
afterAll(() => page?.close());

const stateAfterReload = async () => {
  await page.reload();
  return page.evaluate(() => ready.then(() => ({ marks: marks.toArray().sort(), keys: [...rows.keys()], errors })));
};

test.each(['localStorage', 'indexedDbStorage'])(
  '%s: saved and last edits survive a reload, and clear holds',
  async (storage) => {
    await page.goto(`${await newOrigin()}/tabs?${storage}`);
    await page.evaluate(() => ready.then(() => edit('a', 0)).then(flush));
    await page.evaluate(() => edit('a', 1));
    expect(await stateAfterReload()).toEqual({ marks: ['a0', 'a1'], keys: ['a0', 'shared', 'a1'], errors: [] });
    await page.evaluate(() => clear());
    expect(await stateAfterReload()).toEqual({ marks: [], keys: [], errors: [] });
  },
);

test('the built demo shows its tracks, and keeps an emptied queue over a reload', async () => {
  const root = fileURLToPath(new URL('../../../../apps/demo', import.meta.url));
  const server = await preview({ root, configFile: false, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  const count = (selector) => page.evaluate((selector) => document.querySelectorAll(selector).length, selector);
  const [tracks, queued] = ['table tbody tr', '[aria-label="Queue"] .track-title'];

  await page.goto(server.resolvedUrls.local[0]);
  await expect.poll(() => count(tracks)).toBeGreaterThan(3);
  await expect.poll(() => count(queued)).toBeGreaterThan(0);
  await page.evaluate(() => {
    const buttons = document.querySelectorAll('[aria-label="Queue"] button');
    [...buttons].find(({ textContent }) => textContent.trim() === 'Clear').click();
  });
  await expect.poll(() => count(queued)).toBe(0);
  await page.reload();
  await expect.poll(() => count(tracks)).toBeGreaterThan(3);
  await expect.poll(() => count(queued)).toBe(0);
});
