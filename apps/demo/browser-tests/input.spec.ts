import { expect, MIX, test } from './demo-page';

test('the keyboard gets past the long lists', async ({ demo, page }) => {
  await page.getByRole('searchbox').press('Tab');
  await expect(demo.button('Skip the tracks')).toBeFocused();
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  await expect(demo.button('Shuffle')).toBeFocused();
  await demo.button('Skip the queued tracks').press('Enter');
  await page.keyboard.press('Tab');
  await expect(demo.button('Open the inspector')).toBeFocused();
});

test('the focus stays in the library when its row scrolls away', async ({ demo, page }) => {
  await demo.button('Play next', demo.rows.first()).focus();
  await page.keyboard.press('End');
  await expect(page.locator('tr[aria-rowindex="100001"]')).toBeInViewport();
  await expect(page.locator('main .scroller')).toBeFocused();
  await page.keyboard.press('Home');
  await expect(page.locator('tr[aria-rowindex="2"]')).toBeInViewport();
});

test('the focus survives a button that disables or removes itself', async ({ demo }) => {
  await demo.button('Clear').press('Enter');
  await expect(demo.button('Clear')).toBeDisabled();
  await expect(demo.button('Clear')).toBeFocused();
  await demo.button('Undo Clear the queue').press('Enter');
  await expect(demo.button('Undo')).toBeFocused();
  await demo.goTo('Night drive');
  await demo.button('Delete playlist').press('Enter');
  await expect(demo.button('Browse the library')).toBeFocused();
});

test('the undo keys work on a layout without Latin letters', async ({ demo, page }) => {
  await demo.button('Clear').click();
  await page.dispatchEvent('body', 'keydown', { key: 'я', code: 'KeyZ', ctrlKey: true });
  await expect(demo.items('Queued tracks')).toHaveCount(5);
});

test.describe('with a fake clock', () => {
  test.use({ fakeClock: true });

  test('the move dialog closes when playback takes its track', async ({ demo, page }) => {
    await demo.startWithMix();
    await demo.button('Play').click();
    await demo.button('Reorder Bravo', demo.region('Queue')).click();
    await expect(page.getByRole('dialog')).toBeVisible();
    await page.clock.runFor(230_000);
    await expect(demo.nowPlaying).toHaveText('Bravo');
    await expect(page.getByRole('dialog')).toHaveCount(0);
  });
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true, viewport: { width: 375, height: 667 } });

  test('taps reorder a list, and one outside closes a dialog', async ({ demo, page }) => {
    await demo.goTo('Playlists');
    await demo.goTo('Night drive');
    const titles = demo.titles('Playlist tracks');
    const first = await titles.first().innerText();
    const grip = demo.button(`Reorder ${first}`);
    await grip.tap();
    await expect(demo.button('Up')).toBeDisabled();
    await demo.button('Down').tap();
    await expect(titles.nth(1)).toHaveText(first);
    await grip.tap();
    await demo.button('To the bottom').tap();
    await expect(titles.last()).toHaveText(first);
    await expect(grip).toBeFocused();

    await grip.tap();
    await expect(demo.button('Down')).toBeDisabled();
    await page.touchscreen.tap(5, 5);
    await expect(page.getByRole('dialog')).toHaveCount(0);
  });
});

test('a run of arrow keys stays on its track, and is one undo step', async ({ demo, page }) => {
  await demo.pick('Long.csv', `title\n${Array.from({ length: 60 }, (_, n) => `Song ${n}`).join('\n')}`);
  const grip = demo.button('Reorder Song 0');
  await grip.focus();
  // The stream makes the page render between the keys.
  await page.getByRole('switch').dispatchEvent('click');
  for (let count = 0; count < 15; count++) await page.keyboard.press('ArrowDown', { delay: 200 });
  for (const key of ['End', 'ArrowUp', 'PageUp', 'ArrowUp']) await page.keyboard.press(key);
  await expect(grip).toBeFocused();
  await expect(grip.locator('..')).toHaveAttribute('aria-posinset', '48');
  await page.keyboard.press('Control+z');
  await expect(demo.button('Undo Import “Long”')).toBeVisible();
});

test('a double click on a track, a queue row or a × is one action', async ({ demo }) => {
  await demo.startWithMix();
  await demo.titles('Playlist tracks').last().dblclick();
  await demo.titles('Queued tracks').first().dblclick();
  await demo.button('Remove Bravo', demo.region('Queue')).dblclick();
  await demo.button('Play all').dblclick();
  await expect(demo.titles('Queued tracks')).toHaveText(['Charlie', 'Delta']);
  await demo.goTo('History');
  await expect(demo.titles('Plays')).toHaveText(['Alpha', 'Alpha', 'Delta']);
});

test('the focus survives an import, an undo and a redo', async ({ demo, page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  const focused = page.locator('main:focus-within');
  await demo.goTo('Playlists');
  await demo.pick('Mix.csv', MIX);
  await expect(demo.heading).toHaveText('Mix');
  await expect(focused).toBeAttached();
  await demo.button('Reorder Bravo').press('Control+z');
  await expect(demo.heading).toHaveText('No playlist');
  await expect(focused).toBeAttached();
  await demo.button('Browse the library').press('Control+y');
  await expect(demo.heading).toHaveText('Mix');
  await expect(focused).toBeAttached();
});
