import { Demo, expect, test } from './demo-page';

const LIST = 'Playlist tracks';
const statusOf = ({ page }) => page.getByRole('main').getByLabel('Connection').first();
const remove = (person, title) => person.button(`Remove ${title}`, person.items(LIST)).click();

async function shareMix(demo) {
  await demo.startWithMix();
  await demo.button('Share').click();
  const link = await demo.page.getByRole('textbox', { name: 'Link' }).inputValue();
  await demo.page.keyboard.press('Escape');
  return link;
}

test('two people edit live, and each undo takes back only its own', async ({ demo, otherBrowser }) => {
  const link = await shareMix(demo);
  expect(link).toMatch(/#\/shared\/[0-9a-f]{32}$/);
  const guest = await Demo.open(otherBrowser, link);
  await expect(guest.titles(LIST)).toHaveText(['Alpha', 'Bravo', 'Charlie', 'Delta']);
  await expect(statusOf(guest)).toHaveText('Connected');

  await remove(demo, 'Bravo');
  await expect(guest.items('Change records').first()).toContainText(/“Mix” external.*remove/);
  await guest.button('Reorder Delta', guest.items(LIST)).press('Home');
  await guest.button('Rename').click();
  await guest.submitName('<b>Ours</b>');
  await expect(demo.heading).toHaveText('<b>Ours</b>');

  await demo.button('Undo Remove “Bravo” from “Mix”').click();
  await expect(demo.items('Change records').first()).toContainText(/undo.*insert/);
  for (const person of [demo, guest]) {
    await expect(person.titles(LIST)).toHaveText(['Delta', 'Alpha', 'Bravo', 'Charlie']);
  }
});

test('one of two people edits offline, in two tabs, and merges on return', async ({ demo, otherBrowser }) => {
  const link = await shareMix(demo);
  const guest = await Demo.open(otherBrowser, link);
  await expect(statusOf(guest)).toHaveText('Connected');
  const guestTab = await Demo.open(otherBrowser, link);
  await expect(statusOf(guestTab)).toHaveText('Connected');

  await otherBrowser.setOffline(true);
  await expect(statusOf(guest)).toContainText('Offline');
  await guest.button('Reorder Delta', guest.items(LIST)).press('Home');
  await remove(guest, 'Alpha');
  await remove(demo, 'Charlie');
  await expect(guestTab.titles(LIST)).toHaveText(['Delta', 'Bravo', 'Charlie']);
  await expect(demo.titles(LIST)).toHaveText(['Alpha', 'Bravo', 'Delta']);

  await otherBrowser.setOffline(false);
  for (const person of [demo, guest, guestTab]) await expect(person.titles(LIST)).toHaveText(['Delta', 'Bravo']);
  await expect(statusOf(guest)).toHaveText('Connected');
});

test('a playlist survives a restart of the server, and so do edits meanwhile', async ({
  demo,
  page,
  context,
  server,
  otherBrowser,
}) => {
  const link = await shareMix(demo);
  await expect(statusOf(demo)).toHaveText('Connected');
  await server.stop();
  await expect(statusOf(demo)).toContainText('Offline');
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
  await expect(statusOf(demo)).toContainText('Offline');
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
