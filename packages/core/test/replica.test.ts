import { expect, test, vi } from 'vitest';
import * as core from '../src/index.js';
import { ArrayList, batch, createReplica, LinkedHashMap } from '../src/index.js';
import { range, rollBack, shadow } from './support/tools.js';

const insert = (index, ...items) => ({ type: 'insert', index, items });
const remove = (index) => ({ type: 'remove', index, items: [undefined], evicted: false });
const replace = (index, item) => ({ type: 'replace', index, items: [item], previous: [undefined] });

test('take gives the net effect, once, and what was received is not in it', () => {
  const list = new ArrayList(['a']);
  const onEdits = vi.fn();
  const replica = createReplica(list, onEdits);
  const follower = shadow(list);
  replica.receive([insert(0, 'theirs')]);
  expect([onEdits.mock.calls.length, replica.hasEdits, follower.sets[0].origin]).toEqual([0, false, 'external']);
  rollBack(() => list.clear());
  batch(() => [list.add('b'), list.add('c'), list.delete('b')]);
  expect([onEdits.mock.calls.length, replica.take(), replica.take()]).toEqual([1, [insert(2, 'c')], []]);
});

test('unsent edits stay on top, also of a key that left and came back', () => {
  const map = new LinkedHashMap([
    ['k', { a: 0, b: 0 }],
    ['x', 0],
  ]);
  const replica = createReplica(map, () => {});
  map.set('k', { a: 1, b: 0 }).set('new', { a: 1 });
  replica.receive([remove(0), replace(0, ['x', 2]), insert(1, ['k', { a: 2, b: 2 }], ['new', { b: 2 }])]);
  expect(new Map(map)).toEqual(
    new Map([
      ['x', 2],
      ['k', { a: 1, b: 2 }],
      ['new', { a: 1, b: 2 }],
    ]),
  );
});

test('the reversal of what was taken inside a transaction is an edit to send', () => {
  const list = new ArrayList();
  const replica = createReplica(list, () => {});
  const copy = [];
  rollBack(() => [list.add(1), core.applyChanges(copy, replica.take()), list.add(2)]);
  expect([[...copy], core.applyChanges(copy, replica.take())]).toEqual([[1], []]);
});

test('evictions and pending edits after a receive are edits to send, and settling prompts', () => {
  const recent = new core.MruSet(['a'], { capacity: 2 });
  const onEdits = vi.fn();
  const replica = createReplica(recent, onEdits);
  const edit = core.optimistic(() => recent.add('mine'));
  const copy = core.applyChanges(['a'], replica.take());
  const theirs = [remove(0), insert(0, 'x', 'y')];
  replica.receive(theirs);
  core.applyChanges(copy, theirs);
  onEdits.mockClear();
  expect([replica.hasPending, edit.confirm(), replica.hasPending, onEdits.mock.calls.length]).toEqual([
    true,
    undefined,
    false,
    1,
  ]);
  expect(core.applyChanges(copy, replica.take())).toEqual([...recent]);
  expect([recent.has('mine'), recent.has('a')]).toEqual([true, false]);
});

test('it works on a range of a list', () => {
  const list = new ArrayList(range(5));
  const part = list.subList(1, 3);
  const replica = createReplica(part, () => {});
  list.set(4, 9);
  part.add(7);
  replica.receive([remove(0)]);
  expect([[...list], replica.take()]).toEqual([[0, 2, 7, 3, 9], [insert(1, 7)]]);
});

test.each([
  ['a position', () => new ArrayList([1]), [insert(0, 0), remove(5)]],
  ['a key that is there', () => new core.LinkedHashSet([1]), [insert(0, 2), insert(0, 1)]],
  ['a key twice', () => new core.LinkedHashSet([1]), [insert(0, 2, 2)]],
  ['another key', () => new LinkedHashMap([[1, 1]]), [replace(0, [2, 2])]],
  ['an order', () => new core.TreeSet([1]), [insert(0, 2)]],
  ['a range', () => new core.TreeSet([1]).headSet(5), [insert(1, 7)]],
  ['an item', () => new core.IntArrayList([1]), [insert(0, 2), insert(0, 0.5)]],
])('%s that does not fit throws, and nothing changes', (_name, create, changes) => {
  const collection = create();
  const replica = createReplica(collection, () => {});
  expect(() => replica.receive(changes)).toThrow(/^receive: /);
  expect([collection.equals(create()), replica.hasEdits]).toEqual([true, false]);
});

test('keyOf tells items apart as the collection does', () => {
  const keyOf = (collection, item) => createReplica(collection, () => {}).keyOf(item);
  const keyed = new core.LinkedHashSet([], { key: ({ id }) => id });
  expect([keyOf(keyed, { id: 1 }), keyOf(new LinkedHashMap(), [2, 0]), keyOf(new ArrayList(), 3)]).toEqual([1, 2, 3]);
  expect(() => keyOf(new LinkedHashMap().sequencedValues())).toThrow(core.UnsupportedOperationError);
});
