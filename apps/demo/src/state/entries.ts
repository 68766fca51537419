import { batch, type LinkedSet, listOf, type Sequence } from '@sequenced/core';
import { quote } from '../model/format';
import type { Track } from '../model/track';

/** One appearance of a track in a list. It holds the whole track, so a saved list needs nothing else to open. */
export interface Entry {
  readonly id: string;
  readonly track: Track;
}

export interface PlaylistEntry extends Entry {
  readonly playlistId: string;
}

/** What the queue and a playlist have in common. Each edit is one undo step. */
export interface ListEditor {
  indexOf(entryId: string): number;
  remove(index: number): void;
  move(from: number, to: number): void;
  shuffle(): void;
  flip(): void;
  clear(): void;
}

export const NO_ENTRIES = listOf<PlaylistEntry>();

const visit = Date.now().toString(36) + Math.random().toString(36).slice(2, 6);
let issued = 0;

export function newId(): string {
  return `${visit}-${issued++}`;
}

/** Sattolo's shuffle moves every item, so the button never seems to do nothing. */
function shuffled<T>(items: T[]): T[] {
  for (let last = items.length - 1; last > 0; last--) {
    const other = Math.floor(Math.random() * last);
    [items[last], items[other]] = [items[other], items[last]];
  }
  return items;
}

/** Edits `all` by the positions of `shown()`, a live view of some of its entries. `name()` is for the undo labels. */
export function listEditor<E extends Entry>(
  all: LinkedSet<E>,
  shown: () => Sequence<E>,
  name: () => string,
): ListEditor {
  const entryAt = (index: number): E => {
    const entry = shown().at(index);
    if (index < 0 || !entry) throw new RangeError(`There is no track at position ${index} of ${name()}`);
    return entry;
  };

  /** Deals `order` into the places that the shown entries hold, as a single `reorder` record. */
  const arrange = (order: readonly E[], label: string): void => {
    const members = new Set(order);
    let dealt = 0;
    const places = new Map(all.toArray().map((entry, place) => [members.has(entry) ? order[dealt++] : entry, place]));
    batch(() => all.sort((a, b) => (places.get(a) ?? 0) - (places.get(b) ?? 0)), { label });
  };

  return {
    indexOf: (entryId) =>
      shown()
        .toArray()
        .findIndex(({ id }) => id === entryId),
    remove(index) {
      const entry = entryAt(index);
      batch(() => all.delete(entry), { label: `Remove ${quote(entry.track.title)} from ${name()}` });
    },
    move(from, to) {
      if (from === to) return;
      const [entry, anchor] = [entryAt(from), entryAt(to)];
      batch(() => (to < from ? all.moveBefore(entry, anchor) : all.moveAfter(entry, anchor)), {
        label: `Move ${quote(entry.track.title)} in ${name()}`,
      });
    },
    shuffle: () => arrange(shuffled(shown().toArray()), `Shuffle ${name()}`),
    flip: () => arrange(shown().reversed().toArray(), `Flip ${name()}`),
    clear: () => void batch(() => all.removeAll(shown()), { label: `Clear ${name()}` }),
  };
}
