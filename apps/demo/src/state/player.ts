import { computed, effect, type ReadonlySignal, signal } from '@preact/signals-core';
import { batch } from '@sequenced/core';
import { tracked } from '@sequenced/signals';
import type { Track } from '../model/track';
import type { Row } from './entries';
import type { Following } from './records';
import type { Store } from './store';

const TICK_MS = 1000;
/** How long the clock runs for a track whose file gave no duration. */
const ASSUMED_LENGTH_MS = 180_000;

export type Player = ReturnType<typeof createPlayer>;

/**
 * Playback as signals over the store's collections. There is no sound: a clock advances the position. Tabs share one
 * playback, so only one of them has the clock.
 */
export function createPlayer(store: Store, hasClock: ReadonlySignal<boolean> = signal(true)) {
  const { settings, queue } = store;
  const plays = tracked(store.plays);
  const queued = tracked(queue.rows);
  const playlists = tracked(store.playlists);

  // A tick of the clock wakes only what reads the position.
  const stepsBack = computed(() => settings.get('stepsBack'));
  const positionMs = computed(() => settings.get('positionMs'));
  const playing = computed(() => settings.get('playing'));
  const following = computed(() => settings.get('following'));

  /** The next row of the playlist that is playing, and where playback will be then. */
  const inPlaylist = computed((): { row: Row; place: Following } | undefined => {
    const from = following.value;
    if (!from || !playlists.has(from.playlistId)) return undefined;
    const list = store.listOf(from.playlistId);
    const found = tracked(list.entries).indexOf({ id: from.entryId, trackId: '' });
    const index = found < 0 ? from.index : found + 1;
    const row = tracked(list.rows).at(index);
    return row && { row, place: { ...from, entryId: row.id, index } };
  });
  const upcoming = computed((): { row?: Row; place?: Following } => {
    const row = queued.peekFirst();
    return row && row.id !== following.value?.waitingId ? { row } : (inPlaylist.value ?? { row });
  });

  const current = computed(() => plays.at(stepsBack.value)?.track);
  const previousTrack = computed(() => plays.at(stepsBack.value + 1)?.track);
  const nextTrack = computed(() => (stepsBack.value > 0 ? plays.at(stepsBack.value - 1) : upcoming.value.row)?.track);
  const lengthMs = computed(() => (current.value ? (current.value.durationMs ?? ASSUMED_LENGTH_MS) : 0));
  /** The name of the playlist that playback will go on with. */
  const goesOnWith = computed(() => inPlaylist.value && playlists.get(inPlaylist.value.place.playlistId));

  /** Playback is an external writer: it makes no undo step, and no undo brings back a track that it has taken. */
  const asPlayback = (edit: () => void): void => batch(edit, { external: true });

  /** Walking the history leaves it as it is, like Back and Forward in a browser. */
  function goTo(steps: number): void {
    settings.set({ stepsBack: steps, positionMs: 0, playing: true });
  }

  function play(track: Track, place: Following | null = null): void {
    asPlayback(() => {
      store.recordPlay(track);
      settings.set({ following: place });
      goTo(0);
    });
  }

  function playFrom(playlistId: string, index: number): void {
    const row = store.listOf(playlistId).rows.at(index);
    const waitingId = queue.entries.peekFirst()?.id ?? null;
    if (row) play(row.track, { playlistId, entryId: row.id, index, waitingId });
  }

  function playQueued({ id, track }: Row): void {
    asPlayback(() => {
      queue.entries.delete({ id, trackId: id });
      play(track, id === following.value?.waitingId ? null : following.value);
    });
  }

  function playUpcoming(): void {
    const { row, place } = upcoming.value;
    if (!row) settings.set({ positionMs: 0, playing: false });
    else if (place) play(row.track, place);
    else playQueued(row);
  }

  function next(): void {
    if (stepsBack.value > 0) goTo(stepsBack.value - 1);
    else playUpcoming();
  }

  function previous(): void {
    if (previousTrack.value) goTo(stepsBack.value + 1);
  }

  function toggle(): void {
    if (current.value) settings.set({ playing: !playing.value });
    else playUpcoming();
  }

  function seek(ms: number): void {
    settings.set({ positionMs: Math.min(Math.max(ms, 0), lengthMs.value) });
  }

  function tick(): void {
    if (positionMs.value + TICK_MS > lengthMs.value) next();
    else seek(positionMs.value + TICK_MS);
  }

  const stopClock = effect(() => {
    if (!playing.value || !hasClock.value) return;
    const timer = setInterval(tick, TICK_MS);
    return () => clearInterval(timer);
  });

  const state = { current, previousTrack, nextTrack, goesOnWith, stepsBack, positionMs, lengthMs, playing };
  return { ...state, play, playFrom, playQueued, next, previous, toggle, seek, stopClock };
}
