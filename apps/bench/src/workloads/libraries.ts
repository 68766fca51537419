import { filtered, LinkedHashMap, sliced, sorted } from '@sequenced/core';
import { byRank, firstPage, isLiked, PAGE_SIZE, type Track } from './tracks.js';

/** Tracks whose first page is observed. `page` is what the observer last read, so a missed notification shows. */
export interface Library {
  page: readonly Track[];
  replace(track: Track): void | Promise<void>;
}

export type OpenLibrary = (tracks: readonly Track[]) => Library | Promise<Library>;

export interface SequencedLibrary extends Library {
  setPredicate(predicate: typeof isLiked): void;
  setComparator(comparator: typeof byRank): void;
}

export function openSequenced(tracks: readonly Track[], keyOf = (track: Track): unknown => track.id): SequencedLibrary {
  const byId = new LinkedHashMap(tracks.map((track) => [keyOf(track), track]));
  const passing = filtered(byId.sequencedValues(), isLiked);
  const ordered = sorted(passing, byRank);
  const page = sliced(ordered, 0, PAGE_SIZE);
  page.subscribe(() => {
    library.page = page.toArray();
  });
  const library: SequencedLibrary = {
    page: page.toArray(),
    replace: (track) => void byId.set(keyOf(track), track),
    setPredicate: (predicate) => passing.setPredicate(predicate),
    setComparator: (comparator) => ordered.setComparator(comparator),
  };
  return library;
}

/** Indexed on the sort key, as its docs advise. */
export async function tanStackOpener(index: 'BTreeIndex' | 'BasicIndex'): Promise<OpenLibrary> {
  const { db, observeQuery, synced } = await import('./engines/tanstack.js');
  return async (tracks) => {
    const { collection, write } = synced(tracks);
    collection.createIndex((track) => track.rank, { indexType: db[index] });
    const screen = await observeQuery<Track>((query) =>
      query
        .from({ track: collection })
        .where(({ track }) => db.eq(track.liked, true))
        .orderBy(({ track }) => track.rank)
        .limit(PAGE_SIZE),
    );
    return Object.assign(screen, { replace: write });
  };
}

/** A shallow array: rows are replaced, never mutated, so making each observable would only slow MobX down. */
export async function openMobx(tracks: readonly Track[]): Promise<Library> {
  const { action, autorun, computed, observable } = await import('mobx');
  const state = observable.array([...tracks], { deep: false });
  const page = computed(() => firstPage(state));
  const library: Library = {
    page: [],
    replace: action((track: Track) => {
      state[track.id] = track;
    }),
  };
  autorun(() => {
    library.page = page.get();
  });
  return library;
}

export async function openSignal(tracks: readonly Track[]): Promise<Library> {
  const { computed, effect, signal } = await import('@preact/signals-core');
  const state = signal(tracks);
  const page = computed(() => firstPage(state.value));
  const library: Library = {
    page: [],
    replace(track) {
      state.value = state.value.with(track.id, track);
    },
  };
  effect(() => {
    library.page = page.value;
  });
  return library;
}
