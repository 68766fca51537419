import { ArrayList, LinkedHashSet } from '@sequenced/core';
import { bind } from '@sequenced/yjs';
import { expect, it, onTestFinished } from 'vitest';
import { Doc } from 'yjs';
import { trackId } from '../src/model/track';
import { connect } from '../src/sharing/connection';
import { newLinkId } from '../src/sharing/protocol';
import { MAX_SHARED_TRACKS } from '../src/sharing/sharing';
import { MAX_UPDATES, mirrorUpdates } from '../src/sharing/updates';
import { eventually, serve, socketFrom } from './serve';
import { importAll, titlesOf, tracks } from './setup';
import { newBrowser, visit } from './visit';

const shows = ({ store, id }, expected) => eventually(() => expect(titlesOf(store, id)).toBe(expected));
const reports = ({ sharing, id }, status) => eventually(() => expect(sharing.statuses.get(id)).toBe(status));

async function sharedBy(server, given = tracks('abc'), browser = newBrowser()) {
  const app = await visit(browser, server);
  const id = app.store.createPlaylist('Ours', given);
  app.sharing.share(id);
  return { ...app, id, browser, list: app.store.listOf(id), link: app.store.links.get(id) };
}

async function joinedBy(server, link, browser = newBrowser()) {
  const app = await visit(browser, server);
  const id = await new Promise((resolve) => app.sharing.join(link, resolve));
  return { ...app, id, browser, list: app.store.listOf(id) };
}

it('carries tracks, moves and the name both ways, and each undo takes back only its own', async () => {
  const server = await serve();
  const ada = await sharedBy(server);
  const teo = await joinedBy(server, ada.link);
  expect([teo.store.playlists.get(teo.id), titlesOf(teo.store, teo.id), teo.store.history.canUndo]).toEqual([
    'Ours',
    'abc',
    false,
  ]);
  ada.list.move(0, 2);
  await shows(teo, 'bca');
  teo.store.addToPlaylist(teo.id, tracks('x'));
  teo.store.renamePlaylist(teo.id, 'Both');
  await eventually(() => expect(ada.store.playlists.get(ada.id)).toBe('Both'));
  await shows(ada, 'bcax');
  ada.store.history.undo();
  await shows(teo, 'abcx');
  teo.store.history.undo();
  await eventually(() => expect(ada.store.playlists.get(ada.id)).toBe('Ours'));
  teo.store.history.undo();
  await shows(ada, 'abc');
});

it('says "connected" only once the server has the playlist', async () => {
  const { sharing, store, id } = await sharedBy(await serve());
  const unsentWhenConnected = await new Promise((resolve) => {
    sharing.statuses.subscribe(() => sharing.statuses.get(id) === 'connected' && resolve(store.unsent.toArray()));
  });
  expect(unsentWhenConnected).toEqual([]);
});

it('keeps edits over a visit without the server, and refills a server that has lost its files', async () => {
  const first = await serve();
  const ada = await sharedBy(first);
  const teo = await joinedBy(first, ada.link);
  await first.close();
  await reports(ada, 'offline');
  ada.list.remove(1);
  teo.store.addToPlaylist(teo.id, tracks('x'));
  await Promise.all([ada.leave(), teo.leave()]);

  const second = await serve();
  const again = await Promise.all(
    [ada, teo].map(async ({ browser, id }) => ({ ...(await visit(browser, second)), id })),
  );
  for (const person of again) await shows(person, 'acx');
});

it('deletes a shared playlist only here, and catches up after an undo', async () => {
  const server = await serve();
  const ada = await sharedBy(server);
  const teo = await joinedBy(server, ada.link);
  teo.store.deletePlaylist(teo.id);
  ada.list.flip();
  teo.store.history.undo();
  await shows(teo, 'cba');
  expect(await new Promise((resolve) => ada.sharing.join(ada.link, resolve))).toBe(ada.id);
});

it('has the track for an entry that an undo brings back after a reload', async () => {
  const server = await serve();
  const ada = await sharedBy(server);
  const teo = await joinedBy(server, ada.link);
  ada.list.remove(1);
  await shows(teo, 'ac');
  await teo.leave();
  const again = { ...(await visit(teo.browser, server)), id: teo.id };
  ada.store.history.undo();
  await shows(again, 'abc');
});

it.each([
  ['an import', (store) => importAll(store, 'Ours', tracks('abc'))],
  ['a creation', (store) => store.createPlaylist('Ours', tracks('abc'))],
])('keeps what others edit between the undo and the redo of %s', async (_, create) => {
  const server = await serve();
  const ada = await visit(newBrowser(), server);
  const id = create(ada.store);
  ada.sharing.share(id);
  const teo = await joinedBy(server, ada.store.links.get(id));
  ada.store.history.undo();
  teo.list.remove(0);
  teo.list.flip();
  teo.store.renamePlaylist(teo.id, 'Teo’s');
  ada.store.history.redo();
  for (const person of [{ ...ada, id }, teo]) await shows(person, 'cb');
  await eventually(() => expect(ada.store.playlists.get(id)).toBe('Teo’s'));
});

it('knows of unsent edits, also after a reload, until the server has them', async () => {
  const first = await serve();
  const ada = await sharedBy(first);
  await reports(ada, 'connected');
  await eventually(() => expect(ada.store.unsent.size).toBe(0));
  await first.close();
  ada.list.remove(0);
  await ada.leave();
  const offline = await visit(ada.browser, first);
  expect(offline.store.unsent.toArray()).toEqual([ada.id]);
  await offline.leave();
  const online = await visit(ada.browser, await serve({ data: first.data }));
  await eventually(() => expect(online.store.unsent.size).toBe(0));
});

it('leaves out a track whose text would forge lines of an export, and says so', async () => {
  const server = await serve();
  const ada = await sharedBy(server, tracks('a'));
  await reports(ada, 'connected');
  // Another program, which checks nothing.
  const [document, theirs] = [new Doc(), { tracks: new ArrayList(), entries: new ArrayList() }];
  bind(document, theirs);
  const sent = [{ ...tracks('x')[0], title: 'x\n#EXTINF:1,y' }, ...tracks('b')];
  onTestFinished(
    connect({ url: `${server.url}/share`, WebSocket: socketFrom(server.url) }, ada.link, document, () => {}),
  );
  await eventually(() => expect(theirs.entries.size).toBe(1));
  theirs.tracks.addAll(sent);
  theirs.entries.addAll(sent.map((track, index) => ({ id: `theirs-${index}`, trackId: trackId(track) })));
  await shows(ada, 'aUnknown trackb');
  expect(ada.notices.get('sharing').title).toBe('Part of a shared playlist was left out');
});

it('says why it is not connected, and adds no playlist for an unknown link', async () => {
  const server = await serve({ limits: { documents: 1, bytes: 5000 } });
  const ada = await sharedBy(server);
  await reports(ada, 'connected');
  await reports(await sharedBy(server), 'full');

  const [guest, id] = [await visit(newBrowser(), server), newLinkId()];
  guest.sharing.join(id, () => {});
  await reports({ ...guest, id }, 'unknown');
  expect(guest.store.playlists.has(id)).toBe(false);

  ada.store.addToPlaylist(ada.id, tracks('z'.repeat(200)));
  await reports(ada, 'tooLarge');
  expect([ada.list.rows.size, ada.store.unsent.has(ada.id)]).toEqual([203, true]);
  ada.store.history.undo();
  await reports(ada, 'connected');
});

it('refuses to share a playlist that is too long', async () => {
  const { store, sharing } = await visit(newBrowser());
  const id = store.createPlaylist('Long', tracks('a'.repeat(MAX_SHARED_TRACKS + 1)));
  expect(() => sharing.share(id)).toThrow('more than 5,000 tracks');
  expect(store.links.size).toBe(0);
});

it('merges the saved updates of a document before they grow many', () => {
  const [document, updates] = [new Doc(), new LinkedHashSet()];
  mirrorUpdates(document, updates);
  for (let count = 0; count < MAX_UPDATES + 5; count++) document.getText().insert(0, 'a');
  const [copy, loaded] = [new Doc(), new LinkedHashSet()];
  mirrorUpdates(copy, loaded);
  loaded.addAll(updates);
  expect([updates.size, copy.getText().length]).toEqual([5, MAX_UPDATES + 5]);
});
