import { ArrayDeque, type Change, keepLast, type Sequence, setEvictionPolicy } from '@sequenced/core';
import { collectInto, observeChanges } from '@sequenced/rxjs';
import { map, merge, type Observable, throttleTime } from 'rxjs';
import { formatCount, formatNumber, quote } from '../model/format';
import type { Track } from '../model/track';
import type { Store } from './store';

const MAX_SETS = 30;
const RECORDS_SHOWN = 3;
/** Unthrottled, the stream would scroll everything else out of the log within two seconds. */
const LIBRARY_INTERVAL_MS = 500;

export interface LoggedRecord {
  readonly type: Change<unknown>['type'] | 'evict';
  readonly place: string;
  readonly subject: string;
}

/** The start of one change set, as text, so that the log holds no large records alive. */
export interface LoggedSet {
  readonly id: number;
  readonly source: string;
  readonly total: number;
  readonly records: readonly LoggedRecord[];
}

function summarise<T>(change: Change<T>, nameOf: (item: T) => string): LoggedRecord {
  if (change.type === 'move') {
    const place = `${formatNumber(change.from)} → ${formatNumber(change.to)}`;
    return { type: 'move', place, subject: quote(nameOf(change.item)) };
  }
  const place = `at ${formatNumber(change.index)}`;
  if (change.type === 'reorder') return { type: 'reorder', place, subject: formatCount(change.order.length, 'item') };
  const { items } = change;
  return {
    type: change.type === 'remove' && change.evicted ? 'evict' : change.type,
    place,
    subject: items.length === 1 ? quote(nameOf(items[0])) : formatCount(items.length, 'item'),
  };
}

/** The latest change sets of the store, newest first, by way of RxJS. */
export function createChangeLog(store: Store): Sequence<LoggedSet> {
  let logged = 0;
  const titleOf = ({ track }: { track: Track }): string => track.title;
  const feed = <T>(source: string, sequence: Sequence<T>, nameOf: (item: T) => string): Observable<LoggedSet> =>
    observeChanges(sequence, { initial: false }).pipe(
      map(({ changes }) => ({
        id: logged++,
        source,
        total: changes.length,
        records: changes.slice(0, RECORDS_SHOWN).map((change) => summarise(change, nameOf)),
      })),
    );

  const log = new ArrayDeque<LoggedSet>();
  setEvictionPolicy(log, keepLast(MAX_SETS));
  merge(
    feed('results', store.results, titleOf).pipe(throttleTime(LIBRARY_INTERVAL_MS, undefined, { trailing: true })),
    feed('imported', store.imported, (track) => track.title),
    feed('playlists', store.playlists, ([, name]) => name),
    feed('playlistEntries', store.playlistEntries, titleOf),
    feed('upNext', store.upNext, titleOf),
    feed('plays', store.plays, titleOf),
    feed('recent', store.recent, (track) => track.title),
    feed('mostPlayed', store.mostPlayed, titleOf),
  )
    .pipe(collectInto(log))
    .subscribe();
  return log.reversed();
}
