import { readFileSync } from 'node:fs';
import { restoreDatabase } from '../test/database';
import { storeVersion1 } from '../test/version-1';
import { Demo, expect, MIX, test } from './demo-page';

test('two tabs work side by side, each with its own undo and search', async ({ demo, page, context }) => {
  const second = await Demo.open(context, '/');
  await demo.startWithMix();
  await second.goTo('Mix');
  await second.startLog();
  await second.button('Remove Bravo', second.items('Playlist tracks')).click();
  await expect(demo.items('Playlist tracks')).toHaveCount(3);
  await demo.button('Reorder Delta', demo.items('Playlist tracks')).press('Home');
  await expect(second.titles('Playlist tracks')).toHaveText(['Delta', 'Alpha', 'Charlie']);
  await second.expectNewestLog(/“Mix”\s+external.*move/);

  await second.button('Undo Remove “Bravo” from “Mix”').click();
  for (const tab of [demo, second]) {
    await expect(tab.titles('Playlist tracks')).toHaveText(['Delta', 'Alpha', 'Bravo', 'Charlie']);
  }

  await demo.goTo('Library');
  await page.getByRole('searchbox').fill('neon');
  await demo.button('Clear', demo.region('Queue')).click();
  await expect(second.page.getByText('Nothing is queued')).toBeVisible();
  await second.goTo('Library');
  await expect(second.totals).toHaveText(/^100,004 tracks/);
});

test('tabs share one playback, and its clock goes on when a tab closes', async ({ demo, page, context }) => {
  await demo.startWithMix();
  const second = await Demo.open(context, '/');
  await second.button('Play').click();
  await expect(demo.nowPlaying).toHaveText('Alpha');
  await page.getByRole('slider', { name: 'Position' }).fill('224000');
  await expect(second.nowPlaying).toHaveText('Bravo');
  await page.close();
  await second.page.getByRole('slider', { name: 'Position' }).fill('359000');
  await second.goTo('History');
  await expect(second.titles('Plays')).toHaveText(['Charlie', 'Bravo', 'Alpha']);
});

test('a tab that opens leaves another what its undo needs', async ({ demo, context }) => {
  await demo.goTo('Night drive');
  await demo.button('Delete playlist').click();
  const second = await Demo.open(context, '/');
  await demo.button('Undo Delete “Night drive”').click();
  await second.goTo('Night drive');
  await expect(second.titles('Playlist tracks').first()).toHaveText('Broken Valleys');
});

// Never regenerate the fixture: it is what version 1 left in a browser, with one rename still in its journal.
test('opens what version 1 saved, and goes on from there', async ({ context, page }) => {
  const saved = JSON.parse(readFileSync(new URL('../test/fixtures/browser-v1.json', import.meta.url), 'utf8'));
  await page.goto('/icon.svg');
  await page.evaluate(storeVersion1, saved.database);
  await page.evaluate((journal) => void Object.assign(localStorage, journal), saved.localStorage);

  const demo = await Demo.open(context, '/');
  const playlists = demo.page.getByRole('navigation', { name: 'Playlists' }).getByRole('link');
  await expect(playlists).toHaveText(['Night drive14', 'Slow Monday9', 'By the water12', 'Mix4', 'Trip3', 'Empty0']);
  await expect(demo.totals).toContainText('100,002 tracks');
  await expect(demo.page.getByRole('columnheader', { name: 'Title' })).toHaveAttribute('aria-sort', 'ascending');
  await expect(demo.page.locator('html')).toHaveCSS('color-scheme', 'dark');
  await expect(demo.region('Queue')).toContainText('7 tracks');
  await expect(demo.titles('Queued tracks').first()).toHaveText('Cobalt Prairies');
  await expect(demo.nowPlaying).toHaveText('Slow Daydream');
  await expect(demo.page.getByRole('slider', { name: 'Position' })).toHaveValue('42000');

  await demo.goTo('History');
  await expect(demo.titles('Plays')).toHaveText(['Satellite past the Summer', 'Slow Daydream', 'Ferry', 'Ferry']);
  await expect(demo.titles('Recent tracks')).toHaveText(['Satellite past the Summer', 'Slow Daydream']);
  await expect(demo.titles('Evicted tracks')).toHaveText(['Ferry']);
  await expect(demo.items('Top tracks').first()).toHaveText(/Ferry.*2 plays/);
  await demo.goTo('Trip');
  await expect(demo.titles('Playlist tracks')).toHaveText(['Café <b>', 'Ferry', 'Café <b>']);
  await demo.goTo('Mix');
  await expect(demo.titles('Playlist tracks')).toHaveText(['Delta', 'Alpha', 'Bravo', 'Charlie']);

  await demo.button('Remove Alpha', demo.items('Playlist tracks')).click();
  await demo.page.reload();
  await expect(demo.titles('Playlist tracks')).toHaveText(['Delta', 'Bravo', 'Charlie']);
  await expect(demo.page.getByRole('alert')).toHaveCount(0);
});

test('opens what version 2 saved in the middle of a playlist', async ({ context, page }) => {
  await page.goto('/icon.svg');
  await page.evaluate(
    restoreDatabase,
    JSON.parse(readFileSync(new URL('../test/fixtures/browser-v2.json', import.meta.url), 'utf8')),
  );
  const demo = await Demo.open(context, '/');
  await expect(demo.nowPlaying).toHaveText('Bravo');
  await expect(demo.titles('Queued tracks')).toHaveText(['Echo']);
  await expect(demo.titles('Next from “Mix”')).toHaveText(['Delta']);
  await demo.goTo('Ours');
  await expect(demo.titles('Playlist tracks')).toHaveText(['Echo', 'Foxtrot']);
  await expect(demo.connection).toHaveText('Connected');
  await expect(demo.page.getByRole('alert')).toHaveCount(0);
});

test('the warning of a full storage stays through an import, and no notice hides an error', async ({ demo, page }) => {
  await demo.pick('Empty.csv', '');
  await expect(page.getByRole('alert')).toBeVisible();
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = IDBObjectStore.prototype.add = () => {
      throw new DOMException('The quota is used up.', 'QuotaExceededError');
    };
  });
  await demo.pick('Mix.csv', MIX);
  await expect(page.locator('.notice.warning')).toContainText(/Imported 4 tracks.*They are not saved/);
  await expect(page.getByRole('alert')).toContainText(['is not saving your changes', 'Could not import “Empty.csv”']);
  await expect(page.getByRole('alert').first()).toBeInViewport();
});
