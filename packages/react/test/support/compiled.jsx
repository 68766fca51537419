import { ArrayList } from '@sequenced/core';
import {
  useAggregate,
  useAt,
  useChanges,
  useCollection,
  useFirst,
  useHas,
  useHistory,
  useItems,
  useLast,
  useSelector,
  useSize,
  useSlice,
  useValue,
} from '../../src';

/** The reads of `cases`, in their order. The compiler caches the text, by the identity of each result. */
export function Everything({ map, total, history }) {
  const results = [
    useItems(map),
    useSize(map),
    useFirst(map),
    useLast(map),
    useAt(map, 1),
    useSlice(map, 1, 3),
    useHas(map, 'b'),
    useValue(map, 'a'),
    useSelector(map, (view) => ({ a: view.get('a') })),
    useAggregate(total),
    useHistory(history).canUndo,
  ];
  return <p>{JSON.stringify(results)}</p>;
}

export function Log({ map }) {
  const log = useCollection(() => new ArrayList());
  useChanges(map, ({ changes }) => log.add(changes[0].type));
  return <p>{useItems(log).join()}</p>;
}

/** Shows that the compiler is at work: it caches the direct read, since the map is the same object. */
export function DirectRead({ map }) {
  const size = useSize(map);
  const keys = map.sequencedKeySet().toString();
  return (
    <p>
      {size} {keys}
    </p>
  );
}
