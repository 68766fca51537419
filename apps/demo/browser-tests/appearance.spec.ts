import axe from 'axe-core';
import { expect, test } from './demo-page';

async function expectUsable(page) {
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);

  const cutOff = await page
    .locator('button:visible, a:visible, input:visible')
    .evaluateAll((all) =>
      all.filter((one) => one.getBoundingClientRect().right > innerWidth).map((one) => one.outerHTML),
    );
  expect(cutOff).toEqual([]);
}

for (const colorScheme of ['light', 'dark']) {
  for (const width of [375, 1024, 1440]) {
    test.describe(`${colorScheme} at ${width} px`, () => {
      test.use({ colorScheme, viewport: { width, height: 800 } });

      test('every page fits and has no serious axe finding', async ({ demo, page }) => {
        const narrowPages = width === 375 ? ['Queue', 'Changes', 'Playlists'] : [];
        await page.evaluate(axe.source);
        await expectUsable(page);

        for (let index = 0; index < 6; index++) await demo.rows.nth(index).locator('.track-title').click();
        await demo.button('Pause').click();
        await demo.button('Play next', demo.rows.first()).click();
        await demo.button('Add to playlist', demo.rows.first()).click();
        await expectUsable(page);
        await page.keyboard.press('Escape');

        for (const name of ['History', ...narrowPages]) {
          await demo.goTo(name);
          await expectUsable(page);
        }
        await demo.pick('Empty.csv', '');
        await expect(page.getByRole('alert')).toBeVisible();
        await demo.goTo('Night drive');
        await demo.button('Play all').click();
        await expectUsable(page);
        await demo.button('Share').click();
        await expectUsable(page);
      });
    });
  }
}

test('the theme follows the system until the visitor chooses one', async ({ demo, page }) => {
  const root = page.locator('html');
  await expect(root).toHaveCSS('color-scheme', 'light');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(root).toHaveCSS('color-scheme', 'dark');
  await demo.button('Use the light theme').click();
  await page.reload();
  await expect(demo.button('Use the dark theme')).toBeVisible();
  await expect(root).toHaveCSS('color-scheme', 'light');
});

test('a right-to-left title is cut at its end, not at its start', async ({ demo }) => {
  await demo.pick('Long.csv', `title\n${'שלום עולם '.repeat(40)}`);
  const startsInView = await demo.titles('Playlist tracks').evaluate((title) => {
    const first = new Range();
    first.setStart(title.firstChild, 0);
    first.setEnd(title.firstChild, 1);
    return first.getBoundingClientRect().left < title.getBoundingClientRect().right;
  });
  expect(startsInView).toBe(true);
});

test('a phone on its side shows every tab, the player and some rows', async ({ demo, page }) => {
  await page.setViewportSize({ width: 844, height: 390 });
  const tabs = page.getByRole('navigation', { name: 'Pages' }).getByRole('link');
  await expect(tabs).toHaveCount(5);
  for (const part of [...(await tabs.all()), demo.button('Play'), demo.rows.nth(2)]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
});

test('the sort labels stand over their columns at 1280 px', async ({ demo, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  for (const column of ['title', 'artist', 'album', 'listeners', 'duration']) {
    const label = await page.locator(`th.${column}`).boundingBox();
    expect(await demo.rows.first().locator(`td.${column}`).boundingBox()).toMatchObject({
      x: label.x,
      width: label.width,
    });
  }
});

test('a notice covers no button on a phone', async ({ demo, page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await demo.goTo('Playlists');
  await demo.pick('Empty.csv', '');
  const notice = await page.getByRole('alert').boundingBox();
  for (const part of [demo.button('Import'), page.locator('.playlist-links')]) {
    const { y, height } = await part.boundingBox();
    expect(y + height).toBeLessThanOrEqual(notice.y);
  }
});
