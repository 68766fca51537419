import { matching } from '../model/listing';
import type { Store } from './store';

const STARTERS = [
  { name: 'Night drive', query: 'midnight highway', length: 14 },
  { name: 'Slow Sunday', query: 'quiet sunday', length: 9 },
  { name: 'By the water', query: 'tidal harbour', length: 12 },
];

/** Gives a first visit something to play with. */
export function addStarterContent(store: Store): void {
  const samples = store.samples.toArray();
  for (const { name, query, length } of STARTERS) {
    const tracks = samples.filter(matching(query)).map(({ track }) => track);
    store.createPlaylist(name, tracks.slice(0, length));
  }
  store.enqueue(samples.slice(40, 45).map(({ track }) => track));
}
