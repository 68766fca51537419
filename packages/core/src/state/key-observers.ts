import { branded, fresh, KIND } from '../collections/brand.js';
import type { Change } from '../contracts/change.js';
import { show } from '../contracts/checks.js';
import { report } from '../engine/reports.js';
import type { Observer } from '../graph/feed.js';
import type { KeyTable } from '../graph/key-table.js';
import type { Lookup, Source } from '../graph/source.js';

/** The one observer of a source for all its watched keys. It looks up each changed item, and visits no other key. */
class KeyHub implements Observer<unknown> {
  readonly table: KeyTable<unknown, Set<() => void>>;
  count = 0;

  constructor(
    lookup: Lookup,
    private readonly isMap: boolean,
  ) {
    this.table = lookup.createTable();
  }

  receive(changes: readonly Change<unknown>[]): void {
    for (const change of changes) {
      if (change.type === 'replace') this.touch(change.previous);
      if ('items' in change) this.touch(change.items);
    }
  }

  private touch(items: readonly unknown[]): void {
    // A lookup may call the user's `key` or comparator, which must not break off the edit.
    try {
      for (const item of items) {
        for (const touched of this.table.get(this.isMap ? (item as unknown[])[0] : item) ?? []) touched();
      }
    } catch (error) {
      report(error);
    }
  }
}

const hubs = new WeakMap<Source<unknown>, KeyHub>();

export function keyedSource(operation: string, collection: Iterable<unknown>): Source<unknown> & { lookup: Lookup } {
  const source = fresh(branded(operation, collection));
  if (!source.lookup) throw new TypeError(`${operation}: ${show(collection)} has no keys; only sets and maps do`);
  return source as Source<unknown> & { lookup: Lookup };
}

/** Calls `touched` during each edit that inserts, removes or replaces `key`. Returns the function that stops it. */
export function observeKey(
  operation: string,
  collection: Iterable<unknown>,
  key: unknown,
  touched: () => void,
): () => void {
  const source = keyedSource(operation, collection);
  const hub = hubs.get(source) ?? new KeyHub(source.lookup, branded(operation, collection)[KIND] === 'map');
  const watchers = hub.table.get(key) ?? new Set();
  if (watchers.add(touched).size === 1) hub.table.set(key, watchers);
  hub.count++;
  hubs.set(source, hub);
  source.observe(hub);
  return () => {
    if (!watchers.delete(touched)) return;
    if (watchers.size === 0) hub.table.delete(key);
    if (--hub.count === 0) source.unobserve(hub);
  };
}
