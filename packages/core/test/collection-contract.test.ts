import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import { NoSuchElementError, sequenceEquals } from '../src/index.js';
import {
  anyIndex,
  CHANGED,
  checkAgainstModel,
  checkSequence,
  moveIn,
  REFUSED,
  requireIndex,
} from './support/contract.js';
import { arrange, COLLECTIONS, valuesOf } from './support/subjects.js';
import { shadow, useTinyNodes } from './support/tools.js';

useTinyNodes();

const find = (array, value) => array.findIndex((item) => Object.is(item, value));
const findLast = (array, value) => array.findLastIndex((item) => Object.is(item, value));
const byText = (a, b) => String(a).localeCompare(String(b));

function callsOf(subject) {
  const { unique, ascending, linked, list, deque, flipped, newestFirst } = subject;
  const open = !subject.readOnly;
  const [adds, removes] = [open && subject.adds, open && subject.removes];
  return (model, choose) => {
    const value = choose.pick(valuesOf(subject));
    const other = choose.pick(valuesOf(subject));
    const values = choose.some(choose.pick([3, 3, 12]), () => choose.pick(valuesOf(subject)));
    const [i, j] = [anyIndex(choose, model.length), anyIndex(choose, model.length)];
    const become = (items) => {
      model.splice(0, model.length, ...items);
      return CHANGED;
    };
    const without = (items) => (unique ? model.filter((item) => !items.includes(item)) : model);
    const addAll = (items) => {
      if (!linked) return become(arrange(subject, [...model, ...items]));
      const fresh = [...new Set(items)].filter((item) => newestFirst || !model.includes(item));
      const rest = flipped ? without(fresh).toReversed() : without(fresh);
      const whole = newestFirst ? [...fresh, ...rest] : [...rest, ...fresh];
      return become(flipped ? whole.toReversed() : whole);
    };
    const deleteAt = (index) => become(model.filter((_, at) => at !== index));
    const required = (take) => () => {
      if (model.length === 0) throw new NoSuchElementError();
      return take();
    };
    const indexed = (limit, run) => () => {
      requireIndex(i, limit);
      return run();
    };
    const nextTo = (offset) => () => {
      if (!model.includes(value) || !model.includes(other)) throw new NoSuchElementError();
      if (Object.is(value, other)) return false;
      const rest = without([value]);
      return become(rest.toSpliced(find(rest, other) + offset, 0, value));
    };
    const first = () => become([value, ...without([value])]);
    const last = () => become([...without([value]), value]);
    const calls = [
      [adds, 'add', [value], () => addAll([value])],
      [adds, 'addAll', [values], () => addAll(values)],
      [adds, 'addAll', [values.values()], () => addAll(values)],
      [adds && !ascending, 'addFirst', [value], first],
      [adds && !ascending, 'addLast', [value], last],
      [removes, 'delete', [value], () => deleteAt(find(model, value))],
      [removes, 'removeFirst', [], required(() => model.shift())],
      [removes, 'removeLast', [], required(() => model.pop())],
      [removes, 'pollFirst', [], () => model.shift()],
      [removes, 'pollLast', [], () => model.pop()],
      [removes, 'removeAll', [values], () => become(model.filter((item) => !values.includes(item)))],
      [removes, 'retainAll', [values], () => become(model.filter((item) => values.includes(item)))],
      [removes, 'removeIf', [(item) => item % 2], () => become(model.filter((item) => !(item % 2)))],
      [removes, 'clear', [], () => become([])],
    ];
    if (deque) {
      calls.push(
        [adds, 'offerFirst', [value], first],
        [adds, 'offerLast', [value], last],
        [removes, 'removeLastOccurrence', [value], () => deleteAt(findLast(model, value))],
      );
    }
    if (list || linked) {
      const move = () => {
        requireIndex(j, model.length);
        moveIn(model, i, j);
        return CHANGED;
      };
      const sorted = () =>
        model
          .map((item) => [item])
          .sort(([a], [b]) => byText(a, b))
          .flat();
      calls.push(
        [open, 'move', [i, j], indexed(model.length, move)],
        [open, 'sort', [byText], () => become(sorted())],
        [open, 'reconcile', [values], () => become(arrange(subject, values))],
      );
    }
    if (linked) {
      calls.push(
        [open, 'insert', [i, value], indexed(model.length + 1, () => become(without([value]).toSpliced(i, 0, value)))],
        [open, 'moveBefore', [value, other], nextTo(0)],
        [open, 'moveAfter', [value, other], nextTo(1)],
      );
    }
    if (list) {
      const removeRange = () => {
        requireIndex(j - i, model.length - i + 1);
        return become(model.toSpliced(i, j - i));
      };
      const swap = (item) => (Object.is(item, value) ? other : item);
      calls.push(
        [true, 'get', [i], indexed(model.length, () => model[i])],
        [true, 'peek', [i], indexed(model.length, () => model.at(-1 - i))],
        [true, 'top', [], required(() => model.at(-1))],
        [open, 'set', [i, value], indexed(model.length, () => model.splice(i, 1, value)[0])],
        [open, 'insert', [i, value], indexed(model.length + 1, () => void model.splice(i, 0, value))],
        [open, 'insertAll', [i, values], indexed(model.length + 1, () => become(model.toSpliced(i, 0, ...values)))],
        [open, 'removeAt', [i], indexed(model.length, () => model.splice(i, 1)[0])],
        [open, 'removeRange', [i, j], indexed(model.length + 1, removeRange)],
        [open, 'replaceAll', [swap], () => become(model.map(swap))],
        [open, 'push', [value], () => void model.push(value)],
        [open, 'pop', [], required(() => model.pop())],
      );
    }
    return calls;
  };
}

function checkReads(subject, collection, model) {
  checkSequence(collection, model);
  for (const value of valuesOf(subject)) {
    const found = [collection.has(value), collection.indexOf(value), collection.lastIndexOf(value)];
    assert.deepEqual(found, [model.includes(value), find(model, value), findLast(model, value)]);
  }
  assert.deepEqual([collection.peekFirst(), collection.peekLast()], [model[0], model.at(-1)]);
  if (model.length > 0) assert.deepEqual([collection.getFirst(), collection.getLast()], [model[0], model.at(-1)]);
  else for (const name of ['getFirst', 'getLast']) assert.throws(() => collection[name](), NoSuchElementError);
  assert.ok(collection.containsAll(model) && sequenceEquals(collection, model));
  assert.ok(collection.equals(subject.build(model).sequence));
  assert.equal(collection.equals(subject.build(model.slice(1)).sequence), model.length === 0);
  assert.equal(String(collection), `[${model.map(String).join(', ')}]`);

  const visited = [];
  collection.forEach((item) => {
    visited.push(item);
  });
  const cursor = collection.listIterator(model.length);
  while (cursor.hasPrevious()) visited.push(cursor.previous());
  assert.deepEqual(visited, [...model, ...model.toReversed()]);
}

describe.each(COLLECTIONS.map((subject) => [subject.name, subject]))('%s', (_name, subject) => {
  const sample = (count) => arrange(subject, valuesOf(subject).slice(0, count));

  test('agrees with an array, and its records replay', () => {
    const initialOf = (choose) =>
      arrange(
        subject,
        choose.some(10, () => choose.pick(valuesOf(subject))),
      );
    checkAgainstModel(subject, initialOf, callsOf(subject), (collection, model) =>
      checkReads(subject, collection, model),
    );
  });

  test('reads with no, one and two items', () => {
    for (const count of [0, 1, 2]) checkReads(subject, subject.build(sample(count)).sequence, sample(count));
  });

  if (subject.readOnly) {
    test('refuses even writes that would change nothing, and those of its iterator', () => {
      const { sequence } = subject.build([]);
      for (const name of ['clear', 'pollFirst', 'removeLast']) assert.throws(() => sequence[name](), REFUSED);
      for (const name of ['addAll', 'removeAll', 'retainAll']) assert.throws(() => sequence[name]([]), REFUSED);
      const cursor = subject.build(sample(2)).sequence.listIterator();
      const item = cursor.next();
      for (const name of ['remove', 'set', 'add']) assert.throws(() => cursor[name](item), REFUSED);
    });
    return;
  }

  test('removes through its iterator', () => {
    const items = sample(5);
    const { sequence } = subject.build(items);
    const follower = shadow(sequence);
    const cursor = sequence.listIterator();
    assert.throws(() => cursor.remove(), { name: 'IllegalStateError' });
    for (let index = 0; cursor.hasNext(); index++) {
      assert.deepEqual(cursor.next(), items[index]);
      if (index % 2 === 0) cursor.remove();
    }
    assert.throws(() => cursor.next(), NoSuchElementError);
    assert.deepEqual(
      follower.items,
      items.filter((_, index) => index % 2),
    );
  });

  test('is unchanged by a callback or an iterable that throws half-way', () => {
    const items = sample(2);
    const { sequence } = subject.build(items);
    const follower = shadow(sequence);
    const failure = new Error('half-way');
    function* failing() {
      yield* valuesOf(subject);
      throw failure;
    }
    const secondFails = (item) => {
      if (Object.is(item, items[1])) throw failure;
      return items[1] || true;
    };
    const calls = [
      () => sequence.removeIf(secondFails),
      () => sequence.removeAll(failing()),
      () => sequence.retainAll(failing()),
    ];
    if (subject.adds) calls.push(() => sequence.addAll(failing()));
    if (subject.moves)
      calls.push(
        () => sequence.reconcile(failing()),
        () => sequence.sort(() => secondFails(items[1])),
      );
    if (subject.list) calls.push(() => sequence.replaceAll(secondFails));
    for (const call of calls) assert.throws(call, failure);
    assert.deepEqual([[...sequence], follower.sets], [items, []]);
  });

  if (!subject.adds) return;
  test('can add itself and its reverse', () => {
    const items = sample(3);
    const { sequence } = subject.build(items);
    const follower = shadow(sequence);
    sequence.addAll(sequence);
    sequence.addAll(sequence.reversed());
    const doubled = [...items, ...items];
    if (subject.newestFirst) assert.deepEqual(new Set(sequence), new Set(items));
    else assert.deepEqual([...sequence], subject.unique ? items : [...doubled, ...doubled.toReversed()]);
    assert.deepEqual(follower.items, [...sequence]);
  });
});
