import { batch, type History, joined, LinkedHashSet } from '@sequenced/core';
import { formatCount, quote } from '../model/format';
import type { Track } from '../model/track';
import { type Catalog, MISSING_TRACK } from './catalog';
import type { Entry } from './records';

/** An entry with its track. */
export interface Row {
  readonly id: string;
  readonly track: Track;
}

const toRow = ({ id }: Entry, track = MISSING_TRACK): Row => ({ id, track });

const visit = Date.now().toString(36) + Math.random().toString(36).slice(2, 8);
let issued = 0;

export function newId(): string {
  return `${visit}-${issued++}`;
}

export function describeTracks(tracks: readonly Track[]): string {
  return tracks.length === 1 ? quote(tracks[0].title) : formatCount(tracks.length, 'track');
}

/** Sattolo's shuffle moves every item, so the button never seems to do nothing. */
function shuffled<T>(items: T[]): T[] {
  for (let last = items.length - 1; last > 0; last--) {
    const other = Math.floor(Math.random() * last);
    [items[last], items[other]] = [items[other], items[last]];
  }
  return items;
}

export type TrackList = ReturnType<typeof createTrackList>;

/** The queue or a playlist. Each edit is one undo step, and `name()` is for its label. */
export function createTrackList(catalog: Catalog, history: History, name: () => string) {
  const entries = new LinkedHashSet<Entry>([], { key: (entry) => entry.id });
  const rows = joined(entries, catalog.tracks, (entry) => entry.trackId, toRow);
  history.add(entries);

  function entryAt(index: number): Entry {
    const entry = entries.at(index);
    if (index < 0 || !entry) throw new RangeError(`There is no track at position ${index} of ${name()}`);
    return entry;
  }

  const titleAt = (index: number): string => quote(catalog.trackOf(entryAt(index).trackId).title);
  const step = (label: string, edit: () => unknown, mergeKey?: object): void => void batch(edit, { label, mergeKey });

  function arrange(order: readonly Entry[]): void {
    const places = new Map(order.map((entry, place) => [entry, place]));
    entries.sort((a, b) => (places.get(a) ?? 0) - (places.get(b) ?? 0));
  }

  return {
    entries,
    rows,
    indexOf: (id: string): number => entries.indexOf({ id, trackId: '' }),
    remove: (index: number) => step(`Remove ${titleAt(index)} from ${name()}`, () => entries.delete(entryAt(index))),
    /** Moves with the same `run` are one undo step. */
    move: (from: number, to: number, run?: object) =>
      step(`Move ${titleAt(from)} in ${name()}`, () => entries.move(from, to), run),
    shuffle: () => step(`Shuffle ${name()}`, () => arrange(shuffled(entries.toArray()))),
    flip: () => step(`Flip ${name()}`, () => arrange(entries.reversed().toArray())),
    clear: () => step(`Clear ${name()}`, () => entries.clear()),
  };
}
