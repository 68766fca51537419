import { expect, test } from './demo-page';

test('the keyboard gets past the long lists', async ({ demo, page }) => {
  await page.getByRole('searchbox').press('Tab');
  await expect(demo.button('Skip the tracks')).toBeFocused();
  await page.keyboard.press('Enter');
  await page.keyboard.press('Tab');
  await expect(demo.button('Shuffle')).toBeFocused();
  await demo.button('Skip the queued tracks').press('Enter');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('switch')).toBeFocused();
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
