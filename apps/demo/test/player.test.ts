import fc from 'fast-check';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { MAX_PLAYS } from '../src/state/plays';
import { createStream } from '../src/state/stream';
import { setUp, titles, tracks } from './setup';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

it('plays through the queue by the clock, pauses, and stops at the end', () => {
  const { store, player } = setUp();
  store.enqueue(tracks('ab'));
  player.toggle();
  vi.advanceTimersByTime(4000);
  player.toggle();
  vi.advanceTimersByTime(60_000);
  expect([player.current.value.title, player.positionMs.value]).toEqual(['a', 4000]);
  player.toggle();
  vi.advanceTimersByTime(60_000);
  expect([titles(store.plays), store.queue.rows.size, player.playing.value]).toEqual(['ba', 0, false]);
});

it('goes back through what was played and forward again, and counts each replay', () => {
  const { store, player } = setUp();
  store.enqueue(tracks('z'));
  for (const track of tracks('abc')) player.play(track);
  const heard = ['previous', 'previous', 'previous', 'next', 'next', 'next'].map((step) => {
    player[step]();
    return player.current.value;
  });
  expect([titles(heard), titles(store.plays)]).toEqual(['baabcz', 'zcbabcba']);
});

it('keeps three histories', () => {
  const { store, player } = setUp();
  store.settings.set({ recentCapacity: 3 });
  for (const track of tracks('abcbdb')) player.play(track);
  expect([store.plays, store.recent, store.evicted, store.mostPlayed].map(titles)).toEqual([
    'bdbcba',
    'bdc',
    'a',
    'bacd',
  ]);
  store.settings.set({ recentCapacity: 2 });
  player.play(tracks('a')[0]);
  expect([store.recent, store.evicted].map(titles)).toEqual(['ab', 'dc']);
});

it('bounds the plays, but not their count', () => {
  const { store, player } = setUp();
  for (const track of tracks(`z${'a'.repeat(MAX_PLAYS + 1)}`)) player.play(track);
  expect(titles(store.plays)).toBe('a'.repeat(MAX_PLAYS));
  expect(store.mostPlayed.getFirst().count).toBe(MAX_PLAYS + 1);
});

it('leaves undo and redo alone while it plays and the stream runs', () => {
  const { store, player } = setUp(100);
  const stream = createStream(store.samples);
  store.enqueue(tracks('abcde'));
  store.queue.remove(2);
  store.queue.flip();
  store.history.undo();
  stream.running.value = true;
  player.toggle();
  vi.advanceTimersByTime(12_000);
  stream.running.value = false;
  expect([titles(store.plays), stream.reading.value.editsPerSecond]).toEqual(['ba', 1000]);
  expect([store.history.past.size, store.history.future.size]).toEqual([2, 1]);
  store.history.undo();
  expect(titles(store.queue.rows)).toBe('cde');
});

it('reports a queued track that is to play next as a move', () => {
  const { store } = setUp();
  const records = [];
  store.queue.entries.subscribe(({ changes }) => records.push(...changes));
  store.enqueue(tracks('ab'));
  store.playNext(tracks('b'));
  expect(records).toMatchObject([
    { type: 'insert', index: 0 },
    { type: 'insert', index: 1 },
    { type: 'move', from: 1, to: 0 },
  ]);
});

it('reports the origin of each change set', () => {
  const { store, player } = setUp();
  const origins = [];
  store.queue.entries.subscribe(({ origin }) => origins.unshift(origin ?? 'you'));
  store.enqueue(tracks('a'));
  store.history.undo();
  store.history.redo();
  player.next();
  expect(origins).toEqual(['external', 'redo', 'undo', 'you']);
});

/** A playlist that plays from `index`. `listed` is what the page shows as next. */
function playing(letters, index = 0) {
  const { store, player } = setUp();
  const id = store.createPlaylist('Mine', tracks(letters));
  player.playFrom(id, index);
  const listed = () => `${titles(store.queue.rows)}|${titles(store.rest.rows.value)}`;
  const heard = () => titles(store.plays.reversed());
  return { store, player, id, list: store.listOf(id), listed, heard };
}

it('plays the queue first, and then the rest of the playlist', () => {
  const { store, player, id, listed, heard } = playing('abcb');
  store.enqueue(tracks('q'));
  player.playFrom(id, 1);
  store.playNext(tracks('n'));
  expect(listed()).toBe('nq|cb');
  vi.advanceTimersByTime(100_000);
  expect([heard(), player.playing.value]).toEqual(['abnqcb', false]);
});

it('skips no track when the current one and the one before it are removed', () => {
  const { list, listed } = playing('abcd', 1);
  list.remove(1);
  list.remove(0);
  expect(listed()).toBe('|cd');
});

it('plays each remaining track once after a shuffle', () => {
  const { list, heard } = playing('abcdef');
  list.shuffle();
  const others = titles(list.rows).replace('a', '');
  vi.advanceTimersByTime(100_000);
  expect(heard()).toBe(`a${others}`);
});

it('takes in a track that is added while the playlist plays, but not after its end', () => {
  const { store, player, id, listed } = playing('a');
  store.addToPlaylist(id, tracks('b'));
  expect(listed()).toBe('|b');
  vi.advanceTimersByTime(100_000);
  store.addToPlaylist(id, tracks('c'));
  expect([listed(), player.nextTrack.value]).toEqual(['|', undefined]);
});

it('leaves a playlist that is deleted, and returns to it at an undo', () => {
  const { store, id, listed } = playing('abc');
  store.deletePlaylist(id);
  expect(listed()).toBe('|');
  store.history.undo();
  expect(listed()).toBe('|bc');
});

it('counts Play after the end as a play, but not Play after a pause', () => {
  const { player, heard } = playing('a');
  player.toggle();
  player.toggle();
  vi.advanceTimersByTime(100_000);
  player.toggle();
  expect(heard()).toBe('aa');
});

it('lists the track that Previous leaves first, and keeps it where it is queued too', () => {
  const { store, player, listed } = playing('abc');
  player.next();
  player.previous();
  expect(listed()).toBe('|bc');
  player.next();
  store.enqueue(tracks('qb'));
  player.previous();
  expect(listed()).toBe('bqb|c');
});

it('always plays what is listed first, and lists each unplayed entry once, in the playlist’s order', () => {
  const actions = ['next', 'previous', 'enqueue', 'playNext', 'add', 'remove', 'move', 'shuffle', 'undo', 'redo'];
  const step = fc.tuple(fc.constantFrom(...actions), fc.nat(), fc.nat());
  const property = fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
    const { store, player, id, list, listed } = playing('abcdef');
    store.history.clear();
    store.rest.rows.value.subscribe(() => {});
    const fresh = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123'];
    const played = new Set('a');
    let isOver = false;
    for (const [name, i, j] of steps) {
      const [queued, rest] = listed().split('|');
      const current = player.current.value.title;
      if (name === 'next') {
        player.next();
        expect(player.current.value.title).toBe((queued + rest + current)[0]);
        if (!queued && rest) played.add(rest[0]);
        isOver ||= !rest;
      } else if (name === 'previous' && player.previousTrack.value) {
        player.previous();
        expect(listed().replace('|', '')).toBe(current + queued + rest);
        if (store.queue.rows.size === 0) played.delete(current);
      } else if (name === 'enqueue' || name === 'playNext') store[name](tracks(fresh.pop()));
      else if (name === 'add') store.addToPlaylist(id, tracks(fresh.pop()));
      else if (name === 'undo' || name === 'redo') store.history[name]();
      else if (list.rows.size > 0) list[name]?.(i % list.rows.size, j % list.rows.size);
      const unplayed = [...titles(list.rows)].filter((title) => !isOver && !played.has(title));
      expect(titles(store.rest.rows.value)).toBe(unplayed.join(''));
    }
    player.stopClock();
  });
  fc.assert(property, { seed: 431, numRuns: 200 });
});
