import { computed, effect, type ReadonlySignal, signal } from '@preact/signals-core';
import { batch } from '@sequenced/core';
import { tracked } from '@sequenced/signals';
import type { Track } from '../model/track';
import type { Row } from './entries';
import type { Store } from './store';

const TICK_MS = 1000;
/** How long the clock runs for a track whose file gave no duration. */
const ASSUMED_LENGTH_MS = 180_000;

/**
 * Playback as signals over the store's collections: the queue plays first, then the rest of the playlist. There is no
 * sound: a clock advances the position. Tabs share one playback, so only one of them has the clock.
 */
export function createPlayer(store: Store, hasClock: ReadonlySignal<boolean> = signal(true)) {
  const { settings, queue, rest } = store;
  const backStack = tracked(store.backStack);

  // A tick of the clock wakes only what reads the position.
  const positionMs = computed(() => settings.get('positionMs'));
  const playing = computed(() => settings.get('playing'));

  const current = computed(() => backStack.at(0)?.track);
  const previousTrack = computed(() => backStack.at(1)?.track);
  const nextTrack = computed(() => (tracked(queue.rows).peekFirst() ?? tracked(rest.rows.value).at(0))?.track);
  const lengthMs = computed(() => (current.value ? (current.value.durationMs ?? ASSUMED_LENGTH_MS) : 0));
  /** The name of the playlist that is playing, while the current track is one of its own. */
  const playingFrom = computed(() =>
    tracked(rest.passed).has(backStack.at(0)?.entryId ?? '') ? rest.name.value : undefined,
  );

  /** Playback is an external writer: it makes no undo step, and no undo brings back a track that it has taken. */
  function asPlayback<Args extends unknown[]>(edit: (...args: Args) => void): (...args: Args) => void {
    return (...args) => batch(() => edit(...args), { external: true });
  }

  /** Every start of a track comes through here, so every one counts as a play. */
  function startCurrent(fromMs = 0): void {
    store.recordPlay(store.backStack.getFirst().track);
    settings.set({ positionMs: fromMs, playing: true, ended: false });
  }

  function start(track: Track, entryId: string | null = null): void {
    store.backStack.addFirst({ track, entryId });
    startCurrent();
  }

  const play = asPlayback((track: Track) => {
    rest.end();
    start(track);
  });

  const playQueued = asPlayback(({ id, track }: Row) => {
    queue.entries.delete({ id, trackId: id });
    start(track);
  });

  /** Skips what is before `index` in the rest. */
  const playRest = asPlayback((index: number) => {
    const rows = rest.rows.value.slice(0, index + 1);
    rest.pass(rows);
    if (rows[index]) start(rows[index].track, rows[index].id);
  });

  const playFrom = asPlayback((playlistId: string, index: number) => {
    rest.start(playlistId, index);
    playRest(0);
  });

  const next = asPlayback(() => {
    const hasRest = rest.rows.value.size > 0;
    // The playlist is over, and a track that is added to it later does not start it again.
    if (!hasRest) rest.end();
    if (queue.rows.size > 0) playQueued(queue.rows.getFirst());
    else if (hasRest) playRest(0);
    else settings.set({ positionMs: 0, playing: false, ended: true });
  });

  /** The track that it leaves is listed first again, so Next returns to it. */
  const previous = asPlayback(() => {
    if (!previousTrack.value) return;
    const { track, entryId } = store.backStack.removeFirst();
    const isInRest = queue.rows.size === 0 && entryId !== null && rest.putBack(entryId);
    if (!isInRest) store.returnToQueue(track);
    startCurrent();
  });

  const toggle = asPlayback(() => {
    if (!current.value) next();
    else if (settings.get('ended')) startCurrent(positionMs.value);
    else settings.set({ playing: !playing.value });
  });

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

  const state = { current, previousTrack, nextTrack, playingFrom, positionMs, lengthMs, playing };
  return { ...state, play, playFrom, playQueued, playRest, next, previous, toggle, seek, stopClock };
}
