import type { Source } from '../../graph/source.js';

const latest = new WeakMap<object, { version: number; items: WeakRef<readonly unknown[]> }>();

/**
 * The items of a source, for a reader that may soon be back, as a filter under a search box is. Copying a large source
 * costs a third of a keystroke, so the copy serves again until the source changes or memory is collected.
 */
export function reread<T>(source: Source<T>): readonly T[] {
  const { version } = source;
  const known = latest.get(source);
  const items = (known?.version === version && known.items.deref()) || source.toArray();
  latest.set(source, { version, items: new WeakRef(items) });
  return items as readonly T[];
}
