import { expect, MIX, test } from './demo-page';

test('the history follows an edited queue, and a replay by Previous or Next counts', async ({ demo, page }) => {
  await demo.startWithMix();
  await demo.button('Reorder Charlie', demo.region('Queue')).press('Home');
  await demo.goTo('History');
  await demo.button('Play the queue').click();
  await expect(page.getByText('Simulated clock, no sound')).toBeVisible();
  await demo.button('Next').click({ clickCount: 2 });
  await expect(demo.titles('Plays')).toHaveText(['Bravo', 'Alpha', 'Charlie']);

  await demo.button('Previous').click({ clickCount: 2 });
  await expect(demo.nowPlaying).toHaveText('Charlie');
  await expect(demo.titles('Queued tracks')).toHaveText(['Alpha', 'Bravo', 'Delta']);
  await expect(demo.button('Previous')).toBeDisabled();
  for (const title of ['Alpha', 'Bravo', 'Delta']) {
    await demo.button('Next').click();
    await expect(demo.nowPlaying).toHaveText(title);
  }
  await expect(demo.titles('Plays')).toHaveText([
    'Delta',
    'Bravo',
    'Alpha',
    'Charlie',
    'Alpha',
    'Bravo',
    'Alpha',
    'Charlie',
  ]);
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

test('the queue plays first, then the rest of the playlist, as both are listed', async ({ demo, page }) => {
  await demo.startWithMix();
  const rest = demo.titles('Next from “Mix”');
  await demo.titles('Playlist tracks').nth(1).click();
  await expect(demo.region('Now playing')).toContainText('Playing “Mix”');
  for (const title of ['Alpha', 'Charlie']) await demo.button(`Remove ${title}`, demo.region('Queue')).click();
  await demo.button('Play next', demo.items('Playlist tracks').last()).click();
  await page.reload();
  await expect(demo.titles('Queued tracks')).toHaveText(['Delta', 'Bravo']);
  await expect(rest).toHaveText(['Charlie', 'Delta']);
  for (const title of ['Delta', 'Bravo', 'Charlie', 'Delta']) {
    await expect(demo.region('Queue').locator('.track-title').first()).toHaveText(title);
    await demo.button('Next').click();
    await expect(demo.nowPlaying).toHaveText(title);
  }
  await expect(demo.button('Next')).toBeDisabled();
});

test('the rest follows removals and a shuffle, and a finished playlist stays finished', async ({ demo, page }) => {
  await demo.button('Clear').click();
  await demo.pick('Mix.csv', MIX);
  const [main, rest] = [page.getByRole('main'), demo.titles('Next from “Mix”')];
  await demo.titles('Playlist tracks').nth(1).click();
  for (const title of ['Bravo', 'Alpha']) await demo.button(`Remove ${title}`, main).click();
  await expect(rest).toHaveText(['Charlie', 'Delta']);
  await demo.button('Shuffle', main).click();
  await expect(rest).toHaveText(['Delta', 'Charlie']);
  await rest.last().click();
  await page.getByRole('slider', { name: 'Position' }).fill('254000');
  await expect(demo.button('Play')).toBeVisible();

  await demo.goTo('Library');
  await demo.button('Add to playlist', demo.rows.first()).click();
  await demo.button('Mix', page.getByRole('dialog')).click();
  await expect(page.getByRole('link', { name: 'Mix' })).toHaveText('Mix3');
  await expect(demo.button('Next')).toBeDisabled();
  await demo.button('Play').click();
  await demo.goTo('History');
  await expect(demo.titles('Plays')).toHaveText(['Charlie', 'Charlie', 'Bravo']);
});

test.describe('with a fake clock', () => {
  test.use({ fakeClock: true });

  test('a play shows its time, and from the next day its date', async ({ demo, page }) => {
    await page.clock.setSystemTime(new Date(2031, 2, 4, 21, 30));
    await demo.button('Play').click();
    await demo.button('Pause').click();
    await demo.goTo('History');
    await expect(demo.items('Plays')).toContainText(/9:3\d/);
    await page.clock.fastForward('03:00:00');
    await expect(demo.items('Plays')).toContainText('Mar 4, 2031');
  });
});

test('works without storage, and says that nothing is saved', async ({ demo, page }) => {
  await page.addInitScript(() => Object.defineProperty(window, 'indexedDB', { value: undefined }));
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('This browser is not saving your changes');
  await expect(demo.items('Queued tracks')).toHaveCount(5);
});
