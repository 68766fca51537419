// Checked by the `typecheck` script; never run.
import { ArrayList, aggregated, filtered, LinkedHashMap, type Sequence, TreeMap, TreeSet } from '@sequenced/core';
import { expectTypeOf } from 'vitest';
import {
  useAggregate,
  useCollection,
  useFirst,
  useHas,
  useItems,
  useSelector,
  useSlice,
  useValue,
} from '../src/index.js';

export function useTypes<T>(generic: ArrayList<T>, own: Sequence<T> & { total: number }): void {
  const list = useCollection(() => new ArrayList<number>());
  const map = new LinkedHashMap<string, number>();

  expectTypeOf(useItems(list)).toEqualTypeOf<readonly number[]>();
  expectTypeOf(useSlice(map, 0, 1)).toEqualTypeOf<readonly (readonly [string, number])[]>();
  expectTypeOf(useFirst(list)).toEqualTypeOf<number | undefined>();
  expectTypeOf(useValue(map, 'a')).toEqualTypeOf<number | undefined>();
  expectTypeOf(useAggregate(aggregated(list, { empty: '', of: String, combine: (a, b) => a + b }))).toBeString();

  expectTypeOf(useSelector(list, (view) => view.get(0))).toBeNumber();
  expectTypeOf(useSelector(map, (view) => view.get('a'))).toEqualTypeOf<number | undefined>();
  expectTypeOf(useSelector(new TreeSet([1]), (view) => view.floor(1))).toEqualTypeOf<number | undefined>();
  expectTypeOf(useSelector(new TreeMap([[1, 'a']]), (view) => view.floorKey(1))).toEqualTypeOf<number | undefined>();
  expectTypeOf(useSelector(filtered(list, Boolean), (view) => view.getFirst())).toBeNumber();
  expectTypeOf(useSelector(own, (view) => view.total)).toBeNumber();
  useSelector(generic, (view) => view.get(0)) satisfies T;

  expectTypeOf([useHas(list, 1), useHas(map, 'a'), useHas(new TreeSet([1]), 1)]).toEqualTypeOf<boolean[]>();

  const selected = 'a' as string | null | undefined;
  expectTypeOf(useValue(map, selected)).toEqualTypeOf<number | undefined>();
  expectTypeOf([useHas(map, selected), useHas(map.sequencedKeySet(), selected)]).toEqualTypeOf<boolean[]>();

  // @ts-expect-error A selector cannot write.
  useSelector(list, (view) => view.add(1));
  // @ts-expect-error A list has no keys.
  useValue(list, 0);
  // @ts-expect-error The key has the wrong type.
  useValue(map, 1);
  // @ts-expect-error The item has the wrong type.
  useHas(list, 'a');
  // @ts-expect-error A map is asked for a key, not for an entry.
  useHas(map, ['a', 1] as const);
}
