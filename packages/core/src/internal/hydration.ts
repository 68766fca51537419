import { isSequencedMap, type Sequence, type SequencedCollection, type SequencedMap, transaction } from '../index.js';

// React hydrates a Suspense boundary after the effects around it have run. If one of those loaded from storage, a hook
// in the boundary has never seen what the server rendered. So storage notes it here, and the hook looks back.

const earlier = new WeakMap<Sequence<unknown>, { version: number; items: unknown[] }>();
const loaded = new Set<WeakRef<Sequence<unknown>>>();

/** React has no call that tells whether a root exists, but its first root leaves this mark on the document. */
function reactHasStarted(): boolean {
  return Object.keys(globalThis.document ?? {}).some((key) => key.startsWith('_reactListening'));
}

/**
 * Storage calls this before it fills a writable collection. Only the first call counts. What loads before React
 * starts is part of the page that hydrates, so it is not noted. O(n).
 */
export function beforeLoading(collection: Sequence<unknown>): void {
  if (earlier.has(collection) || !reactHasStarted()) return;
  earlier.set(collection, { version: collection.version, items: collection.toArray() });
  loaded.add(new WeakRef(collection));
}

function restore(collection: Sequence<unknown>, items: unknown[]): void {
  (collection as SequencedCollection<unknown>).clear();
  if (isSequencedMap(collection)) (collection as SequencedMap<unknown, unknown>).putAll(items as [unknown, unknown][]);
  else (collection as SequencedCollection<unknown>).addAll(items);
}

/**
 * What `read` gives while each collection holds what it did before it loaded; `undefined` if none has loaded since.
 * A transaction that is rolled back makes that true of every view too, and no listener hears of it. O(loaded items).
 */
export function asBeforeLoading<R>(read: () => R): { value: R } | undefined {
  const restores: (() => void)[] = [];
  for (const reference of loaded) {
    const collection = reference.deref();
    const before = collection && earlier.get(collection);
    if (!before) loaded.delete(reference);
    else if (before.version !== collection.version) restores.push(() => restore(collection, before.items));
  }
  if (restores.length === 0) return undefined;
  let result: { value: R } | undefined;
  try {
    transaction(() => {
      for (const run of restores) run();
      result = { value: read() };
      throw result;
    });
  } catch {
    // Where the past cannot be read, the caller reads the present, and meets any error of `read` there.
  }
  return result;
}
