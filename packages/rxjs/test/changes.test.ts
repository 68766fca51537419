import { ArrayList, applyChanges, batch, IllegalStateError, sorted, transaction } from '@sequenced/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { observeChanges, observeItems, observeSize, observeSlice } from '../src/index.js';
import { valuesOf } from './support.js';

const insert = (index, ...items) => ({ type: 'insert', index, items });
const recordsOf = (changeSets) => changeSets.map(({ changes }) => changes);
const replay = (changeSets) => applyChanges([], recordsOf(changeSets).flat());

test('the first change set is the items at the time of subscribing, as one insert', () => {
  const list = new ArrayList();
  const changes = observeChanges(list);
  const early = valuesOf(changes);
  list.addAll([1, 2]);
  expect(recordsOf(early)).toEqual([[insert(0)], [insert(0, 1, 2)]]);
  expect(valuesOf(changes)).toEqual([{ changes: [insert(0, 1, 2)], contentChanged: true, orderChanged: false }]);
});

test('initial: false gives later changes only', () => {
  const list = new ArrayList([1]);
  const values = valuesOf(observeChanges(list, { initial: false }));
  list.add(2);
  expect(recordsOf(values)).toEqual([[insert(1, 2)]]);
});

describe('the first emission and later changes neither overlap nor leave a gap', () => {
  test('for a subscriber that joins mid-batch', () => {
    const list = new ArrayList([1]);
    const values = batch(() => {
      list.add(2);
      const joined = valuesOf(observeChanges(list));
      list.add(3);
      return joined;
    });
    expect(recordsOf(values)).toEqual([[insert(0, 1, 2)], [insert(2, 3)]]);
  });

  test('for one that joins a transaction that is rolled back', () => {
    const list = new ArrayList([1]);
    let values = [];
    expect(() =>
      transaction(() => {
        list.add(2);
        values = valuesOf(observeChanges(list));
        throw new Error('undo it');
      }),
    ).toThrow('undo it');
    expect([replay(values.slice(0, 1)), replay(values)]).toEqual([[1, 2], [1]]);
  });

  test('for one that joins mid-delivery', () => {
    const list = new ArrayList();
    let values = [];
    const stop = list.subscribe(() => {
      stop();
      list.add(2);
      values = valuesOf(observeChanges(list));
      list.add(3);
    });
    list.add(1);
    expect(recordsOf(values)).toEqual([[insert(0, 1, 2)], [insert(2, 3)]]);
  });

  test('for one that writes during its first value, and during those that follow', () => {
    const list = new ArrayList([1]);
    const finished = [];
    valuesOf(observeChanges(list), ({ changes }, count) => {
      if (count === 1) list.add(2) && list.add(3);
      if (count === 2) list.add(4);
      finished.push(changes);
    });
    expect(finished).toEqual([[insert(0, 1)], [insert(1, 2)], [insert(2, 3)], [insert(3, 4)]]);
  });
});

test('a subscriber that writes for ever is stopped by core', () => {
  const list = new ArrayList();
  const errors = [];
  observeSize(list).subscribe({
    next() {
      try {
        list.add(0);
      } catch (error) {
        errors.push(error);
      }
    },
    error: (error) => errors.push(error),
  });
  expect(errors[0]).toBeInstanceOf(IllegalStateError);
  expect(list.size).toBeLessThan(110);
});

test('whenever subscribers join and write, they end up with the items and see no repeat', () => {
  const edit = fc.tuple(fc.constantFrom('addFirst', 'addLast', 'delete', 'pollFirst'), fc.nat(5));
  const action = fc.oneof(fc.record({ edit }), fc.record({ replies: fc.array(edit, { maxLength: 3 }) }));
  const property = fc.property(fc.array(fc.array(action, { maxLength: 3 })), (batches) => {
    const list = new ArrayList();
    const view = sorted(list);
    const apply = ([method, item]) => list[method](item);
    const subscribers = [];
    const act = ({ edit, replies }) => {
      if (edit) return apply(edit);
      const reply = (_, count) => replies[count - 1] && apply(replies[count - 1]);
      const observables = [observeChanges(view), observeItems(view), observeSlice(view, 1, 3)];
      return subscribers.push(observables.map((observable) => valuesOf(observable, reply)));
    };
    for (const actions of batches) {
      if (actions.length === 1) act(actions[0]);
      else batch(() => actions.map(act));
      const expected = list.toArray().sort();
      for (const [changeSets, arrays, windows] of subscribers) {
        expect([replay(changeSets), arrays.at(-1), windows.at(-1)]).toEqual([expected, expected, expected.slice(1, 3)]);
        for (const values of [arrays, windows]) expect(values.at(-2)).not.toEqual(values.at(-1));
      }
    }
  });
  fc.assert(property, { seed: 431, numRuns: 200 });
});
