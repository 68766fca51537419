import { describe, expect, test, vi } from 'vitest';
import * as core from '../src/index.js';
import {
  ArrayList,
  batch,
  createHistory,
  LinkedHashMap,
  LinkedHashSet,
  mergeFields,
  sameContent,
} from '../src/index.js';
import { external } from './support/rows.js';
import { collected, range, shadow } from './support/tools.js';

const heap = () => globalThis.gc() ?? process.memoryUsage().heapUsed;

describe('external batches', () => {
  test('change sets say their origin, through views too, and an ordinary one has no such field', () => {
    const list = new ArrayList([1]);
    const history = createHistory(list);
    const followers = [list, core.sorted(core.mapped(list.reversed(), String))].map(shadow);
    list.add(2);
    external(() => list.add(3));
    history.undo();
    history.redo();
    core.optimistic(() => list.add(4)).revert();
    for (const { sets } of followers) {
      expect(sets.map(({ origin }) => origin)).toEqual([undefined, 'external', 'undo', 'redo', undefined, 'revert']);
      expect('origin' in sets[0]).toBe(false);
    }
  });

  test('what listeners write on hearing of one is external too, and a listener may open one', () => {
    const [list, log, echo] = [new ArrayList(), new ArrayList(), new ArrayList()];
    const history = createHistory([log, echo]);
    list.subscribe(() => [external(() => echo.add(0)), log.add(0)]);
    const followers = [log, echo].map(shadow);
    external(() => list.add(1));
    expect(history.canUndo).toBe(false);
    list.add(2);
    expect(followers.map(({ sets }) => sets.map(({ origin }) => origin))).toEqual([
      ['external', undefined],
      ['external', 'external'],
    ]);
  });

  test("one inside the user's own is refused", () => {
    const body = vi.fn();
    expect(() => batch(() => core.transaction(body, { external: true }))).toThrow(core.IllegalStateError);
    expect(body).not.toHaveBeenCalled();
    external(() => batch(() => external(body)));
    expect(body).toHaveBeenCalledOnce();
  });
});

describe('undo among other writers', () => {
  test('takes back my key and my field, and keeps theirs', () => {
    const map = new LinkedHashMap([
      ['x', 0],
      ['row', { title: 'old', votes: 0 }],
    ]);
    const history = createHistory(map);
    map.set('x', 1);
    map.set('row', { title: 'new', votes: 0 });
    external(() => map.set('y', 9).set('row', { title: 'new', votes: 5 }));
    history.undo();
    history.undo();
    expect(map.toArray()).toEqual([
      ['x', 0],
      ['row', { title: 'old', votes: 5 }],
      ['y', 9],
    ]);
  });

  test('follows one of several equal items through the changes', () => {
    const list = new ArrayList(['a', 'b', 'a']);
    const history = createHistory(list);
    list.insert(1, 'a');
    external(() => [list.move(1, 3), list.addFirst('a')]);
    history.undo();
    expect(list.toArray().join('')).toBe('aaba');
    history.redo();
    expect(list.toArray().join('')).toBe('aabaa');
  });

  test('gives the survivors of a sort their old order, as one record', () => {
    const list = new ArrayList([4, 3, 1, 2, 0]);
    const history = createHistory(list);
    list.sort();
    external(() => [list.delete(3), list.add(9)]);
    const follower = shadow(list);
    history.undo();
    expect([follower.items, follower.changes().map(({ type }) => type)]).toEqual([[4, 1, 2, 0, 9], ['reorder']]);
  });

  test('passes over a step that has nothing left to do, also one whose own edits cancel out', () => {
    const set = new LinkedHashSet(['a']);
    const history = createHistory(set);
    set.add('b');
    set.add('c');
    external(() => set.delete('c'));
    batch(() => set.add('d') && set.delete('d'));
    expect([history.past.size, [...set]]).toEqual([1, ['a', 'b']]);
    expect([history.undo(), [...set], history.canUndo]).toEqual([true, ['a'], false]);
  });

  test('does nothing for a key that others removed, even if an earlier step of mine had removed it too', () => {
    const set = new LinkedHashSet(['a']);
    const history = createHistory(set);
    set.delete('a');
    set.add('a');
    external(() => set.delete('a'));
    expect([history.undo(), set.size]).toEqual([false, 0]);
  });

  test('a key that differs but compares equal comes back as it was', () => {
    const comparator = (a, b) => a.toLowerCase().localeCompare(b.toLowerCase());
    const [map, set] = [new core.TreeMap([['a', 1]], { comparator }), new core.TreeSet(['a'], { comparator })];
    const history = createHistory([map, set]);
    batch(() => [map.delete('a'), map.set('A', 2), set.clear(), set.add('A')]);
    history.undo();
    expect([map.toArray(), set.toArray()]).toEqual([[['a', 1]], ['a']]);
  });

  test('a set whose keys a reconcile swapped gets them back, and never holds one twice', () => {
    const set = new LinkedHashSet(
      [
        { id: 1, slot: 1 },
        { id: 2, slot: 2 },
      ],
      { key: ({ id }) => id },
    );
    const history = createHistory(set);
    const ids = () => set.toArray().map(({ id }) => set.has({ id }) && id);
    set.reconcile(
      [
        { id: 2, slot: 1 },
        { id: 3, slot: 2 },
      ],
      { key: ({ slot }) => slot },
    );
    history.undo();
    expect(ids()).toEqual([1, 2]);
    external(() => set.add({ id: 3, slot: 3 }));
    history.redo();
    expect(ids()).toEqual([2, 3]);
  });

  test('a bounded collection stays over its bound until the next new item', () => {
    const recent = new core.MruSet(['a', 'b'], { capacity: 2 });
    const history = createHistory(recent);
    recent.delete('b');
    external(() => recent.add('c'));
    history.undo();
    expect([...recent]).toEqual(['c', 'a', 'b']);
    recent.add('d');
    expect([...recent]).toEqual(['d', 'c']);
  });

  test('external edits leave nothing behind', () => {
    const list = new core.TreeList(range(1000).map((n) => ({ n })));
    const history = createHistory(list);
    for (const step of range(100)) list.move(step, 999 - step);
    const edits = range(10).map((at) => core.optimistic(() => list.set(at, { ...list.get(at), mine: true })));
    const churn = (count) => {
      for (let n = 0; n < count; n++) {
        external(() => (n % 2 ? list.move((n * 7) % 1000, (n * 13) % 1000) : list.set(n % 1000, { n })));
      }
    };
    churn(20_000);
    const before = heap();
    churn(100_000);
    expect(heap() - before).toBeLessThan(500_000);
    expect([history.past.size, edits.every(({ pending }) => pending)]).toEqual([100, true]);
  });
});

describe('mergeKey', () => {
  test('keystrokes with pushes between them are one step, in constant memory', () => {
    const map = new LinkedHashMap([[1, { title: '', votes: 0 }]]);
    const history = createHistory(map);
    const type = (count) => {
      for (const n of range(count)) {
        batch(() => map.set(1, { ...map.get(1), title: `t${n}` }), { mergeKey: 'title', label: 'Type' });
        external(() => map.set(1, { ...map.get(1), votes: n + 1 }));
      }
    };
    type(5000);
    const before = heap();
    type(30_000);
    expect(heap() - before).toBeLessThan(500_000);
    expect([history.past.toArray(), history.undo(), map.get(1)]).toEqual([
      [{ label: 'Type' }],
      true,
      { title: '', votes: 30_000 },
    ]);
  });

  test('another key, another edit or an undo ends the run', () => {
    const list = new ArrayList();
    const history = createHistory(list);
    const add = (mergeKey) => batch(() => list.add(0), { mergeKey });
    for (const mergeKey of ['a', 'a', 'b', undefined, undefined, 'b']) add(mergeKey);
    history.undo();
    history.redo();
    add('b');
    expect(history.past.size).toBe(6);
  });
});

test('history.add records a collection from then on, and holds it only through its steps', async () => {
  const history = createHistory([]);
  const reference = ((list) => {
    list.add(1);
    history.add(list);
    history.add(list.reversed());
    list.add({});
    expect([history.undo(), history.undo(), list.size, history.redo()]).toEqual([true, false, 1, true]);
    return new WeakRef(list.getLast());
  })(new ArrayList());
  expect(await collected([reference])).toBe(false);
  history.clear();
  expect(await collected([reference])).toBe(true);
  expect(() => history.add(core.listOf())).toThrow('add: the collection is read-only');
});

describe('keepEqual', () => {
  const rows = () => range(3).map((id) => ({ id, tags: ['a'], at: new Date(id) }));
  const key = ({ id }) => id;
  test.each([
    ['a list with a key', () => new ArrayList(rows()), (items) => items, { key }],
    ['a list without one', () => new ArrayList(rows()), (items) => items, {}],
    ['a set with a key', () => new LinkedHashSet(rows(), { key }), (items) => items, {}],
    ['a set without one', () => new LinkedHashSet(rows()), (items) => items, {}],
    [
      'a map',
      () => new LinkedHashMap(rows().map((row) => [row.id, row])),
      (items) => items.map((row) => [row.id, row]),
      {},
    ],
  ])('%s keeps its objects, and reports only what differs', (_name, create, shape, options) => {
    const collection = create();
    const [before, follower] = [collection.toArray(), shadow(collection)];
    expect([collection.reconcile(shape(rows()), { ...options, keepEqual: true }), follower.sets]).toEqual([false, []]);
    collection.reconcile(shape(rows().with(1, { id: 1 }).reverse()), { ...options, keepEqual: true });
    expect(follower.items.map((item) => before.indexOf(item))).toEqual([2, -1, 0]);
  });
});

describe('content and fields', () => {
  test('plain data is compared by content, and all else by identity', () => {
    const equal = [
      [
        { a: [1, { b: NaN }], c: new Date(1) },
        { c: new Date(1), a: [1, { b: NaN }] },
      ],
      [Object.create(null), {}],
    ];
    const different = [
      [{ a: undefined }, {}],
      [{ a: undefined }, { b: undefined }],
      [[], {}],
      [new WeakMap(), new WeakMap()],
      [[1], [1, 2]],
      [new Date(1), 1],
    ];
    expect(equal.map(([a, b]) => sameContent(a, b) && sameContent(b, a))).toEqual(equal.map(() => true));
    expect(different.map(([a, b]) => sameContent(a, b) || sameContent(b, a))).toEqual(different.map(() => false));
  });

  test('objects merge at any depth, and arrays are single values', () => {
    const base = { deep: { a: 0, b: 0 }, list: [0], gone: 0, both: 0 };
    const mine = { deep: { a: 1, b: 0 }, list: [0, 1], both: 1, added: 1 };
    const theirs = { deep: { a: 0, b: 2 }, list: [2, 0], gone: 0, both: 2 };
    expect(mergeFields(base, mine, theirs)).toEqual({ deep: { a: 1, b: 2 }, list: [0, 1], both: 1, added: 1 });
    expect(mergeFields(base, structuredClone(base), theirs)).toBe(theirs);
  });

  test('a field named __proto__ stays a field, and data that contains itself is refused', () => {
    const merged = mergeFields({}, JSON.parse('{"__proto__": {"a": 1}}'), { b: 2 });
    expect([Object.keys(merged), merged.a]).toEqual([['b', '__proto__'], undefined]);
    const loop = (n) => ((row) => Object.assign(row, { self: row }))({ n });
    expect(() => sameContent(loop(0), loop(0))).toThrow('a value contains itself, or is nested deeper than 512 levels');
    expect(() => mergeFields(loop(0), loop(1), loop(0))).toThrow('a value contains itself');
  });
});
