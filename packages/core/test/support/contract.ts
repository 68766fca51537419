import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as core from '../../src/index.js';
import { chooser, runs, shadow } from './tools.js';

export const REFUSED = { name: 'UnsupportedOperationError' };
/** As a model's result: whether the contents differ afterwards. */
export const CHANGED = Symbol();

export function moveIn(array, from, to) {
  array.splice(to, 0, ...array.splice(from, 1));
}

/** What every `Sequence` promises, read forward, reversed and twice reversed. */
export function checkSequence(sequence, expected) {
  for (const [side, items] of [
    [sequence, expected],
    [sequence.reversed(), expected.toReversed()],
  ]) {
    assert.deepEqual([[...side], side.toArray(), side.toJSON()], [items, items, items]);
    assert.deepEqual([side.size, side.isEmpty()], [items.length, items.length === 0]);
    for (const index of [0, 1, -1, 1.9, -0.5, NaN, items.length >> 1, items.length, -items.length - 1]) {
      assert.deepEqual(
        [side.at(index), side.slice(index), side.slice(1, index)],
        [items.at(index), items.slice(index), items.slice(1, index)],
      );
    }
  }
  assert.equal(sequence.reversed().reversed(), sequence);
  assert.equal(sequence.reversed(), sequence.reversed());
}

/**
 * Makes random calls on a subject and on an array, with and without listeners. `callsFor` lists the possible calls as
 * `[allowed, name, arguments, model]`; a model edits the array, and returns the result or throws the expected error.
 */
export function checkAgainstModel(subject, initialOf, callsFor, checkReads) {
  const numbers = fc.array(fc.nat(9999), { minLength: 211, maxLength: 211 });
  const property = fc.property(numbers, fc.boolean(), (seeds, observed) => {
    const choose = chooser(seeds);
    const model = initialOf(choose);
    const { sequence, root } = subject.build([...model]);
    const followers = observed ? [sequence, sequence.reversed(), root].map(shadow) : [];
    for (let step = 0; step < (subject.readOnly ? 6 : 30); step++) {
      const [allowed, name, args, run] = choose.pick(callsFor(model, choose));
      if (!sequence[name]) continue;
      const before = [...model];
      const { version } = sequence;
      const call = () => sequence[name](...args);
      if (!allowed) assert.throws(call, REFUSED, name);
      else {
        let expected;
        try {
          expected = { result: run() };
        } catch (error) {
          assert.throws(call, { name: error.name, message: new RegExp(`^${name}: `) });
        }
        if (expected?.result === CHANGED) assert.equal(call(), !core.sequenceEquals(before.flat(), model.flat()), name);
        else if (expected) assert.deepEqual(call(), expected.result, name);
      }
      const changed = !core.sequenceEquals(before.flat(), model.flat());
      assert.deepEqual([...sequence], model, name);
      assert.ok(changed ? sequence.version > version : sequence.version === version, `version after ${name}`);
      for (const follower of followers) assert.equal(follower.take().length, +changed, `notifications of ${name}`);
      if (observed)
        assert.deepEqual(
          followers.map(({ items }) => items),
          [model, model.toReversed(), [...root]],
        );
      // Reading by position builds an index, so some runs must go without.
      if (seeds[0] % 2 && step % 3 === 0) checkReads(sequence, model, choose);
    }
    checkReads(sequence, model, choose);
  });
  fc.assert(property, runs(subject.readOnly ? 5 : 20));
}

export function requireIndex(index, limit) {
  if (!Number.isInteger(index) || index < 0 || index >= limit) throw new RangeError();
}

export const anyIndex = (choose, size) =>
  choose.int(6) ? choose.int(size + 1) : choose.pick([-1, 0.5, NaN, size + 1]);
