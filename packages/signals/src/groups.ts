import { isSequencedMap } from '@sequenced/core';

/** Whether `value` comes from `grouped`: a map with `group`, and no user's subclass of a linked or sorted one. */
export function isGrouping(value: object): boolean {
  return isSequencedMap(value) && 'group' in value && !('move' in value || 'comparator' in value);
}

type Steps = Partial<Record<'next' | 'previous', () => object>>;

/** Passes the items in the result of a grouping's method through `convert`: one item, an array, or an iterator. */
export function convertItems(method: string, result: unknown, convert: (item: unknown) => unknown): unknown {
  if (['slice', 'toArray', 'toJSON'].includes(method)) return (result as unknown[]).map(convert);
  // Each call makes a new iterator or cursor, so it is ours to alter.
  const iterator = result as Steps;
  for (const name of ['next', 'previous'] as const) {
    const step = iterator?.[name]?.bind(iterator);
    if (!step) continue;
    iterator[name] = () => {
      const next = step();
      return ('value' in next ? { ...next, value: convert(next.value) } : convert(next)) as object;
    };
  }
  return convert(result);
}
