import { batch, type History } from '@sequenced/core';
import type { Track } from '../model/track';
import type { Catalog } from './catalog';
import { createTrackList, describeTracks, newId } from './entries';

export function createQueue(catalog: Catalog, history: History) {
  const queue = createTrackList(catalog, history, () => 'the queue');

  /** An entry has its track's id, and a linked set moves an element that it has. So no track is queued twice. */
  function place(tracks: readonly Track[], end: 'addFirst' | 'addLast'): void {
    for (const id of catalog.register(tracks)) queue.entries[end]({ id, trackId: id });
  }

  function playNext(tracks: readonly Track[]): void {
    batch(() => place(tracks.toReversed(), 'addFirst'), { label: `Play ${describeTracks(tracks)} next` });
  }

  function enqueue(tracks: readonly Track[]): void {
    batch(() => place(tracks, 'addLast'), { label: `Add ${describeTracks(tracks)} to the queue` });
  }

  /** For the track that Previous leaves. If that is queued as well, both entries stay. */
  function returnToQueue(track: Track): void {
    const [trackId] = catalog.register([track]);
    queue.entries.addFirst({ id: queue.indexOf(trackId) < 0 ? trackId : newId(), trackId });
  }

  return { queue, playNext, enqueue, returnToQueue };
}
