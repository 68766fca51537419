import { computed } from '@preact/signals-core';
import {
  ArrayDeque,
  type Change,
  type ChangeOrigin,
  flatMapped,
  keepLast,
  type Sequence,
  setEvictionPolicy,
  sliced,
} from '@sequenced/core';
import { collectInto, observeChanges } from '@sequenced/rxjs';
import { fromSignal } from '@sequenced/signals';
import { distinct, map, merge, mergeMap, type Observable, throttleTime } from 'rxjs';
import { formatCount, formatNumber, quote } from '../model/format';
import type { Track } from '../model/track';
import type { Entry } from './records';
import type { Store } from './store';

const MAX_SETS = 30;
const RECORDS_SHOWN = 3;
/** Records of the whole library would make it sort all its rows, where a page needs only the first. */
const RESULTS_LOGGED = 100;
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
  readonly origin: ChangeOrigin | 'you';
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
  const entryTitle = ({ trackId }: Entry): string => store.catalog.trackOf(trackId).title;
  const feed = <T>(source: string, sequence: Sequence<T>, nameOf: (item: T) => string): Observable<LoggedSet> =>
    observeChanges(sequence, { initial: false }).pipe(
      map(({ changes, origin }) => ({
        id: logged++,
        source,
        origin: origin ?? 'you',
        total: changes.length,
        records: changes.slice(0, RECORDS_SHOWN).map((change) => summarise(change, nameOf)),
      })),
    );
  const playlistFeed = (id: string) =>
    feed(id, store.listOf(id).entries, entryTitle).pipe(
      map((set) => ({ ...set, source: quote(store.playlists.peek(id) ?? 'Deleted') })),
    );

  const shown = fromSignal(computed(() => [store.search.results.value]));
  const firstResults = flatMapped(shown, (results) => sliced(results, 0, RESULTS_LOGGED));

  const log = new ArrayDeque<LoggedSet>();
  setEvictionPolicy(log, keepLast(MAX_SETS));
  merge(
    feed(`first ${RESULTS_LOGGED} results`, firstResults, titleOf).pipe(
      throttleTime(LIBRARY_INTERVAL_MS, undefined, { trailing: true }),
    ),
    feed('imported', store.importedIds, (id) => store.catalog.trackOf(id).title),
    feed('playlists', store.playlists, ([, name]) => name),
    store.touchedPlaylists.pipe(distinct(), mergeMap(playlistFeed)),
    feed('upNext', store.queue.entries, entryTitle),
    feed('plays', store.plays, titleOf),
    feed('recent', store.recent, (track) => track.title),
    feed('mostPlayed', store.mostPlayed, titleOf),
  )
    .pipe(collectInto(log))
    .subscribe();
  return log.reversed();
}
