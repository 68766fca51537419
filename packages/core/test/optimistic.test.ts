import { describe, expect, test } from 'vitest';
import * as core from '../src/index.js';
import { ArrayList, batch, createHistory, LinkedHashMap, LinkedHashSet, optimistic } from '../src/index.js';
import { external, TABLES } from './support/rows.js';
import { collected, shadow } from './support/tools.js';

const rename = (map, title) => optimistic(() => map.set(1, { ...map.get(1), title }));
const oneRow = () => new LinkedHashMap([[1, { title: 'old', votes: 0 }]]);

test('a revert leaves what others did', () => {
  const list = new ArrayList(['old']);
  const { revert } = optimistic(() => list.add('mine'));
  external(() => list.addFirst('theirs'));
  revert();
  expect([...list]).toEqual(['theirs', 'old']);
});

test('several edits of one value settle in any order, and the first call decides', () => {
  const map = new LinkedHashMap([['x', 0]]);
  const set = (value) => optimistic(() => map.set('x', value));
  const after = (settle) => settle() ?? map.get('x');
  const [a, b] = [set(1), set(2)];
  expect([after(a.revert), after(b.revert), a.pending]).toEqual([2, 0, false]);
  const [on, off, onAgain] = [set(1), set(0), set(1)];
  expect([after(on.revert), after(onAgain.revert), after(off.confirm), after(off.revert)]).toEqual([1, 0, 0, 0]);
  const [first, same] = [set(5), set(5)];
  expect([after(first.revert), after(same.revert)]).toEqual([5, 0]);
});

test('a later write that does not build on a pending one outlasts its revert', () => {
  const map = new LinkedHashMap([['row', { id: 1, done: false }]]);
  const write = (n) =>
    map.set('count', n).set('note', { text: n }).set('new', { id: 2, n }).set('row', { id: 1, done: true });
  const [first, second] = [1, 2].map((n) => optimistic(() => write(n)));
  first.revert();
  external(() => map.reconcile([['row', { id: 1, done: false }]]));
  second.confirm();
  expect(Object.fromEntries(map)).toEqual({ row: { id: 1, done: true }, count: 2, note: { text: 2 } });
});

test("a revert leaves the order of the user's later sort", () => {
  for (const compare of [(a, b) => (a % 2) - (b % 2) || a - b, (a, b) => b - a]) {
    const list = new ArrayList([1, 2, 3, 4, 5]);
    const edit = optimistic(() => list.sort((a, b) => b - a));
    list.sort(compare);
    edit.revert();
    expect([...list]).toEqual([1, 2, 3, 4, 5].sort(compare));
  }
});

describe('while it is pending', () => {
  test.each([
    ['reconcile', (map, row) => map.reconcile([[1, row]])],
    ['set', (map, row) => map.set(1, row)],
  ])('no record of an external %s shows the old title', (_name, write) => {
    const map = oneRow();
    const edit = rename(map, 'mine');
    const follower = shadow(map);
    external(() => write(map, { title: 'old', votes: 0 }));
    expect(follower.sets).toEqual([]);
    external(() => write(map, { title: 'old', votes: 3 }));
    expect(follower.changes().map(({ items }) => items)).toEqual([[[1, { title: 'mine', votes: 3 }]]]);
    external(() => write(map, { title: 'theirs', votes: 3 }));
    edit.revert();
    expect(map.get(1)).toEqual({ title: 'theirs', votes: 3 });
  });

  test('a push that reads the row and writes it back does not make my title the server’s', () => {
    const map = oneRow();
    const edit = rename(map, 'mine');
    external(() => map.set(1, { ...map.get(1), votes: 1 }));
    edit.revert();
    expect(map.get(1)).toEqual({ title: 'old', votes: 1 });
  });

  const reconciling = Object.entries(TABLES).filter(([, create]) => create([]).reconcile);
  test.each(reconciling)(
    'a refetch of %s leaves my insert, removal and move, and a revert shows its order',
    (_name, create) => {
      const rows = (names) => [...names].map((name) => ({ name }));
      const table = create(rows('abcde'));
      const names = () =>
        table
          .rows()
          .map(({ name }) => name)
          .join('');
      const edit = optimistic(() => [table.remove('b'), table.move('a', 3), table.insert({ name: 'x' }, 1)]);
      const follower = shadow(table.collection);
      external(() => table.reconcile(rows('abcde'), { keepEqual: true }));
      expect([names(), follower.sets]).toEqual(['cxdea', []]);
      external(() => table.reconcile(rows('cbadfe'), { keepEqual: true }));
      expect(names()).toBe('cxdfea');
      edit.revert();
      expect(names()).toBe('cbadfe');
    },
  );

  test('a refetch of a list without keys leaves my replacement, and my copy of an item', () => {
    const list = new ArrayList(['a', 'b']);
    const edit = optimistic(() => [list.set(1, 'mine'), list.addFirst('a')]);
    external(() => list.reconcile(['a', 'b', 'c']));
    expect([...list]).toEqual(['a', 'a', 'mine', 'c']);
    edit.revert();
    expect([...list]).toEqual(['a', 'b', 'c']);
  });

  test('a single value that a refetch brings is the server’s, also if it equals mine', () => {
    const map = new LinkedHashMap([[1, 'old']]);
    const edit = optimistic(() => map.set(1, 'same'));
    external(() => map.reconcile([[1, 'same']]));
    edit.revert();
    expect(map.get(1)).toBe('same');
  });

  test("a list takes the server's copy of an insert that I undid, once", () => {
    const list = new ArrayList([0, 1, 2]);
    const history = createHistory(list);
    optimistic(() => list.addFirst(3));
    history.undo();
    external(() => list.reconcile([0, 3, 2]));
    history.redo();
    expect([...list]).toEqual([0, 3, 2]);
  });

  test('an item that it only changed goes when the server removes it', () => {
    const map = oneRow();
    const edit = rename(map, 'mine');
    external(() => map.reconcile([]));
    edit.revert();
    expect(map.size).toBe(0);
  });

  test.each([
    ['delete', (map) => map.delete(1)],
    ['clear', (map) => map.clear()],
    ['reconcile', (map) => map.reconcile([])],
    ['removeIf', (map) => map.sequencedValues().removeIf(({ title }) => title === 'old')],
    ['removeAll', (map) => map.sequencedKeySet().removeAll([1])],
    ['retainAll', (map) => map.sequencedKeySet().retainAll([2])],
  ])('a row that I removed stays gone after a revert, if the server removed it with %s', (_name, remove) => {
    const map = oneRow();
    const edit = optimistic(() => map.delete(1));
    external(() => remove(map));
    edit.revert();
    expect(map.size).toBe(0);
  });

  test('a row that I removed stays out when the server sends it, and a revert shows the server’s', () => {
    const map = oneRow();
    const edit = optimistic(() => map.delete(1));
    external(() => [map.delete(2), map.set(1, { title: 'theirs' })]);
    expect(map.size).toBe(0);
    edit.revert();
    expect(map.get(1)).toEqual({ title: 'theirs' });
  });

  test('a key that I inserted and the server sends is one item, and a revert leaves the server’s', () => {
    const sets = [new LinkedHashSet(), new core.TreeSet(), new core.MruSet()];
    const maps = [new LinkedHashMap(), new core.TreeMap()];
    const list = new ArrayList();
    const edit = optimistic(() => {
      for (const set of sets) set.addAll(['a', 'b', 'c']);
      for (const map of maps) map.set('a', 1).set('b', { title: 'mine' }).set('c', 1);
      list.add({ id: 1, title: 'mine' });
    });
    external(() => {
      for (const set of sets) set.add('a');
      for (const set of sets) set.addAll(['b']);
      for (const map of maps)
        map.set('a', 1).set('b', { title: 'theirs', votes: 1 }).set('b', { title: 'theirs', votes: 2 });
      list.reconcile([{ id: 1, title: 'theirs' }], { key: ({ id }) => id });
    });
    expect([maps[0].get('b'), ...list]).toEqual([
      { title: 'mine', votes: 2 },
      { id: 1, title: 'mine' },
    ]);
    edit.revert();
    for (const set of sets) expect([...set].sort()).toEqual(['a', 'b']);
    for (const map of maps)
      expect([...map]).toEqual([
        ['a', 1],
        ['b', { title: 'theirs', votes: 2 }],
      ]);
    expect([...list]).toEqual([{ id: 1, title: 'theirs' }]);
  });
});

test('a confirm shows nothing new, and then the server wins', () => {
  const map = oneRow();
  const edit = rename(map, 'mine');
  external(() => map.set(1, { title: 'theirs', votes: 0 }));
  const follower = shadow(map);
  edit.confirm();
  expect([map.get(1).title, follower.sets]).toEqual(['mine', []]);
  external(() => map.set(1, { title: 'later', votes: 0 }));
  expect(map.get(1).title).toBe('later');
});

test("a temporary key gives way to the server's, in the batch that confirms", () => {
  const map = new LinkedHashMap();
  const edit = optimistic(() => map.set('temporary', 1));
  external(() => [map.delete('temporary'), map.set(7, 1), edit.confirm()]);
  expect([...map]).toEqual([[7, 1]]);
});

test("an external edit by position does not make a list's pending insert the server's", () => {
  const list = new ArrayList();
  const edit = optimistic(() => list.add({ title: 'mine' }));
  external(() => list.replaceAll((row) => ({ ...row, age: 1 })));
  edit.revert();
  expect(list.size).toBe(0);
});

test('a revert after another document was opened brings nothing into it', () => {
  const list = new ArrayList(['a']);
  const edit = optimistic(() => list.clear());
  batch(() => list.reconcile(['other']), { undoable: false });
  edit.revert();
  expect([...list]).toEqual(['other']);
});

describe('as an undo step', () => {
  test('a revert takes the step away, and corrects the later ones', () => {
    const map = oneRow();
    const history = createHistory(map);
    const edit = optimistic(() => map.set(1, { title: 'rejected', votes: 0 }), { label: 'Rename' });
    batch(() => map.set(1, { title: 'typed', votes: 0 }), { label: 'Type' });
    edit.revert();
    expect([history.past.toArray(), map.get(1).title]).toEqual([[{ label: 'Type' }], 'typed']);
    expect([history.undo(), map.get(1).title, history.undo()]).toEqual([true, 'old', false]);
  });

  test('an undo shows the value that it held back, and after a revert there is nothing to redo', () => {
    const map = oneRow();
    const history = createHistory(map);
    const edit = rename(map, 'mine');
    external(() => map.set(1, { title: 'theirs', votes: 0 }));
    history.undo();
    edit.revert();
    expect([map.get(1).title, history.canRedo]).toEqual(['theirs', false]);
  });

  test('what a listener wrote on hearing of it can still be undone after a revert', () => {
    const [projects, tasks] = [new LinkedHashSet(['p']), new ArrayList(['task'])];
    const history = createHistory([projects, tasks]);
    projects.subscribe(() => projects.size === 0 && tasks.clear());
    optimistic(() => projects.clear()).revert();
    expect([history.undo(), [...projects], [...tasks]]).toEqual([true, ['p'], ['task']]);
  });

  test('a step with other edits stays for those', () => {
    const list = new ArrayList();
    const history = createHistory(list);
    batch(() => list.add('kept') && optimistic(() => list.add('rejected'))).revert();
    expect([[...list], history.undo(), history.redo(), [...list]]).toEqual([['kept'], true, true, ['kept']]);
  });
});

test('a revert of several collections is one change set, and reverts the edits made inside it', () => {
  const [a, b] = [new ArrayList([1]), new core.IntArrayList()];
  const edit = optimistic(() => [b.add(a.pop()), optimistic(() => b.add(2))]);
  const follower = shadow(core.concatenated(a, b));
  edit.revert();
  expect([follower.sets.length, [...a], [...b]]).toEqual([1, [1], []]);
});

test('a function that throws, or is async, leaves nothing pending', () => {
  const list = new ArrayList([1]);
  const replica = core.createReplica(list, () => {});
  expect(() => optimistic(() => list.add(2) && JSON.parse('{'))).toThrow(SyntaxError);
  expect(() => optimistic(async () => list.add(2))).toThrow(TypeError);
  expect(() => optimistic(() => list.add(2) && Promise.resolve())).toThrow(TypeError);
  expect([[...list], replica.hasPending]).toEqual([[1], false]);
  list.subscribe(() => JSON.parse('{'));
  expect(() => optimistic(() => list.add(3))).toThrow(SyntaxError);
  expect([[...list], replica.hasPending]).toEqual([[1, 3], false]);
});

test('a function that only undoes is pending', () => {
  const list = new ArrayList();
  const history = createHistory(list);
  list.add(1);
  optimistic(history.undo);
  expect([list.size, core.createReplica(list, () => {}).hasPending]).toEqual([0, true]);
});

test.each(['confirm', 'revert'])('after %s, a dropped edit and the value that lost are collected', async (settle) => {
  const list = new ArrayList([{}]);
  const references = (() => {
    const values = { confirm: list.get(0), revert: {} };
    const edit = optimistic(() => list.set(0, values.revert));
    edit[settle]();
    return [edit, values[settle]].map((one) => new WeakRef(one));
  })();
  expect([await collected(references), list.size]).toEqual([true, 1]);
});
