import { expect, test } from './demo-page';

test('the history follows an edited queue, and Previous and Next walk it', async ({ demo, page }) => {
  await demo.startWithMix();
  await demo.button('Reorder Charlie', demo.region('Queue')).press('Home');
  await demo.goTo('History');
  await demo.button('Play the queue').click();
  await expect(page.getByText('Simulated clock, no sound')).toBeVisible();
  await demo.button('Next').click({ clickCount: 2 });
  await expect(demo.titles('Plays')).toHaveText(['Bravo', 'Alpha', 'Charlie']);

  await demo.button('Previous').click({ clickCount: 2 });
  await expect(demo.nowPlaying).toHaveText('Charlie');
  await expect(demo.items('Plays').last()).toHaveAttribute('aria-current', 'true');
  await expect(demo.button('Previous')).toBeDisabled();
  for (const title of ['Alpha', 'Bravo', 'Delta']) {
    await demo.button('Next').click();
    await expect(demo.nowPlaying).toHaveText(title);
  }
  await expect(demo.titles('Plays')).toHaveText(['Delta', 'Bravo', 'Alpha', 'Charlie']);
  await expect(page.getByText('Nothing is queued')).toBeVisible();
});

test('the clock moves on to the next track, and an earlier edit can still be undone', async ({ demo, page }) => {
  await demo.startWithMix();
  await demo.button('Remove Charlie', demo.region('Queue')).click();
  await demo.button('Play').click();
  await page.getByRole('slider', { name: 'Position' }).fill('224000');
  await expect(demo.nowPlaying).toHaveText('Bravo');
  await demo.button('Undo Remove “Charlie” from the queue').click();
  await expect(demo.titles('Queued tracks')).toHaveText(['Charlie', 'Delta']);
});

test('recently played evicts at its capacity, and most played stays sorted', async ({ demo, page }) => {
  await demo.startWithMix();
  for (const index of [0, 1, 2, 1, 3]) await demo.titles('Playlist tracks').nth(index).click();
  await demo.goTo('History');
  await expect(demo.titles('Recent tracks')).toHaveText(['Delta', 'Bravo', 'Charlie', 'Alpha']);
  await page.getByRole('slider', { name: 'Capacity' }).fill('3');
  await expect(demo.titles('Evicted tracks')).toHaveText(['Alpha']);
  await expect(demo.items('Top tracks').first()).toHaveText(/Bravo.*2 plays/);

  await demo.titles('Evicted tracks').click();
  await demo.titles('Recent tracks').first().click();
  await expect(demo.titles('Evicted tracks')).toHaveText(['Charlie']);
  await expect(demo.items('Top tracks').first()).toHaveText(/Alpha.*3 plays/);
});

test('a reload keeps everything, even the edit just before it', async ({ demo, page }) => {
  await demo.startWithMix();
  await demo.goTo('History');
  await demo.button('Next').click({ clickCount: 2 });
  await demo.button('Pause').click();
  await page.getByRole('slider', { name: 'Capacity' }).fill('1');
  await page.getByRole('slider', { name: 'Position' }).fill('42000');
  await demo.button('Flip the order', demo.region('Queue')).click();
  await page.reload();

  await expect(demo.titles('Queued tracks')).toHaveText(['Delta', 'Charlie']);
  await expect(demo.nowPlaying).toHaveText('Bravo');
  await expect(page.getByRole('slider', { name: 'Position' })).toHaveValue('42000');
  await expect(page.getByRole('slider', { name: 'Capacity' })).toHaveValue('1');
  await expect(demo.titles('Plays')).toHaveText(['Bravo', 'Alpha']);
  await expect(demo.titles('Recent tracks')).toHaveText(['Bravo']);
  await expect(demo.titles('Evicted tracks')).toHaveText(['Alpha']);
  await expect(demo.titles('Top tracks')).toHaveText(['Alpha', 'Bravo']);
  await demo.goTo('Mix');
  await expect(demo.items('Playlist tracks')).toHaveCount(4);
  await demo.goTo('Library');
  await expect(demo.totals).toContainText('100,004 tracks');
});

test('a playlist goes on after the track that was picked', async ({ demo }) => {
  await demo.goTo('Night drive');
  const titles = demo.titles('Playlist tracks');
  await titles.nth(4).click();
  await expect(demo.region('Now playing')).toContainText('Playing “Night drive”');
  await demo.button('Next').click();
  await expect(demo.nowPlaying).toHaveText(await titles.nth(5).innerText());
});

test('works without storage, and says that nothing is saved', async ({ demo, page }) => {
  await page.addInitScript(() => Object.defineProperty(window, 'indexedDB', { value: undefined }));
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('This browser is not saving your changes');
  await expect(demo.items('Queued tracks')).toHaveCount(5);
});
