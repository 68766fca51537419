import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { createChangeLog } from '../src/state/change-log';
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
  store.enqueue(tracks('abcd'));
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
  expect(titles(store.queue.rows)).toBe('cd');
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

it('logs the origin of each change set', () => {
  const { store, player } = setUp();
  const log = createChangeLog(store);
  store.enqueue(tracks('a'));
  store.history.undo();
  store.history.redo();
  player.next();
  const origins = log.toArray().flatMap(({ source, origin }) => (source === 'upNext' ? origin : []));
  expect(origins).toEqual(['external', 'redo', 'undo', 'you']);
});

it('goes on with a playlist after what is to play next, and then with the queue', () => {
  const { store, player } = setUp();
  const id = store.createPlaylist('Mine', tracks('abcb'));
  store.enqueue(tracks('q'));
  player.playFrom(id, 1);
  store.playNext(tracks('n'));
  vi.advanceTimersByTime(100_000);
  expect([titles(store.plays.reversed()), player.playing.value]).toEqual(['bncbq', false]);
});

it('keeps its place in a playlist that is edited, and leaves one that is deleted', () => {
  const { store, player } = setUp();
  const id = store.createPlaylist('Mine', tracks('abcde'));
  const list = store.listOf(id);
  player.playFrom(id, 1);
  const upcoming = [
    () => list.move(1, 2),
    () => list.move(4, 0),
    () => list.move(3, 1),
    () => list.remove(1),
    () => store.deletePlaylist(id),
  ];
  const heard = upcoming.map((edit) => {
    edit();
    return player.nextTrack.value?.title;
  });
  expect(heard).toEqual(['d', 'd', 'a', 'a', undefined]);
});
