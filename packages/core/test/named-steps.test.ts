import { describe, expect, test } from 'vitest';
import * as core from '../src/index.js';
import { ArrayList, batch, createHistory, LinkedHashMap, optimistic } from '../src/index.js';
import { external, TABLES } from './support/rows.js';
import { range, shadow } from './support/tools.js';

const labels = (steps) => [...steps].map(({ label }) => label);
const step = (label, edit) => batch(edit, { label });
const rowsOf = (names) => [...names].map((name) => ({ name }));
const namesIn = (table) =>
  table
    .rows()
    .map(({ name }) => name)
    .join('');
const ordered = Object.entries(TABLES).filter(([, create]) => create([]).reconcile);
const heap = () => globalThis.gc() ?? process.memoryUsage().heapUsed;

describe('the named step', () => {
  test('is left out while others leave it nothing to do, and listeners hear so', () => {
    const map = new LinkedHashMap([
      [1, { title: 'a' }],
      [7, { title: 'b' }],
    ]);
    const history = createHistory(map);
    step('Archive', () => map.delete(1));
    step('Edit', () => map.set(7, { title: 'mine' }));
    const past = shadow(history.past);
    external(() => map.delete(7));
    expect([labels(past.items), past.sets.map(({ origin }) => origin)]).toEqual([['Archive'], ['external']]);
    external(() => map.set(7, { title: 'mine' }));
    expect(labels(past.items)).toEqual(['Archive', 'Edit']);
    expect([history.undo(), map.get(7), labels(history.future)]).toEqual([true, { title: 'b' }, ['Edit']]);
    external(() => map.set(7, { title: 'theirs' }));
    expect([history.canRedo, history.future.size, history.redo()]).toEqual([false, 0, false]);
    external(() => map.set(7, { title: 'b' }));
    expect([history.canRedo, history.redo(), map.get(7)]).toEqual([true, true, { title: 'mine' }]);
  });

  test('is left out once it would be next, and canUndo is right inside a batch too', () => {
    const list = new ArrayList(['a']);
    const history = createHistory(list);
    step('Set', () => list.set(0, 'b'));
    step('Add', () => list.add('c'));
    external(() => list.removeAt(0));
    expect([history.undo(), labels(history.past), history.canUndo]).toEqual([true, [], false]);
    history.redo();
    expect(external(() => [list.clear(), history.canUndo])).toEqual([true, false]);
  });

  test.each(ordered)('a move in %s counts only while an item lies between the two places', (_name, create) => {
    const table = create(rowsOf('abc'));
    const history = createHistory(table.collection);
    table.move('a', 2);
    external(() => table.remove('b'));
    expect(history.canUndo).toBe(true);
    external(() => table.remove('c'));
    expect(history.canUndo).toBe(false);
    external(() => table.insert({ name: 'x' }, 0));
    expect([namesIn(table), history.canUndo, history.undo()]).toEqual(['xa', false, false]);
  });

  test('a batch whose edits cancel out is none, with one writer or several', () => {
    for (const isShared of [false, true]) {
      const list = new ArrayList(range(5000));
      const history = createHistory(list);
      step('Add', () => list.add(-1));
      if (isShared) external(() => list.set(9, 0));
      batch(() => [list.move(0, 4000), list.move(4000, 0)]);
      expect([labels(history.past), history.undo(), list.size, history.undo()]).toEqual([['Add'], true, 5000, false]);
    }
  });

  test('is carried out past a later batch whose edits of the same item cancel out', () => {
    const set = new core.LinkedHashSet('ab');
    const history = createHistory(set);
    set.delete('a');
    external(() => set.add('c'));
    batch(() => set.add('a') && set.delete('a'));
    expect([history.undo(), [...set].join('')]).toEqual([true, 'abc']);
  });

  test('a push costs the same however many rows a spent step had', () => {
    let reads = 0;
    const row = (n) => Object.defineProperty({}, 'n', { enumerable: true, get: () => ++reads && n });
    const map = new LinkedHashMap(range(2000).map((key) => [key, row(0)]));
    const history = createHistory(map);
    map.putAll(range(2000).map((key) => [key, row(1)]));
    for (const key of range(2000)) external(() => map.set((key * 7) % 2000, row(2)));
    expect([history.canUndo, reads < 2000 * 100]).toEqual([false, true]);
    reads = 0;
    external(() => map.set(5, row(3)));
    external(() => map.set(-1, row(3)));
    expect(reads).toBeLessThan(50);
  });
});

describe('skipHistory', () => {
  test('makes no step and erases none, nor do the listeners that hear of it', () => {
    const [map, unread] = [new LinkedHashMap([[1, { title: 'a', read: false }]]), new ArrayList([1])];
    const history = createHistory([map, unread]);
    map.subscribe(() => map.get(1).read && unread.clear());
    for (const title of 'bc') step(title, () => map.set(1, { ...map.get(1), title }));
    history.undo();
    const follower = shadow(map);
    batch(() => map.set(1, { ...map.get(1), read: true }), { skipHistory: true });
    expect([labels(history.past), labels(history.future), unread.size]).toEqual([['b'], ['c'], 0]);
    expect([follower.sets[0].origin, history.undo(), map.get(1)]).toEqual([
      undefined,
      true,
      { title: 'a', read: true },
    ]);
  });

  test('works for a transaction and a pending edit', () => {
    const list = new ArrayList();
    const history = createHistory(list);
    core.transaction(() => list.add(1), { skipHistory: true });
    const edit = optimistic(() => list.add(2), { skipHistory: true });
    expect([history.canUndo, edit.revert(), [...list]]).toEqual([false, undefined, [1]]);
  });
});

test("a change set has its batch's label, through views too, and a listener's write has its own", () => {
  const [list, log] = [new ArrayList(), new ArrayList()];
  list.subscribe(() => log.add(0));
  const followers = [list, core.sorted(list), log].map(shadow);
  step('Add', () => step('inner', () => list.add(1)));
  list.add(2);
  optimistic(() => list.add(3), { label: 'Hope' });
  expect(followers.map(({ sets }) => sets.map((set) => ('label' in set ? set.label : '-')).join())).toEqual([
    'Add,-,Hope',
    'Add,-,Hope',
    '-,-,-',
  ]);
});

describe('a server that agrees with a pending edit', () => {
  test.each(ordered)('leaves the undo of a move in %s something to do', (_name, create) => {
    for (const settle of ['confirm', 'revert']) {
      const table = create(rowsOf('abcd'));
      const history = createHistory(table.collection);
      const edit = optimistic(() => [table.move('d', 0), table.move('c', 0)]);
      external(() => table.reconcile(rowsOf('cdab'), { keepEqual: true }));
      edit[settle]();
      expect([namesIn(table), history.undo(), namesIn(table)]).toEqual(
        settle === 'confirm' ? ['cdab', true, 'abcd'] : ['cdab', false, 'cdab'],
      );
    }
  });

  test('leaves the undo of a single value something to do', () => {
    const map = new LinkedHashMap([[1, 'old']]);
    const history = createHistory(map);
    const edit = optimistic(() => map.set(1, 'new'));
    external(() => [map.set(1, 'new'), edit.confirm()]);
    expect([history.undo(), map.get(1)]).toEqual([true, 'old']);
  });
});

test('a temporary row goes in the batch that confirms it, although a later edit of it is pending', () => {
  const map = new LinkedHashMap();
  const insert = optimistic(() => map.set('tmp', { done: false }));
  const tick = optimistic(() => map.set('tmp', { done: true }));
  external(() => [map.delete('tmp'), map.set(9, { done: false }), insert.confirm()]);
  expect([...map.keys()]).toEqual([9]);
  tick.revert();
  expect([...map.keys()]).toEqual([9]);
});

test('two pending edits of one field are undone in turn, after a push of another field', () => {
  const map = new LinkedHashMap([[1, { title: 'a', votes: 0 }]]);
  const history = createHistory(map);
  for (const title of 'bc') optimistic(() => map.set(1, { title, votes: 0 }));
  external(() => map.set(1, { ...map.get(1), votes: 1 }));
  expect(range(2).map(() => history.undo() && map.get(1))).toEqual([
    { title: 'b', votes: 1 },
    { title: 'a', votes: 1 },
  ]);
});

describe('a row that leaves and comes back', () => {
  test("is the server's alone once my pending insert was undone", () => {
    const map = new LinkedHashMap();
    const history = createHistory(map);
    optimistic(() => map.set(3, { a: 7, b: 0 }));
    history.undo();
    external(() => map.set(3, { a: 9, b: 0 }));
    external(() => map.set(3, { a: 9, b: 12 }));
    expect(map.get(3)).toEqual({ a: 9, b: 12 });
    external(() => map.delete(3));
    expect(map.size).toBe(0);
  });

  test("goes with the revert of my insert, if the server's second reply lacks it", () => {
    const map = new LinkedHashMap();
    const edit = optimistic(() => map.set(1, { a: 0 }));
    external(() => map.reconcile([[1, { a: 0, b: 5 }]]));
    external(() => map.reconcile([]));
    edit.revert();
    expect(map.size).toBe(0);
  });

  test('stays out under my pending removal, once my later insert is undone', () => {
    const map = new LinkedHashMap([[2, 0]]);
    const history = createHistory(map);
    optimistic(() => map.delete(2));
    map.set(2, 5);
    history.undo();
    external(() => map.set(2, 9));
    expect(map.size).toBe(0);
  });

  test("is the server's alone after the revert of my insert, which takes my later change with it", () => {
    const map = new LinkedHashMap();
    const [insert] = [0, 1].map((b) => optimistic(() => map.set(7, { a: 0, b })));
    external(() => map.set(7, { a: 0, b: 2 }));
    insert.revert();
    expect(map.get(7)).toEqual({ a: 0, b: 2 });
  });

  test('has my pending change on top again', () => {
    const map = new LinkedHashMap([[3, { a: 0, b: 0 }]]);
    optimistic(() => map.set(3, { a: 0, b: 8 }));
    external(() => map.delete(3));
    external(() => map.set(3, { a: 13, b: 0 }));
    expect(map.get(3)).toEqual({ a: 13, b: 8 });
  });

  test.each([true, false])(
    "is the server's after my removal was undone and my insert reverted: undo first %s",
    (undoFirst) => {
      const map = new LinkedHashMap();
      const history = createHistory(map);
      const insert = optimistic(() => map.set(3, { a: 1 }));
      optimistic(() => map.delete(3));
      external(() => map.set(3, { b: 5 }));
      for (const call of undoFirst ? [history.undo, insert.revert] : [insert.revert, history.undo]) call();
      expect([...map]).toEqual([[3, { b: 5 }]]);
    },
  );

  test('is brought back by the undo of its first removal, past a step that is left with nothing', () => {
    const map = new LinkedHashMap([[2, 0]]);
    const history = createHistory(map);
    optimistic(() => map.delete(2));
    const undo = optimistic(history.undo);
    map.delete(2);
    undo.revert();
    expect([history.undo(), [...map]]).toEqual([true, [[2, 0]]]);
    map.delete(2);
    batch(() => map.set(2, 1).delete(2), { mergeKey: 'run' });
    expect([history.undo(), [...map]]).toEqual([true, [[2, 0]]]);
  });
});

test('a removal can still be undone after a batch that put the key in and out, and a push', () => {
  const map = new LinkedHashMap([[2, 'b']]);
  const history = createHistory(map);
  map.delete(2);
  external(() => map.set(4, 'd'));
  batch(() => map.set(2, 'again').delete(2));
  external(() => map.delete(4));
  expect([history.undo(), [...map]]).toEqual([true, [[2, 'b']]]);
});

describe('a refetch of a list', () => {
  test.each([0, 2, 4])('that repeats a, x, a, y, a moves nothing while the removal at %i is pending', (index) => {
    for (const list of [new ArrayList('axaya'), new ArrayList('ayaxa').reversed()]) {
      const edit = optimistic(() => list.removeAt(index));
      expect(external(() => list.reconcile([...'axaya']))).toBe(false);
      edit.revert();
      expect(list.toArray().join('')).toBe('axaya');
    }
  });

  const refetch = (list, ids) =>
    external(() =>
      list.reconcile(
        ids.map((id) => ({ id })),
        { key: ({ id }) => id },
      ),
    );

  test('keeps a row that the user added again after its pending removal', () => {
    const list = new ArrayList([{ id: 1 }, { id: 2 }]);
    optimistic(() => list.removeAt(0));
    list.addFirst({ id: 1 });
    refetch(list, [2, 1]);
    expect(list.toArray()).toEqual([{ id: 2 }, { id: 1 }]);
  });

  test('has a pending insert once, though the server had removed a row of that key beneath another edit', () => {
    const list = new ArrayList([{ id: 1 }, { id: 2 }]);
    optimistic(() => list.set(0, { id: 1, done: true }));
    external(() => list.removeAt(0));
    optimistic(() => list.addFirst({ id: 1, done: false }));
    refetch(list, [2, 3, 1]);
    expect(list.toArray().map(({ id }) => id)).toEqual([1, 2, 3]);
  });
});

describe('reverting the first of two pending edits, after a push,', () => {
  test('leaves the second, a removal, on top of the next push', () => {
    const map = new LinkedHashMap();
    const insert = optimistic(() => map.set(1, 'mine'));
    optimistic(() => map.delete(1));
    external(() => map.delete(1));
    insert.revert();
    external(() => map.set(1, 'theirs'));
    expect(map.has(1)).toBe(false);
  });

  test('takes its field back, though the push was no object', () => {
    const map = new LinkedHashMap([[1, { a: 0, b: 0 }]]);
    const first = optimistic(() => map.set(1, { a: 1, b: 0 }));
    optimistic(() => map.set(1, { a: 1, b: 2 }));
    external(() => map.set(1, null));
    first.revert();
    expect(map.get(1)).toEqual({ a: 0, b: 2 });
  });
});

describe('a pending undo', () => {
  function edited() {
    const map = new LinkedHashMap([[1, { title: 'old', votes: 0 }]]);
    const history = createHistory(map);
    step('Rename', () => map.set(1, { title: 'new', votes: 0 }));
    return { map, history, title: () => map.get(1).title };
  }

  test('gives its step back when it is reverted', () => {
    const { history, title } = edited();
    optimistic(history.undo).revert();
    expect([title(), labels(history.past), history.canRedo]).toEqual(['new', ['Rename'], false]);
    expect([history.undo(), title()]).toEqual([true, 'old']);
    optimistic(history.redo).revert();
    expect([title(), history.canUndo, history.redo(), title()]).toEqual(['old', false, true, 'new']);
  });

  test('stays on top of a push', () => {
    const { map, history } = edited();
    const edit = optimistic(history.undo);
    external(() => map.set(1, { title: 'new', votes: 3 }));
    expect(map.get(1)).toEqual({ title: 'old', votes: 3 });
    edit.confirm();
    expect([history.redo(), map.get(1)]).toEqual([true, { title: 'new', votes: 3 }]);
  });

  test('gives its step back beneath those made since', () => {
    const { map, history, title } = edited();
    const edit = optimistic(history.undo);
    step('Add', () => map.set(2, {}));
    edit.revert();
    expect([title(), labels(history.past)]).toEqual(['new', ['Rename', 'Add']]);
    expect([history.undo(), history.undo(), title()]).toEqual([true, true, 'old']);
  });

  test('of a removal that follows a reverted move can be reverted and made again, after many other edits', () => {
    const map = new LinkedHashMap([...'ab'].map((key) => [key, 0]));
    const history = createHistory(map);
    optimistic(() => map.set('a', 1));
    const move = optimistic(() => map.move(1, 0));
    map.delete('b');
    const undo = optimistic(history.undo);
    move.revert();
    for (const votes of range(200)) optimistic(() => map.set('a', votes), { skipHistory: true }).revert();
    undo.revert();
    optimistic(history.undo);
    optimistic(() => map.set('c', 0)).revert();
    expect([...map].join(' ')).toBe('a,1 b,0');
  });

  test('that is reverted beneath a redo leaves no step that would change nothing', () => {
    const { map, history } = edited();
    const undo = optimistic(history.undo);
    external(() => map.set(1, { title: 'old', votes: 3 }));
    optimistic(history.redo).confirm();
    undo.revert();
    expect([map.get(1), history.canUndo, history.undo()]).toEqual([{ title: 'new', votes: 3 }, false, false]);
  });

  test.each([
    [0, 1],
    [1, 0],
  ])('and a pending redo can be reverted in the order %i, %i', (...order) => {
    const { history, title } = edited();
    const edits = [history.undo, history.redo].map((travel) => optimistic(travel));
    for (const at of order) edits[at].revert();
    expect([title(), history.undo(), title(), history.undo()]).toEqual(['new', true, 'old', false]);
  });
});

describe.each(Object.entries(TABLES))('another document in %s', (_name, create) => {
  const ways = [(table) => table.collection.clear(), (table) => table.reconcile([])].slice(
    0,
    create([]).reconcile ? 2 : 1,
  );
  const open = (body) => batch(body, { undoable: false });

  test('ends the undo steps, even if it changes nothing', () => {
    for (const empty of ways) {
      const table = create([]);
      const history = createHistory(table.collection);
      table.insert({ name: 's' }, 0);
      table.remove('s');
      open(() => empty(table));
      expect([history.canUndo, history.undo(), table.rows()]).toEqual([false, false, []]);
    }
  });

  test.each(['confirm', 'revert'])('ends the pending edits there, so that %s leaves it alone', (settle) => {
    for (const empty of ways) {
      const [table, other] = [create([{ name: 'r', owner: 'me' }]), new ArrayList()];
      const edit = optimistic(() => [table.remove('r'), other.add(1)]);
      open(() => empty(table));
      external(() => table.insert({ name: 'r', owner: 'next' }, 0));
      expect(core.createReplica(table.collection, () => {}).hasPending).toBe(false);
      edit[settle]();
      expect([table.rows(), other.size]).toEqual([[{ name: 'r', owner: 'next' }], +(settle === 'confirm')]);
    }
  });
});

describe('content', () => {
  test.each([
    ['a set', (n) => new Set([{ n }, 'a'])],
    [
      'a map',
      (n) =>
        new Map([
          [{ key: 1 }, [n]],
          ['b', { n }],
        ]),
    ],
    ['a typed array', (n) => new Float32Array([0, n]).subarray(1)],
    ['an ArrayBuffer', (n) => new Uint8Array([n]).buffer],
  ])('%s in a field is undone after a refetch of an equal row', (_name, make) => {
    const old = { id: 1, field: make(0) };
    const list = new ArrayList([old]);
    const history = createHistory(list);
    list.set(0, { id: 1, field: make(1) });
    expect(list.reconcile([{ id: 1, field: make(1) }], { keepEqual: true })).toBe(false);
    external(() => list.reconcile([{ id: 1, field: make(1) }], { key: ({ id }) => id }));
    expect([history.undo(), list.get(0).field === old.field]).toEqual([true, true]);
  });

  test('sets and maps are equal in any order, and kinds of bytes differ', () => {
    const pairs = [
      [new Set([1, [2], [2], NaN]), new Set([[2], NaN, [2], 1])],
      [new Set([[1], [1]]), new Set([[1], [2]])],
      [new Map([[1, 1]]), new Map([[1, 2]])],
      [new Map([[1, 1]]), new Set([1])],
      [new Uint8Array([1]), new Int8Array([1])],
      [new Uint8Array([1]), new Uint8Array([1, 0])],
      [new (class Tags extends Set {})(), new Set()],
    ];
    expect(pairs.map(([a, b]) => core.sameContent(a, b) || core.sameContent(b, a))).toEqual([
      true,
      ...Array(6).fill(false),
    ]);
  });

  test('512 levels are compared and merged, and more are refused', () => {
    const nested = (depth, leaf) => range(depth).reduce((inner) => ({ inner }), leaf);
    expect(core.mergeFields(...[0, 1, 0].map((leaf) => nested(512, leaf)))).toEqual(nested(512, 1));
    expect(() => core.sameContent(nested(8000, 0), nested(8000, 0))).toThrow('nested deeper than 512 levels');
  });
});

describe('many pending edits of one row', () => {
  test.each([undefined, 'typing'])(
    'leave a flat heap when each is confirmed after the next, with merge key %s',
    (mergeKey) => {
      const map = new LinkedHashMap([[1, { title: '', votes: 0 }]]);
      const history = createHistory(map);
      let previous;
      const type = (count) => {
        for (const n of range(count)) {
          const edit = optimistic(() => map.set(1, { ...map.get(1), title: `t${n}` }), { mergeKey });
          if (n % 9 === 0) external(() => map.set(1, { title: 'theirs', votes: n }));
          previous?.confirm();
          previous = edit;
        }
      };
      type(2000);
      const before = heap();
      type(20_000);
      expect(heap() - before).toBeLessThan(2_000_000);
      expect([map.get(1).title, history.past.size]).toEqual(['t19999', mergeKey ? 1 : 100]);
    },
  );

  test.each([
    ['oldest first', (edits) => edits],
    ['newest first', (edits) => edits.reverse()],
    ['scattered', (edits) => edits.map((_, at) => edits[(at * 37) % edits.length])],
  ])('are reverted in linear time, %s', (_name, order) => {
    const readsFor = (count) => {
      let reads = 0;
      const row = (title, votes) =>
        Object.defineProperty({ votes }, 'title', { enumerable: true, get: () => ++reads && title });
      const map = new LinkedHashMap([[1, row('old', 0)]]);
      createHistory(map);
      const edits = range(count).map((n) => optimistic(() => map.set(1, row(`t${n}`, 0))));
      external(() => map.set(1, row('theirs', 1)));
      reads = 0;
      for (const edit of order(edits)) edit.revert();
      const total = reads;
      expect(map.get(1)).toEqual({ title: 'theirs', votes: 1 });
      return total;
    };
    expect(readsFor(1000) / readsFor(100)).toBeLessThan(13);
  });
});
