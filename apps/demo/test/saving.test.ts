import { afterEach, expect, it } from 'vitest';
import { fixture } from './files';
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
  player.previous();
  player.seek(4000);
  player.stopClock();
}

function expectEverything({ store, player, notice }) {
  player.stopClock();
  expect(notice.value).toBeUndefined();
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
  expect([player.current.value.title, player.positionMs.value, player.playing.value]).toEqual(['v', 4000, true]);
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
  expectEverything(first);
  first.store.playlists.clear();
  first.store.queue.clear();
  await first.leave();
  const { store } = await visit(browser);
  expect([store.playlists.size, store.queue.rows.size]).toEqual([0, 0]);
});

it('reports damaged data, loads the rest, and from then on erases nothing', async () => {
  await storeVersion1({ ...VERSION_1, queue: '{"broken' });
  const { store, notice } = await visit(newBrowser());
  expect([notice.value.title, store.playlists.size]).toEqual(['There is a problem with your saved data', 2]);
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
