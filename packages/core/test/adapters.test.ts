import { describe, expect, test } from 'vitest';
import * as core from '../src/index.js';
import { ArrayList, batch, LinkedHashMap } from '../src/index.js';
import * as internal from '../src/internal/index.js';
import { external } from './support/rows.js';
import { rollBack, shadow } from './support/tools.js';

describe('afterBatch', () => {
  test('runs at once, or after the batch, also one that rolls back, and may then write externally', () => {
    const list = new ArrayList();
    const add = (item) => internal.afterBatch(() => external(() => list.add(item)));
    add('now');
    expect([...list]).toEqual(['now']);
    rollBack(() => {
      add('later');
      expect([list.size, internal.canWriteExternally()]).toEqual([1, false]);
    });
    expect([[...list], internal.canWriteExternally()]).toEqual([['now', 'later'], true]);
  });

  test('a task that asks for itself is stopped as a feedback loop', () => {
    const again = () => internal.afterBatch(again);
    expect(again).toThrow('feedback loop');
  });
});

test('watchWrites gives each call its records and batches before listeners, and its writes keep the origin', () => {
  const [map, list, log] = [new LinkedHashMap(), new ArrayList(), new ArrayList()];
  const history = core.createHistory([map, list]);
  const stop = internal.watchWrites([map, list], (writes) =>
    log.add(
      writes.map(({ collection, change, batch }) => [collection === map, change.type, batch.label, batch.origin]),
    ),
  );
  const follower = shadow(log);
  batch(
    () => {
      map.set(1, 1);
      rollBack(() => map.set(2, 2));
      list.add(1);
    },
    { label: 'Add' },
  );
  rollBack(() => list.add(2));
  history.undo();
  stop();
  list.add(3);
  expect([...log]).toEqual([
    [
      [true, 'insert', 'Add', undefined],
      [false, 'insert', 'Add', undefined],
    ],
    [
      [true, 'remove', undefined, 'undo'],
      [false, 'remove', undefined, 'undo'],
    ],
  ]);
  expect(follower.sets.map(({ origin, label }) => origin ?? label)).toEqual(['Add', 'undo']);
});

test('what a pending edit puts back on top is an echo, until the next edit or settlement', () => {
  const map = new LinkedHashMap([[1, 'old']]);
  const replica = core.createReplica(map, () => {});
  const edit = core.optimistic(() => map.set(1, 'mine'));
  const state = () => [replica.hasEdits, internal.isEcho(replica)];
  const receive = () => {
    replica.take();
    replica.receive([{ type: 'replace', index: 0, items: [[1, 'theirs']], previous: [[1, 'mine']] }]);
  };
  expect(state()).toEqual([true, false]);
  receive();
  expect([state(), internal.unsentChanges(replica).map(({ items }) => items)]).toEqual([[true, true], [[[1, 'mine']]]]);
  map.set(2, 'more');
  expect(state()).toEqual([true, false]);
  receive();
  edit.confirm();
  expect(state()).toEqual([true, false]);
});

test('reuseEqual keeps the objects of equal parts', () => {
  const previous = { a: { tags: new Set([1]) }, b: [1], c: { n: 1 } };
  const merged = internal.reuseEqual(previous, { ...structuredClone(previous), c: { n: 2 } });
  expect([merged.a === previous.a, merged.b === previous.b, merged.c]).toEqual([true, true, { n: 2 }]);
  expect(internal.reuseEqual(previous, structuredClone(previous))).toBe(previous);
});

test('watchReplacing hears each clear and reconcile of the whole, even one that changes nothing', () => {
  const list = new ArrayList([1, 2]);
  const heard = [];
  const stop = internal.watchReplacing(list, (key) => heard.push([key, internal.currentBatch().origin]));
  external(() => list.reconcile([1, 2], { key: String }));
  list.subList(0, 1).clear();
  list.reversed().clear();
  stop();
  list.clear();
  expect(heard).toEqual([
    [String, 'external'],
    [undefined, undefined],
  ]);
});

test('a first load can go beneath the pending edits, and end the undo steps alone', () => {
  const map = new LinkedHashMap([[1, { a: 0, b: 0 }]]);
  const history = core.createHistory(map);
  const edit = core.optimistic(() => map.set(1, { a: 1, b: 0 }).set(2, {}));
  map.set(1, { a: 1, b: 1 });
  const follower = shadow(map);
  expect([internal.contentsWithoutPending(map), follower.sets]).toEqual([[[1, { a: 0, b: 1 }]], []]);
  internal.forgetUndoSteps(map);
  expect([history.canUndo, edit.revert(), [...map]]).toEqual([false, undefined, [[1, { a: 0, b: 1 }]]]);
});

test("what a replica receives wins over a pending insert's fields, and not over a pending change", () => {
  const map = new LinkedHashMap();
  const replica = core.createReplica(map, () => {});
  core.optimistic(() => map.set(1, { done: false, title: 'a' }));
  core.optimistic(() => map.set(1, { done: false, title: 'mine' }));
  replica.take();
  expect(internal.isPendingInsert(replica, 1)).toBe(true);
  replica.receive([
    { type: 'replace', index: 0, items: [[1, { done: true, title: 'theirs' }]], previous: [map.at(0)] },
  ]);
  expect(map.get(1)).toEqual({ done: true, title: 'mine' });
});
