import { describe, expect, test, vi } from 'vitest';
import { SOURCE } from '../src/collections/brand.js';
import * as core from '../src/index.js';
import { ArrayList, applyChanges, batch, invertChanges, LinkedHashMap, LinkedHashSet } from '../src/index.js';
import { range, rollBack, shadow, thrownBy } from './support/tools.js';

const insert = (index, ...items) => ({ type: 'insert', index, items });
const fail = (error) => () => {
  throw error;
};

describe('rule 1: replay', () => {
  test.each([3, 200])('%i edits apply to an array or a list, and their inverse leads back', (count) => {
    const list = new ArrayList(range(20));
    const follower = shadow(list);
    batch(() => {
      for (const step of range(count)) {
        list.insertAll(step % 7, [step, -step - 1]);
        list.move(step % 5, 9);
        list.set(step % 11, step + 1000);
        list.removeAt(3);
      }
      list.sort();
    });
    const changes = structuredClone(follower.changes());
    for (const target of [
      range(20),
      new core.TreeList(range(20)),
      new core.IntArrayList(range(20)).reversed().reversed(),
    ]) {
      expect([...applyChanges(target, changes)]).toEqual([...list]);
      expect([...applyChanges(target, invertChanges(changes))]).toEqual(range(20));
    }
  });

  test.each([
    [insert(9, 1), RangeError],
    [{ type: 'remove', index: 2, items: [1, 2], evicted: false }, RangeError],
    [{ type: 'move', from: 0, to: 3, item: 1 }, RangeError],
    [{ type: 'reorder', index: 0, order: [1, 1] }, RangeError],
    [{ type: 'reset' }, TypeError],
    [null, TypeError],
  ])('a record that does not fit stops all of them: %j', (bad, error) => {
    for (const target of [[1, 2], new ArrayList([1, 2])]) {
      expect(() => applyChanges(target, [insert(0, 0), bad])).toThrow(error);
      expect([...target]).toEqual([1, 2]);
    }
  });
});

describe('rule 2: small', () => {
  test('a move is one move, a sort one reorder, a range edit one record', () => {
    const list = new ArrayList([3, 1, 2, 9]);
    const follower = shadow(list);
    list.move(0, 2);
    list.sort((a, b) => b - a);
    list.removeRange(1, 3);
    list.insertAll(1, [7, 8]);
    list.replaceAll((n) => (n === 9 ? n : -n));
    expect(follower.take()).toEqual([
      { changes: [{ type: 'move', from: 0, to: 2, item: 3 }], contentChanged: false, orderChanged: true },
      { changes: [{ type: 'reorder', index: 0, order: [3, 2, 1, 0] }], contentChanged: false, orderChanged: true },
      {
        changes: [{ type: 'remove', index: 1, items: [3, 2], evicted: false }],
        contentChanged: true,
        orderChanged: false,
      },
      { changes: [insert(1, 7, 8)], contentChanged: true, orderChanged: false },
      {
        changes: [{ type: 'replace', index: 1, items: [-7, -8, -1], previous: [7, 8, 1] }],
        contentChanged: true,
        orderChanged: false,
      },
    ]);
  });

  test.each(['ArrayList', 'ArrayDeque', 'TreeList', 'LinkedList', 'IntArrayList', 'LinkedHashSet', 'TreeSet'])(
    'a million items go into a %s and out again as one record each',
    (name) => {
      const collection = new core[name]();
      const lengths = [];
      collection.subscribe(({ changes }) => lengths.push(changes.map((change) => change.items.length)));
      collection.addAll(range(1e6));
      expect(collection.at(654_321)).toBe(654_321);
      collection.clear();
      expect(lengths).toEqual([[1e6], [1e6]]);
    },
  );

  test('a million entries go into a map, and a million items into an array', () => {
    const map = new LinkedHashMap();
    const copy = [];
    map.sequencedKeySet().subscribe(({ changes }) => applyChanges(copy, changes));
    map.putAll(range(1e6).map((key) => [key, 0]));
    expect([copy.length, copy[999_999], map.indexOf(777_777)]).toEqual([1e6, 999_999, 777_777]);
  });

  test('a record does not share the array that the caller passed', () => {
    const list = new ArrayList();
    const follower = shadow(list);
    const items = [1, 2];
    list.addAll(items);
    items.length = 0;
    expect(follower.changes()).toEqual([insert(0, 1, 2)]);
  });
});

describe('rule 3: once, afterwards', () => {
  test('nested batches give one change set, when every collection is up to date', () => {
    const [a, b] = [new ArrayList(), new LinkedHashSet()];
    const doubled = core.mapped(b, (n) => n * 2);
    const seen = [];
    a.subscribe(({ changes }) => seen.push([changes.length, [...doubled]]));
    const result = batch(() => {
      a.add(1);
      batch(() => a.add(2));
      b.add(a.size);
      expect(seen).toEqual([]);
      return 'result';
    });
    expect([result, seen]).toEqual(['result', [[2, [4]]]]);
  });

  test('an async function is refused before it runs, and a returned promise afterwards', () => {
    const list = new ArrayList();
    for (const run of [batch, core.transaction]) {
      expect(() => run(async () => list.add(1))).toThrow(TypeError);
      expect(() => run(() => Promise.resolve())).toThrow(/async/);
    }
    expect(list.size).toBe(0);
  });
});

describe('rule 4: in order', () => {
  test("a listener's writes reach everybody after the current changes, one change set a call", () => {
    const list = new ArrayList();
    const before = shadow(list);
    list.subscribe(() => list.size === 1 && list.add('b') && list.add('c'));
    const after = shadow(list);
    list.add('a');
    for (const { sets } of [before, after]) {
      expect(sets.map((set) => set.changes)).toEqual([[insert(0, 'a')], [insert(1, 'b')], [insert(2, 'c')]]);
    }
  });

  test.each([1, 3])('a feedback loop of %i listeners is stopped, and followers stay in step', (count) => {
    const list = new ArrayList();
    const stops = range(count).map(() => list.subscribe(() => list.add(0)));
    const follower = shadow(list);
    expect(() => list.add(0)).toThrow(core.IllegalStateError);
    if (count === 1) expect(list.size).toBe(101);
    for (const stop of stops) stop();
    list.add(1);
    expect(follower.items).toEqual([...list]);
  });
});

describe('rule 5: joining and leaving', () => {
  test('a listener that joins mid-batch gets only what follows, also through a view', () => {
    const list = new ArrayList();
    const view = core.filtered(list, () => true);
    const early = shadow(view);
    const late = batch(() => {
      list.add(1);
      const followers = [shadow(list), shadow(view)];
      list.add(2);
      return followers;
    });
    expect(early.changes()).toEqual([insert(0, 1), insert(1, 2)]);
    for (const follower of late) expect(follower.changes()).toEqual([insert(1, 2)]);
  });

  test('one that joins mid-delivery misses that delivery, and one that leaves gets nothing more', () => {
    const list = new ArrayList();
    let joined;
    list.subscribe(() => {
      joined ??= shadow(list);
      leaver.stop();
    });
    const leaver = shadow(list);
    list.add(1);
    list.add(2);
    expect([leaver.sets, joined.changes()]).toEqual([[], [insert(1, 2)]]);
  });

  test('one function subscribed twice is two listeners, and leaving twice is harmless', () => {
    const list = new ArrayList();
    const listener = vi.fn();
    const stop = list.subscribe(listener);
    list.subscribe(listener);
    list.add(1);
    stop();
    stop();
    list.add(2);
    expect(listener).toHaveBeenCalledTimes(3);
  });
});

describe('rule 6: a throwing listener', () => {
  test('stops no other; the edit stands and the writer gets the errors', () => {
    const list = new ArrayList();
    const [first, second] = [new Error('first'), new Error('second')];
    list.subscribe(fail(first));
    const follower = shadow(list);
    expect(thrownBy(() => list.add(1))).toBe(first);
    list.subscribe(fail(second));
    const error = thrownBy(() => list.add(2));
    expect(error).toBeInstanceOf(AggregateError);
    expect([error.errors, follower.items]).toEqual([
      [first, second],
      [1, 2],
    ]);
  });

  test('a throwing batch keeps and delivers its edits, and its error comes first', () => {
    const list = new ArrayList();
    const follower = shadow(list);
    const [own, other] = [new Error('batch'), new Error('listener')];
    const attempt = () => batch(() => list.add(1) && fail(own)());
    expect(thrownBy(attempt)).toBe(own);
    list.subscribe(fail(other));
    expect([thrownBy(attempt).errors, follower.items]).toEqual([
      [own, other],
      [1, 1],
    ]);
  });
});

describe('rule 8: free when unused', () => {
  test('an unobserved map builds no record and no index, also after its last listener left', () => {
    const map = new LinkedHashMap(range(500).map((key) => [key, key]));
    map
      .reversed()
      .sequencedValues()
      .subscribe(() => {})();
    const publish = vi.spyOn(map[SOURCE].feed, 'send');
    map.putFirst(250, 'x').valueOf();
    map.moveAfter(3, 400);
    map.delete(7);
    map.pollLastEntry();
    map.sequencedKeySet().removeIf((key) => key % 9 === 0);
    map.slice(0, 10);
    expect([publish.mock.calls, map[SOURCE].data.index]).toEqual([[], undefined]);
  });
});

test.each(['ArrayDeque', 'ArrayList', 'DoubleArrayList'])(
  'amid direct edits of an %s, no version, loop, listener, policy or rollback misses one',
  (name) => {
    const afterDirectEdits = (check) => {
      const list = new core[name]([1]);
      for (const item of [2, 3, 4]) list.add(item);
      check(list);
    };
    afterDirectEdits((list) => {
      const { version } = list;
      list.add(5);
      expect(list.version).toBeGreaterThan(version);
    });
    afterDirectEdits((list) => {
      const loop = list[Symbol.iterator]();
      list.add(5);
      expect(() => loop.next()).toThrow(core.ConcurrentModificationError);
    });
    afterDirectEdits((list) => {
      const follower = shadow(list);
      list.add(5);
      expect(follower.items).toEqual([1, 2, 3, 4, 5]);
    });
    afterDirectEdits((list) => {
      core.setEvictionPolicy(list, core.keepLast(4));
      list.add(5);
      expect([...list]).toEqual([2, 3, 4, 5]);
    });
    afterDirectEdits((list) => {
      rollBack(() => list.add(5));
      expect([...list]).toEqual([1, 2, 3, 4]);
    });
  },
);
