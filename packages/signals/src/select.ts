import { computed } from '@preact/signals-core';
import { sameItems } from '@sequenced/core/internal';

/**
 * Returns what `read` gives, and makes the running computed or effect run again only when that differs.
 * `depend` registers the edits that could make it so.
 *
 * Each read gets a computed of its own, which lives as long as its reader: there is no cache to clean. Results are
 * arrays so that one comparison serves windows and single values, `NaN` included, which Preact always finds changed.
 */
export function select<T>(depend: () => void, read: () => T[]): T[] {
  let previous: T[] | undefined;
  return computed(() => {
    depend();
    const current = read();
    if (!previous || !sameItems(previous, current)) previous = current;
    return previous;
  }).value.slice();
}
