import { expect, test } from './demo-page';

test('creates, fills, renames and deletes a playlist', async ({ demo, page }) => {
  const title = await demo.rows.first().locator('.track-title').innerText();
  await demo.button('New playlist').click();
  await expect(demo.button('Create')).toBeDisabled();
  await demo.submitName('Errands');
  await expect(page.getByText('This playlist is empty')).toBeVisible();

  await demo.button('Browse the library').click();
  await demo.button('Add to playlist', demo.rows.first()).click();
  await demo.button('Errands', page.getByRole('dialog')).click();
  await demo.goTo('Errands');
  await expect(demo.titles('Playlist tracks')).toHaveText([title]);

  await demo.button('Rename').click();
  await demo.submitName('Chores');
  await expect(demo.heading).toHaveText('Chores');
  await demo.button('Delete playlist').click();
  await expect(page.getByRole('link', { name: 'Chores' })).toHaveCount(0);
  await demo.button('Undo Delete “Chores”').click();
  await expect(demo.titles('Playlist tracks')).toHaveText([title]);
});

test('moves a queued track when it is added again', async ({ demo }) => {
  await demo.startWithMix();
  await demo.button('Play next', demo.items('Playlist tracks').nth(2)).click();
  await demo.button('Add to queue', demo.items('Playlist tracks').nth(0)).click();
  await expect(demo.titles('Queued tracks')).toHaveText(['Charlie', 'Bravo', 'Delta', 'Alpha']);
});

for (const list of ['Queued tracks', 'Playlist tracks']) {
  test(`${list}: flips, removes and shuffles`, async ({ demo, page }) => {
    await demo.startWithMix();
    const scope = list === 'Queued tracks' ? demo.region('Queue') : page.getByRole('main');
    await demo.button('Flip the order', scope).click();
    await demo.button('Remove Bravo', scope).click();
    await expect(demo.titles(list)).toHaveText(['Delta', 'Charlie', 'Alpha']);
    await expect(demo.button('Remove Alpha', scope)).toBeFocused();
    await demo.button('Shuffle', scope).click();
    await expect(demo.titles(list).first()).not.toHaveText('Delta');
    expect((await demo.titles(list).allTextContents()).sort()).toEqual(['Alpha', 'Charlie', 'Delta']);
  });

  test(`${list}: reorders by dragging and by keyboard`, async ({ demo, page }) => {
    await demo.startWithMix();
    const items = demo.items(list);
    await demo.button('Reorder Alpha', items).dragTo(items.nth(2), { steps: 5 });
    await expect(demo.titles(list)).toHaveText(['Bravo', 'Charlie', 'Alpha', 'Delta']);
    await items.nth(3).dragTo(items.nth(0), { steps: 5 });
    await expect(demo.titles(list)).toHaveText(['Delta', 'Bravo', 'Charlie', 'Alpha']);

    await demo.button('Reorder Delta', items).press('ArrowDown');
    await page.keyboard.press('ArrowDown');
    await expect(demo.titles(list)).toHaveText(['Bravo', 'Charlie', 'Delta', 'Alpha']);
    await expect(page.getByText('Moved to position 3 of 4')).toBeAttached();
    await page.keyboard.press('Home');
    await expect(demo.titles(list).first()).toHaveText('Delta');
  });
}

test('undoes and redoes by button and by key, but leaves a text field its keys', async ({ demo, page }) => {
  await expect(demo.button('Undo')).toBeDisabled();
  await demo.startWithMix();
  const queued = demo.items('Queued tracks');
  await demo.button('Remove Alpha', queued).click();
  await demo.button('Undo Remove “Alpha” from the queue').click();
  await expect(queued).toHaveCount(4);
  await demo.button('Redo Remove “Alpha” from the queue').click();
  for (const [keys, count] of [
    ['Control+z', 4],
    ['Meta+z', 0],
    ['Control+Shift+z', 4],
    ['Control+y', 3],
  ]) {
    await page.keyboard.press(keys);
    await expect(queued).toHaveCount(count);
  }

  await demo.goTo('Library');
  await page.getByRole('searchbox').press('x');
  await page.keyboard.press('Control+z');
  await expect(page.getByRole('searchbox')).toHaveValue('');
  await expect(queued).toHaveCount(3);
});

test('the Add dialog tells two playlists of one name apart', async ({ demo, page }) => {
  await demo.button('New playlist').click();
  await demo.submitName('Night drive');
  await demo.goTo('Library');
  await demo.button('Add to playlist', demo.rows.first()).click();
  const choices = demo.button(/^Night drive/, page.getByRole('dialog'));
  await expect(choices).toHaveText([/No\. 1 · 14 tracks · starts with “Broken Valleys”/, /No\. 2 · 0 tracks$/]);
  await choices.last().click();
  await expect(page.getByRole('link', { name: 'Night drive' })).toHaveText(['Night drive14', 'Night drive1']);
});
