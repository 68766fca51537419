import { readFileSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { keepSaved } from '../src/state/saving';
import { setUp, titles, tracks } from './setup';

async function open(texts) {
  const { store, player } = setUp();
  const errors = [];
  const storage = { getItem: (key) => texts[key], setItem: (key, text) => Object.assign(texts, { [key]: text }) };
  const close = await keepSaved(store, storage, (error) => errors.push(error.code));
  onTestFinished(close);
  return { store, player, errors, close };
}

function useEverything({ store, player }) {
  store.importPlaylist('Mine', tracks('xyx'));
  store.createPlaylist('Empty');
  store.configure({ recentCapacity: 7, order: { column: 'title', descending: true }, theme: 'dark' });
  store.enqueue(tracks('abc'));
  for (const track of tracks('ppqrstuv')) player.play(track);
  player.next();
  player.previous();
  player.seek(4000);
}

function expectEverything({ store, player, errors }) {
  expect(errors).toEqual([]);
  expect([...store.playlists].map(([id, name]) => [name, titles(store.entriesOf(id))])).toEqual([
    ['Mine', 'xyx'],
    ['Empty', ''],
  ]);
  const lists = [store.results, store.upNext, store.plays, store.recent, store.evicted, store.mostPlayed];
  expect(lists.map(titles)).toEqual(['yx', 'bc', 'avutsrqpp', 'avutsrq', 'p', 'pqrstuva']);
  expect([player.current.value.title, player.positionMs.value, player.playing.value]).toEqual(['v', 4000, true]);
  expect([store.recent.capacity, store.history.canUndo]).toEqual([7, false]);
}

it('opens with everything that the last visit left', async () => {
  const texts = {};
  const first = await open(texts);
  useEverything(first);
  first.close();
  expectEverything(await open(texts));
});

// Never regenerate this fixture: it stands for what visitors have in their browsers.
it('opens what version 1 stored', async () => {
  expectEverything(await open(JSON.parse(readFileSync(new URL('fixtures/saved-v1.json', import.meta.url), 'utf8'))));
});

it('reports damaged data, keeps a copy of it, and loads the rest', async () => {
  const texts = {};
  const first = await open(texts);
  useEverything(first);
  first.close();
  texts.queue = '{"broken';
  const { store, errors, close } = await open(texts);
  store.enqueue(tracks('z'));
  close();
  expect([errors, store.playlists.size]).toEqual([['damaged'], 2]);
  expect(Object.values(texts)).toContain('{"broken');
});
