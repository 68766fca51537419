import { afterEach, expect, it } from 'vitest';
import { entriesKey } from '../src/saving/keep-saved';
import { restoreDatabase } from './database';
import { fixture } from './files';
import { serve } from './serve';
import { importAll, titles, titlesOf, tracks } from './setup';
import { storeVersion1 } from './version-1';
import { newBrowser, visit } from './visit';

// Never regenerate this fixture: it stands for what visitors have in their browsers.
const VERSION_1 = JSON.parse(fixture('saved-v1.json'));

afterEach(() => new Promise((resolve) => (indexedDB.deleteDatabase('sequenced-demo').onsuccess = resolve)));

function useEverything({ store, player }) {
  store.playlists.clear();
  importAll(store, 'Mine', tracks('xyx'));
  store.createPlaylist('Empty');
  store.settings.set({ recentCapacity: 7, theme: 'dark' });
  store.search.order.value = { column: 'title', descending: true };
  store.enqueue(tracks('abc'));
  for (const track of tracks('ppqrstuv')) player.play(track);
  player.next();
  player.seek(4000);
  player.stopClock();
}

function expectEverything({ store, player, notices }, current = 'a') {
  player.stopClock();
  expect(notices.toArray()).toEqual([]);
  expect([...store.playlists].map(([id, name]) => [name, titlesOf(store, id)])).toEqual([
    ['Mine', 'xyx'],
    ['Empty', ''],
  ]);
  const lists = [
    store.search.results.value,
    store.queue.rows,
    store.plays,
    store.recent,
    store.evicted,
    store.mostPlayed,
  ];
  expect(lists.map(titles)).toEqual(['yx', 'bc', 'avutsrqpp', 'avutsrq', 'p', 'pqrstuva']);
  expect([player.current.value.title, player.positionMs.value, player.playing.value]).toEqual([current, 4000, true]);
  expect([store.recent.capacity, store.history.canUndo]).toEqual([7, false]);
}

it('opens with everything that the last visit left', async () => {
  const browser = newBrowser();
  const first = await visit(browser);
  useEverything(first);
  await first.leave();
  expectEverything(await visit(browser));
});

it('opens what version 1 stored, and moves it only once', async () => {
  await storeVersion1(VERSION_1);
  const browser = newBrowser();
  const first = await visit(browser);
  expectEverything(first, 'v');
  first.store.playlists.clear();
  first.store.queue.clear();
  await first.leave();
  const { store } = await visit(browser);
  expect([store.playlists.size, store.queue.rows.size]).toEqual([0, 0]);
});

it.each([
  ['deleted', ({ store }, id) => store.deletePlaylist(id), []],
  ['shared', ({ sharing }, id) => sharing.share(id), ['xyx']],
])('erases the entries of a playlist from version 1 that is %s, without an error', async (_, edit, left) => {
  await storeVersion1(VERSION_1);
  const [browser, server] = [newBrowser(), await serve()];
  const first = await visit(browser, server);
  const [id] = first.store.playlists.keys();
  edit(first, id);
  await first.leave();
  const { store, saving, notices } = await visit(browser, server);
  expect(notices.toArray()).toEqual([]);
  expect(saving.playlistKeys.has(entriesKey(id))).toBe(false);
  expect([...store.playlists.keys()].map((one) => titlesOf(store, one))).toEqual([...left, '']);
});

// Never regenerate these fixtures either. Each is what that version left in a browser after the same steps.
it.each([
  [2, ['CharlieBravoAlpha', 'Echo', 'Delta']],
  [3, ['BravoCharlieBravoAlpha', 'CharlieEcho', 'Delta']],
])('opens what version %i stored, and again at the next visit', async (version, expected) => {
  const browser = newBrowser();
  await restoreDatabase({ ...JSON.parse(fixture(`browser-v${version}.json`)), name: browser });
  for (let visits = 0; visits < 2; visits++) {
    const { store, player, notices, leave } = await visit(browser);
    expect(notices.toArray()).toEqual([]);
    expect([...store.playlists].map(([id, name]) => [name, titlesOf(store, id), store.links.has(id)])).toEqual([
      ['Ours', 'EchoFoxtrot', true],
      ['Mix', 'AlphaBravoCharlieDelta', false],
    ]);
    expect([store.plays, store.queue.rows, store.rest.rows.value].map(titles)).toEqual(expected);
    expect(titles([player.current.value, player.previousTrack.value])).toBe('BravoAlpha');
    expect([player.positionMs.value, store.settings.get('theme'), store.imported.size]).toEqual([42_000, 'dark', 6]);
    await leave();
  }
});

it('reports damaged data, loads the rest, and from then on erases nothing', async () => {
  await storeVersion1({ ...VERSION_1, queue: '{"broken' });
  const { store, notices } = await visit(newBrowser());
  expect([notices.at(0)[1].title, store.playlists.size]).toEqual(['There is a problem with your saved data', 2]);
  expect(store.settings.get('keepUnused')).toBe(true);
});

it('erases a deleted playlist and its tracks at the next visit that has no other tab', async () => {
  const browser = newBrowser();
  const first = await visit(browser);
  first.store.playlists.clear();
  first.store.createPlaylist('Kept', tracks('ab'));
  const id = first.store.createPlaylist('Deleted', tracks('bc'));
  first.store.deletePlaylist(id);
  await first.leave();

  for (const [isAlone, left] of [
    [false, 'abc'],
    [true, 'ab'],
  ]) {
    const { store, saving, leave } = await visit(browser, { isAlone });
    store.playlists.put(id, 'Back');
    await saving.flush();
    expect([titles(store.catalog.tracks.values()), titlesOf(store, id)]).toEqual([left, isAlone ? '' : 'bc']);
    store.deletePlaylist(id);
    await leave();
  }
});
