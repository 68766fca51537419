import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { SOURCE } from '../src/collections/brand.js';
import * as core from '../src/index.js';
import { ArrayList, batch, createHistory, LinkedHashSet, transaction } from '../src/index.js';
import { arrange, COLLECTIONS, valuesOf } from './support/subjects.js';
import { range, rollBack, runs, shadow } from './support/tools.js';

describe('transaction', () => {
  test('restores several collections, with order, evicted items and settings, and notifies nobody', () => {
    const recent = new core.MruSet([1, 2, 3], { capacity: 3 });
    const list = new ArrayList([3, 1, 2]);
    const followers = [shadow(recent), shadow(list)];
    rollBack(() => {
      recent.add(4);
      recent.setCapacity(1);
      list.sort();
      core.setEvictionPolicy(list, core.keepLast(1));
    });
    expect([[...recent], recent.capacity, [...list], followers.flatMap(({ sets }) => sets)]).toEqual([
      [1, 2, 3],
      3,
      [3, 1, 2],
      [],
    ]);
    list.add(4);
    expect(list.size).toBe(4);
  });

  test('nests: an inner failure keeps the outer edits, and an outer one takes back both', () => {
    const list = new ArrayList();
    const follower = shadow(list);
    transaction(() => {
      list.add(1);
      rollBack(() => list.add(2));
      list.add(3);
    });
    rollBack(() => transaction(() => list.add(4)));
    expect(follower.changes().map(({ items }) => items)).toEqual([[1], [3]]);
  });

  test('a listener that joined half-way hears of the reversal', () => {
    const list = new ArrayList();
    let late;
    rollBack(() => {
      list.add(1);
      late = shadow(list);
    });
    expect([late.items, late.sets.length]).toEqual([[], 1]);
  });

  test('a version seen inside never comes back with other contents', () => {
    const list = new ArrayList();
    let inside;
    rollBack(() => {
      list.add(1);
      inside = list.version;
    });
    list.add(2);
    expect(list.version).toBeGreaterThan(inside);
  });

  test('leaves sub-lists, and views of them, valid', () => {
    const list = new ArrayList(range(6));
    const middle = list.subList(1, 4);
    const view = core.mapped(core.sorted(middle), (n) => n);
    const follower = shadow(view);
    rollBack(() => {
      middle.add(9);
      list.set(2, 7);
      expect([...view]).toEqual([1, 3, 7, 9]);
      list.clear();
    });
    middle.removeFirst();
    expect(follower.items).toEqual([2, 3]);
  });
});

describe('createHistory', () => {
  const writableSubjects = COLLECTIONS.filter((subject) => !subject.readOnly);

  test('undo and redo walk through exactly the earlier contents of any collection', () => {
    const property = fc.property(fc.constantFrom(...writableSubjects), fc.array(fc.nat(99)), (subject, picks) => {
      const values = valuesOf(subject);
      const { sequence, root } = subject.build(arrange(subject, values));
      const history = createHistory([sequence]);
      const states = [[...root]];
      for (const pick of picks) {
        const value = values[pick % values.length];
        const edited =
          pick < 50 && subject.adds
            ? sequence.add(value)
            : pick < 70 && subject.moves
              ? sequence.reconcile([...sequence].reverse())
              : sequence.delete(value);
        if (edited) states.push([...root]);
      }
      const walk = (step) => states.slice(1).map(() => step() && [...root]);
      expect([walk(history.undo), history.undo()]).toEqual([states.toReversed().slice(1), false]);
      expect([walk(history.redo), history.redo()]).toEqual([states.slice(1), false]);
    });
    fc.assert(property, runs(300));
  });

  test('brings an evicted item back in its place, and runs no policy', () => {
    const list = new ArrayList(['a', 'b']);
    const history = createHistory([list]);
    core.setEvictionPolicy(list, core.keepLast(2));
    list.add('c');
    core.setEvictionPolicy(list, core.keepLast(1));
    history.undo();
    history.undo();
    expect([...list]).toEqual(['a', 'b']);
    history.redo();
    expect([...list]).toEqual(['b', 'c']);
  });

  test('one undo reverts a batch that moved an item between two collections', () => {
    const [queue, played] = [new LinkedHashSet([1, 2]), new core.ArrayDeque()];
    const history = createHistory([queue, played]);
    batch(() => batch(() => played.add(queue.removeFirst()), { label: 'inner' }), { label: 'Play' });
    const sizes = [];
    queue.subscribe(() => sizes.push(queue.size + played.size));
    expect([...history.past]).toEqual([{ label: 'Play' }]);
    history.undo();
    expect([[...queue], [...played], sizes, [...history.future]]).toEqual([[1, 2], [], [2], [{ label: 'Play' }]]);
  });

  test('keeps to its limit, empties the future on an edit, and can be watched', () => {
    const list = new ArrayList();
    const history = createHistory([list], { limit: 2 });
    const [past, future] = [shadow(history.past), shadow(history.future)];
    for (const label of ['a', 'b', 'c']) batch(() => list.add(label), { label });
    expect([history.undo(), history.undo(), history.undo(), [...list]]).toEqual([true, true, false, ['a']]);
    expect(future.items).toEqual([{ label: 'b' }, { label: 'c' }]);
    list.add('d');
    expect([history.canUndo, history.canRedo, past.items.length, future.items]).toEqual([true, false, 1, []]);
    expect(() => history.past.clear()).toThrow(core.UnsupportedOperationError);
    history.dispose();
    list.add('e');
    expect(history.canUndo).toBe(false);
  });

  test('a rollback leaves no step, and an undo inside a batch takes back its edits so far', () => {
    const list = new ArrayList();
    const history = createHistory([list]);
    rollBack(() => list.add(1));
    expect(history.canUndo).toBe(false);
    batch(() => list.add(2) && history.undo());
    expect([[...list], history.redo(), [...list]]).toEqual([[], true, [2]]);
  });

  test('an edit that is not undoable makes no step, and drops the steps that it spoils', () => {
    const [a, b] = [new ArrayList(), new ArrayList()];
    const history = createHistory([a, b]);
    a.add(1);
    b.add(1);
    batch(() => a.reconcile([7, 8]), { undoable: false });
    expect([history.undo(), history.undo(), [...a], [...b]]).toEqual([true, false, [7, 8], []]);
  });

  test("a listener's writes belong to the step that it heard of, so undo gets past them", () => {
    const list = new ArrayList([2, 3]);
    const history = createHistory([list]);
    list.subscribe(() => list.sort());
    list.add(1);
    list.add(0);
    expect([history.undo(), history.undo(), history.undo(), [...list]]).toEqual([true, true, false, [2, 3]]);
    expect([history.redo(), [...list]]).toEqual([true, [1, 2, 3]]);
  });

  test('an array list is copied for an undo or a rollback only when its edits are scattered', () => {
    const list = new ArrayList(range(5000));
    const history = createHistory([list]);
    const copy = vi.spyOn(list[SOURCE], 'toArray');
    batch(() => range(100).map((n) => list.add(n) && list.set(2500, n)));
    history.undo();
    expect(copy).not.toHaveBeenCalled();
    list.removeIf((n) => n % 2);
    history.undo();
    rollBack(() => list.removeIf((n) => n % 3));
    expect([copy.mock.calls.length, [...list]]).toEqual([10, range(5000)]);
  });

  test('refuses what it could not write to, and a bad limit', () => {
    expect(() => createHistory([core.listOf(1)])).toThrow(core.UnsupportedOperationError);
    expect(() => createHistory([[1]])).toThrow(TypeError);
    expect(() => createHistory([], { limit: -1 })).toThrow(RangeError);
  });

  test('a hundred steps on a million items take memory for the steps only', () => {
    const list = new core.TreeList(range(1e6));
    const heap = () => globalThis.gc() ?? process.memoryUsage().heapUsed;
    const before = heap();
    const history = createHistory([list]);
    for (const step of range(100)) list.move(step * 9000, step + 1);
    // One copy of the list would be 8 MB.
    expect(heap() - before).toBeLessThan(1e6);
    expect(history.past.size).toBe(100);
  });
});
