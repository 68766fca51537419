import { onTestFinished } from 'vitest';
import { generateSamples } from '../src/model/samples';
import { importPlaylists } from '../src/state/importing';
import { createPlayer } from '../src/state/player';
import { createStore } from '../src/state/store';

/** Tracks with one-letter titles, ten seconds long. */
export const tracks = (letters) =>
  [...letters].map((title) => ({ title, artist: 'Ada', album: '', durationMs: 10_000, location: '' }));

export const titles = (sequence) => [...sequence].map((item) => (item.track ?? item).title).join('');

export function setUp(sampleCount = 0) {
  const store = createStore(generateSamples(sampleCount));
  const player = createPlayer(store);
  onTestFinished(player.stopClock);
  return { store, player };
}

/** Runs an import to its end, and gives the playlist's id. */
export const importAll = (store, name, tracks) => [...importPlaylists(store, [{ name, tracks }])].at(-1).id;

export const titlesOf = (store, id) => titles(store.listOf(id).rows);
