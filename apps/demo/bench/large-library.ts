import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { writeCsv } from '../src/files/csv';
import { MAX_TRACKS } from '../src/files/playlist-file';
import { generateSamples } from '../src/model/samples';
import { measureTasks, sum } from './measure';

const MOVES = 7;

/** All the main thread's work for `action`: rendering and the saving that follows too. */
async function measureWork(page: Page, action: () => Promise<unknown>): Promise<number> {
  await page.waitForTimeout(500);
  return sum(await measureTasks(page, () => action().then(() => page.waitForTimeout(600))));
}

/** Finds the place beforehand, because Playwright's own search runs on the main thread. */
async function measureClick(page: Page, target: Locator): Promise<number> {
  await target.hover();
  return measureWork(page, () => page.mouse.down().then(() => page.mouse.up()));
}

/** Imports the largest file allowed, then sorts by each column both ways and moves a track in a short playlist. */
export async function measureLargeLibrary(page: Page, folder: string): Promise<Record<string, number[]>> {
  const file = join(folder, 'Large.csv');
  const tracks = generateSamples(MAX_TRACKS).map(({ track }, index) => ({ ...track, location: `Music/${index}.mp3` }));
  writeFileSync(file, writeCsv({ name: 'Large', tracks }));

  const importing = await measureTasks(page, async () => {
    await page.locator('input[type="file"]').setInputFiles(file);
    await page.waitForURL(/playlists/, { timeout: 300_000 });
    await page.waitForTimeout(3000);
  });

  await page.getByRole('link', { name: 'Night drive' }).click();
  await page.locator('main .grip').first().focus();
  const moves: number[] = [];
  while (moves.length < MOVES) moves.push(await measureWork(page, () => page.keyboard.press('ArrowDown')));

  await page.getByRole('link', { name: 'Library' }).click();
  await page.locator('th button').first().waitFor();
  const sorts: number[] = [];
  for (const heading of await page.locator('th button').all()) {
    sorts.push(await measureClick(page, heading), await measureClick(page, heading));
  }

  return {
    'The import, longest task': [importing.reduce((a, b) => Math.max(a, b))],
    'The import, all tasks': [sum(importing)],
    'A move in a playlist of 14': moves,
    'A column sort': sorts,
  };
}
