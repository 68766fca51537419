import { computed, effect, type ReadonlySignal } from '@preact/signals-core';
import { batch } from '@sequenced/core';
import { tracked } from '@sequenced/signals';
import type { Track } from '../model/track';
import type { Entry } from './entries';
import { type SettingKey, type Settings, settingOrDefault } from './settings';
import type { Store } from './store';

const TICK_MS = 1000;
/** How long the clock runs for a track whose file gave no duration. */
const ASSUMED_LENGTH_MS = 180_000;

export type Player = ReturnType<typeof createPlayer>;

/** Playback as signals over the store's collections. There is no sound: a clock advances the position. */
export function createPlayer(store: Store) {
  const plays = tracked(store.plays);
  const upNext = tracked(store.upNext);
  const settings = tracked(store.settings);

  // Each key is tracked apart, so a tick of the clock wakes only what reads the position.
  const setting = <K extends SettingKey>(key: K): ReadonlySignal<Settings[K]> =>
    computed(() => settingOrDefault(key, settings.get(key)));
  const stepsBack = setting('stepsBack');
  const positionMs = setting('positionMs');
  const playing = setting('playing');

  const current = computed(() => plays.at(stepsBack.value)?.track);
  const previousTrack = computed(() => plays.at(stepsBack.value + 1)?.track);
  const nextTrack = computed(() => (stepsBack.value > 0 ? plays.at(stepsBack.value - 1) : upNext.peekFirst())?.track);
  const lengthMs = computed(() => (current.value ? (current.value.durationMs ?? ASSUMED_LENGTH_MS) : 0));

  /** Walking the history leaves it as it is, like Back and Forward in a browser. */
  function goTo(steps: number): void {
    store.configure({ stepsBack: steps, positionMs: 0, playing: true });
  }

  function play(track: Track): void {
    batch(() => {
      store.recordPlay(track);
      goTo(0);
    });
  }

  function playQueued(entry: Entry): void {
    batch(() => {
      store.markPlayed(entry);
      play(entry.track);
    });
  }

  function playQueue(): void {
    const first = store.upNext.peekFirst();
    if (first) playQueued(first);
    else store.configure({ positionMs: 0, playing: false });
  }

  function next(): void {
    if (stepsBack.value > 0) goTo(stepsBack.value - 1);
    else playQueue();
  }

  function previous(): void {
    if (previousTrack.value) goTo(stepsBack.value + 1);
  }

  function toggle(): void {
    if (current.value) store.configure({ playing: !playing.value });
    else playQueue();
  }

  function seek(ms: number): void {
    store.configure({ positionMs: Math.min(Math.max(ms, 0), lengthMs.value) });
  }

  function tick(): void {
    if (positionMs.value + TICK_MS > lengthMs.value) next();
    else seek(positionMs.value + TICK_MS);
  }

  const stopClock = effect(() => {
    if (!playing.value) return;
    const timer = setInterval(tick, TICK_MS);
    return () => clearInterval(timer);
  });

  const state = { current, previousTrack, nextTrack, stepsBack, positionMs, lengthMs, playing };
  return { ...state, play, playQueued, playQueue, next, previous, toggle, seek, stopClock };
}
