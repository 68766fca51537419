import { Demo, expect, MIX, test } from './demo-page';

const LIST = 'Playlist tracks';
const remove = (person, title) => person.button(`Remove ${title}`, person.items(LIST)).click();

async function shareMix(demo) {
  await demo.startWithMix();
  return demo.share();
}

test('two people edit live, and each undo takes back only its own', async ({ demo, otherBrowser }) => {
  const link = await shareMix(demo);
  expect(link).toMatch(/#\/shared\/[0-9a-f]{32}$/);
  const guest = await Demo.open(otherBrowser, link);
  await expect(guest.titles(LIST)).toHaveText(['Alpha', 'Bravo', 'Charlie', 'Delta']);
  await expect(guest.connection).toHaveText('Connected');
  for (const person of [demo, guest]) await person.startLog();

  await remove(demo, 'Bravo');
  await guest.expectNewestLog(/“Mix”\s+external.*remove/);
  await guest.button('Reorder Delta', guest.items(LIST)).press('Home');
  await guest.button('Rename').click();
  await guest.submitName('<b>Ours</b>');
  await expect(demo.heading).toHaveText('<b>Ours</b>');

  await demo.button('Undo Remove “Bravo” from “Mix”').click();
  await demo.expectNewestLog(/undo.*insert/);
  for (const person of [demo, guest]) {
    await expect(person.titles(LIST)).toHaveText(['Delta', 'Alpha', 'Bravo', 'Charlie']);
  }
});

test('one of two people edits offline, in two tabs, and merges on return', async ({ demo, otherBrowser }) => {
  const link = await shareMix(demo);
  const guest = await Demo.open(otherBrowser, link);
  await expect(guest.connection).toHaveText('Connected');
  const guestTab = await Demo.open(otherBrowser, link);
  await expect(guestTab.connection).toHaveText('Connected');

  await otherBrowser.setOffline(true);
  for (const tab of [guest, guestTab]) await expect(tab.connection).toContainText('Offline');
  await guest.button('Reorder Delta', guest.items(LIST)).press('Home');
  await remove(guest, 'Alpha');
  await remove(demo, 'Charlie');
  await expect(guestTab.titles(LIST)).toHaveText(['Delta', 'Bravo', 'Charlie']);
  await expect(demo.titles(LIST)).toHaveText(['Alpha', 'Bravo', 'Delta']);

  await otherBrowser.setOffline(false);
  for (const person of [demo, guest, guestTab]) await expect(person.titles(LIST)).toHaveText(['Delta', 'Bravo']);
  await expect(guest.connection).toHaveText('Connected');
});

test('a playlist survives a restart of the server, and so do edits meanwhile', async ({
  demo,
  page,
  context,
  server,
  otherBrowser,
}) => {
  const link = await shareMix(demo);
  await expect(demo.connection).toHaveText('Connected');
  await server.stop();
  await expect(demo.connection).toContainText('Offline');
  await remove(demo, 'Alpha');
  await page.close();

  // Nobody who has the playlist is there, so it comes from the disk.
  await server.start();
  const guest = await Demo.open(otherBrowser, link);
  await expect(guest.titles(LIST)).toHaveText(['Alpha', 'Bravo', 'Charlie', 'Delta']);
  await Demo.open(context, '/');
  await expect(guest.titles(LIST)).toHaveText(['Bravo', 'Charlie', 'Delta']);
});

test('without the server, all else works and a link waits for it', async ({ demo, server, otherBrowser }) => {
  await server.stop();
  const link = await shareMix(demo);
  await expect(demo.connection).toContainText('Offline');
  await server.start();
  const guest = await Demo.open(otherBrowser, link);
  await expect(guest.items(LIST)).toHaveCount(4);
});

test('a cut or unknown link says so, and adds no playlist', async ({ demo, page }) => {
  await page.goto(`/#/shared/${'0'.repeat(20)}`);
  await expect(page.getByRole('main')).toContainText('This link is incomplete');
  await page.goto(`/#/shared/${'0'.repeat(32)}`);
  await expect(page.getByRole('main')).toContainText('The server has no playlist under this link');
  await expect(demo.page.getByRole('navigation', { name: 'Playlists' }).getByRole('link')).toHaveCount(3);
});

test('a link survives what messages add to it, and a playlist’s own address asks for it', async ({
  demo,
  page,
  otherBrowser,
}) => {
  const link = await shareMix(demo);
  const guest = await Demo.open(otherBrowser, page.url());
  await expect(guest.page.getByRole('main')).toContainText('ask for the link');
  for (const ending of ['.', '/', '?utm_source=x']) {
    await guest.page.goto(link + ending);
    await expect(guest.heading).toHaveText('Mix');
    await guest.goTo('History');
  }
});

test('an undone removal has its track for someone who has reloaded', async ({ demo, otherBrowser }) => {
  const guest = await Demo.open(otherBrowser, await shareMix(demo));
  await remove(demo, 'Bravo');
  await expect(guest.items(LIST)).toHaveCount(3);
  await guest.page.reload();
  await expect(guest.connection).toHaveText('Connected');
  await demo.button(/^Undo Remove/).click();
  await expect(guest.titles(LIST)).toHaveText(['Alpha', 'Bravo', 'Charlie', 'Delta']);
});

test('undoing and redoing the import of a shared playlist keeps the edits of others', async ({
  demo,
  otherBrowser,
}) => {
  await demo.pick('Mix.csv', MIX);
  await expect(demo.heading).toHaveText('Mix');
  const guest = await Demo.open(otherBrowser, await demo.share());
  await expect(guest.items(LIST)).toHaveCount(4);
  await demo.button('Undo Import “Mix”').click();
  await remove(guest, 'Bravo');
  await guest.button('Reorder Delta').press('Home');
  await demo.button('Redo Import “Mix”').click();
  for (const person of [demo, guest]) await expect(person.titles(LIST)).toHaveText(['Delta', 'Alpha', 'Charlie']);
});

test('an undone Clear adds anew a track that another removed meanwhile, as the Share dialog says', async ({
  demo,
  page,
  context,
  otherBrowser,
}) => {
  const guest = await Demo.open(otherBrowser, await shareMix(demo));
  await expect(guest.items(LIST)).toHaveCount(4);
  await context.setOffline(true);
  await expect(demo.connection).toContainText('Offline');
  await demo.button('Clear', page.getByRole('main')).click();
  await demo.button(/^Undo Clear/).click();
  await remove(guest, 'Bravo');
  await context.setOffline(false);
  await expect(guest.titles(LIST)).toHaveText(['Alpha', 'Bravo', 'Charlie', 'Delta']);
  await demo.button('Share').click();
  await expect(page.getByRole('dialog')).toContainText('adds the track anew, even if someone else removed it too');
});

test('deleting a playlist asks first only while it has unsent edits', async ({ demo, page, server, otherBrowser }) => {
  const guest = await Demo.open(otherBrowser, await shareMix(demo));
  await expect(guest.items(LIST)).toHaveCount(4);
  await server.stop();
  await remove(demo, 'Alpha');
  await demo.button('Delete playlist').click();
  await expect(page.getByRole('dialog')).toContainText('have not reached the server');
  await demo.button('Keep it').click();
  await demo.button('Delete playlist').click();
  await demo.button('Delete anyway').click();
  await guest.button('Delete playlist').click();
  for (const person of [demo, guest]) await expect(person.heading).toHaveText('No playlist');
});
