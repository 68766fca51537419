import {
  ArrayDeque,
  comparing,
  keepFirst,
  LinkedHashMap,
  MruSet,
  setEvictionPolicy,
  sorted,
  watchKey,
} from '@sequenced/core';
import { collectInto, observeEvictions } from '@sequenced/rxjs';
import { type Track, trackKey } from '../model/track';
import { newId } from './entries';
import type { Heard, Play, PlayCount } from './records';
import type { Settings } from './settings';

export const MAX_PLAYS = 200;
const MAX_EVICTED = 5;

/** The three histories of plays, and the way back through them. */
export function createPlays(settings: Settings) {
  const plays = new ArrayDeque<Play>();
  /** The current track, and behind it those that Previous returns to. */
  const backStack = new ArrayDeque<Heard>();
  const recent = new MruSet<Track>([], { key: trackKey, capacity: settings.get('recentCapacity') });
  const evicted = new MruSet<Track>([], { key: trackKey, capacity: MAX_EVICTED });
  const playCounts = new LinkedHashMap<string, PlayCount>();
  const mostPlayed = sorted(
    playCounts.sequencedValues(),
    comparing(({ count }) => count, { descending: true }),
  );

  setEvictionPolicy(plays, keepFirst(MAX_PLAYS));
  setEvictionPolicy(backStack, keepFirst(MAX_PLAYS));
  observeEvictions(recent).pipe(collectInto(evicted)).subscribe();
  watchKey(settings.map, 'recentCapacity', () => recent.setCapacity(settings.get('recentCapacity')));

  function recordPlay(track: Track): void {
    const key = trackKey(track);
    plays.addFirst({ id: newId(), track, at: Date.now() });
    recent.add(track);
    evicted.delete(track);
    playCounts.put(key, { track, count: (playCounts.peek(key)?.count ?? 0) + 1 });
  }

  return { plays, backStack, recent, evicted, playCounts, mostPlayed, recordPlay };
}
