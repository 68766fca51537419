import { readFileSync } from 'node:fs';
import { expect, MIX, test } from './demo-page';

const fixture = (name) => readFileSync(new URL(`../test/fixtures/${name}`, import.meta.url), 'utf8');
const ROAD_TRIP = [/Café Lantern.*Zoë Marvane.*3:45/, /Slow, Slow Ferry.*3:07/, /Don’t Wake the Orchard.*21:02/];

test('imports each format as people save it, in one undo step', async ({ demo, page }) => {
  const csv = fixture('road-trip.csv');
  const files = [
    ['road-trip.csv', Buffer.from(`\ufeffMy trip\n\n${csv}`.replaceAll('\n', '\r\n'), 'utf16le')],
    ['road-trip.m3u', Buffer.from(fixture('road-trip.m3u8').replace('’', '\x92').replace('–', '\x96'), 'latin1')],
    ['road-trip.json', `\ufeff${fixture('road-trip.json')}`],
  ];
  for (const [name, content] of files) {
    await demo.pick(name, content);
    await expect(demo.items('Playlist tracks')).toHaveText(ROAD_TRIP);
    await demo.button('Undo Import “road-trip”').click();
    await expect(page.getByRole('link', { name: 'road-trip' })).toHaveCount(0);
    await expect(demo.button('Undo')).toBeDisabled();
  }
  await demo.goTo('Library');
  await expect(demo.totals).toContainText('100,000 tracks');
});

test('imports dropped files together', async ({ demo, page }) => {
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    for (const name of ['One.csv', 'Two.csv']) transfer.items.add(new File([text], name));
    return transfer;
  }, MIX);
  const notices = await demo.record(() => document.querySelector('.notice.done strong')?.textContent);
  await page.dispatchEvent('main', 'dragenter', { dataTransfer });
  await page.dispatchEvent('main', 'dragover', { dataTransfer });
  await expect(page.getByText('Drop to import')).toBeVisible();
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(demo.heading).toHaveText('Two');
  expect(await notices()).toContain('Imported 8 tracks');
  await expect(demo.button('Undo Import 2 playlists')).toBeEnabled();
});

test('tells which columns it used, and warns when it found no artist', async ({ demo, page }) => {
  await demo.pick('Odd.csv', 'Title,Esittäjä\nAlpha,Ada');
  await expect(page.locator('.notice.warning')).toContainText(
    /No artist column.*“Title” as title.*Ignored: “Esittäjä”/,
  );
  await expect(page.getByRole('main')).toContainText('1 track · length unknown');
});

test('shows progress for a large file, whose playlist stays virtual and survives a reload', async ({ demo, page }) => {
  const shown = await demo.record(() => document.querySelector('progress')?.value ?? 0);
  await demo.pick(
    'Big.csv',
    `title,duration\n${Array.from({ length: 30_000 }, (_, n) => `Song ${n},3:45`).join('\n')}`,
  );
  await expect(page.getByRole('main')).toContainText('30,000 tracks · 78 days');
  expect(Math.max(...(await shown()))).toBeGreaterThan(0);
  expect(await page.locator('*').count()).toBeLessThan(3000);

  await demo.button('Reorder Song 0').press('End');
  await expect(demo.button('Reorder Song 0')).toBeFocused();
  await expect(demo.items('Playlist tracks').last()).toHaveAttribute('aria-posinset', '30000');
  await page.reload();
  await expect(page.getByRole('main')).toContainText('30,000 tracks');
  await expect(demo.titles('Playlist tracks').first()).toHaveText('Song 1');
});

test('refuses an ambiguous or oversized file with the cause, and changes nothing', async ({ demo, page }) => {
  await demo.pick('Odd.csv', 'title,duration\nAlpha,3:45\nBravo, Live,3:45');
  await expect(page.getByRole('alert')).toContainText('Line 3: The row has 3 values, but the header has 2');
  await demo.pick('Odd.csv', Buffer.alloc(20_000_001, 'a'));
  await expect(page.getByRole('alert')).toContainText('The file is 20.1 MB, and the limit is 20 MB');
  await expect(demo.totals).toContainText('100,000 tracks');
  await expect(demo.button('Undo')).toBeDisabled();
});

test('keeps a track whose duration is odd, with a note', async ({ demo, page }) => {
  await demo.pick('Odd.csv', 'title,artist,duration\nAlpha,Ada,3:45\nBravo,Teo,3.45');
  await expect(demo.items('Playlist tracks')).toHaveText([/Alpha.*3:45/, /Bravo.*–/]);
  await expect(page.locator('.notice.warning')).toContainText('Line 3: “3.45” can be read in more than one way');
});

test('markup and formulas stay text, on the page and through every export', async ({ demo, page }) => {
  const titles = ['<b>x</b>', '=1+1'];
  await demo.pick('Text.csv', `title\n${titles.join('\n')}`);
  await expect(demo.titles('Playlist tracks')).toHaveText(titles);
  await expect(page.locator('b')).toHaveCount(0);

  for (const format of ['M3U8', 'JSON', 'CSV']) {
    await demo.button('Export', page.getByRole('main')).click();
    const [file] = await Promise.all([page.waitForEvent('download'), demo.button(format).click()]);
    expect(file.suggestedFilename()).toBe(`Text.${format.toLowerCase()}`);
    const content = readFileSync(await file.path(), 'utf8');
    if (format === 'CSV') expect(content).toContain(`\r\n"'=1+1",`);

    await demo.button('Delete playlist').click();
    await demo.pick(file.suggestedFilename(), content);
    await expect(demo.titles('Playlist tracks')).toHaveText(titles);
  }
});
