import { aggregated, createHistory, LinkedHashMap } from '@sequenced/core';
import * as hooks from '../../src';

const sum = (values) => values.reduce((a, b) => a + b, 0);

export const sumOf = (map) => aggregated(map, { empty: 0, of: ([, value]) => value, combine: (a, b) => a + b });

export function createStore(entries = Object.entries({ a: 1, b: 2 }), options = {}) {
  const map = new LinkedHashMap(entries, options);
  return { map, total: sumOf(map), history: createHistory([map]) };
}

/** An edit that gives every case another result. */
export const changeEverything = ({ map }) => map.reconcile(Object.entries({ c: 3, a: 4, d: 5 }));

/** Every reading hook on a store, beside the same read on a plain array of its entries. */
export const cases = [
  ['useItems', ({ map }) => hooks.useItems(map), (entries) => entries],
  ['useSize', ({ map }) => hooks.useSize(map), (entries) => entries.length],
  ['useFirst', ({ map }) => hooks.useFirst(map), (entries) => entries[0]],
  ['useLast', ({ map }) => hooks.useLast(map), (entries) => entries.at(-1)],
  ['useAt', ({ map }) => hooks.useAt(map, 1), (entries) => entries[1]],
  ['useSlice', ({ map }) => hooks.useSlice(map, 1, 3), (entries) => entries.slice(1, 3)],
  ['useHas', ({ map }) => hooks.useHas(map, 'b'), (entries) => new Map(entries).has('b')],
  ['useValue', ({ map }) => hooks.useValue(map, 'a'), (entries) => new Map(entries).get('a')],
  [
    'useSelector',
    ({ map }) => hooks.useSelector(map, (view) => ({ a: view.get('a') })),
    (entries) => ({ a: new Map(entries).get('a') }),
  ],
  ['useAggregate', ({ total }) => hooks.useAggregate(total), (entries) => sum(entries.map(([, value]) => value))],
  ['useHistory', ({ history }) => hooks.useHistory(history).canUndo, (_, history) => history.canUndo],
].map(([name, useResult, model]) => ({
  name,
  useResult,
  expected: ({ map, history }) => model(map.toArray(), history),
}));
