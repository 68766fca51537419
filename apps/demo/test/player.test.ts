import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { createChangeLog } from '../src/state/change-log';
import { MAX_PLAYS } from '../src/state/store';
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
  expect([titles(store.plays), store.upNext.size, player.playing.value]).toEqual(['ba', 0, false]);
});

it('walks the history before it returns to the queue', () => {
  const { store, player } = setUp();
  store.enqueue(tracks('z'));
  for (const track of tracks('abc')) player.play(track);
  const heard = ['previous', 'previous', 'previous', 'next', 'next', 'next'].map((step) => {
    player[step]();
    return player.current.value;
  });
  expect([titles(heard), titles(store.plays)]).toEqual(['baabcz', 'zcba']);
});

it('keeps three histories', () => {
  const { store, player } = setUp();
  store.configure({ recentCapacity: 3 });
  for (const track of tracks('abcbdb')) player.play(track);
  expect([store.plays, store.recent, store.evicted, store.mostPlayed].map(titles)).toEqual([
    'bdbcba',
    'bdc',
    'a',
    'bacd',
  ]);
  store.configure({ recentCapacity: 2 });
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
  store.enqueue(tracks('abcd'));
  store.queueEditor.remove(2);
  store.queueEditor.flip();
  store.history.undo();
  stream.running.value = true;
  player.toggle();
  vi.advanceTimersByTime(12_000);
  stream.running.value = false;
  expect([titles(store.plays), stream.reading.value.editsPerSecond]).toEqual(['ba', 1000]);
  expect([store.history.past.size, store.history.future.size]).toEqual([2, 1]);
  store.history.undo();
  expect(titles(store.upNext)).toBe('cd');
});

it('logs change records newest first', () => {
  const { store } = setUp();
  const log = createChangeLog(store);
  store.enqueue(tracks('ab'));
  store.playNext(tracks('b'));
  expect(log.toArray()).toMatchObject([
    { source: 'upNext', records: [{ type: 'move', place: '1 → 0', subject: '“b”' }] },
    {
      source: 'upNext',
      records: [
        { type: 'insert', place: 'at 0' },
        { type: 'insert', place: 'at 1' },
      ],
    },
  ]);
});
