import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import { NoSuchElementError } from '../src/index.js';
import {
  anyIndex,
  CHANGED,
  checkAgainstModel,
  checkSequence,
  moveIn,
  REFUSED,
  requireIndex,
} from './support/contract.js';
import { arrange, MAPS, valuesOf } from './support/subjects.js';
import { shadow, useTinyNodes } from './support/tools.js';

useTinyNodes();

const keyOf = ([key]) => key;
const find = (model, key) => model.findIndex((entry) => Object.is(entry[0], key));
const anyEntry = (subject, choose) => [choose.pick(valuesOf(subject)), choose.pick([0, 1, undefined, NaN])];
const byKeyText = ([a], [b]) => String(a).localeCompare(String(b));

function callsOf(subject) {
  const open = !subject.readOnly;
  return (model, choose) => {
    const [key, value] = anyEntry(subject, choose);
    const [anchor] = anyEntry(subject, choose);
    const entries = choose.some(choose.pick([3, 12]), () => anyEntry(subject, choose));
    const [i, j] = [anyIndex(choose, model.length), anyIndex(choose, model.length)];
    const old = model[find(model, key)]?.[1];
    const present = find(model, key) >= 0;
    const rest = () => model.filter((entry) => !Object.is(entry[0], key));
    const become = (next, result = CHANGED) => {
      model.splice(0, model.length, ...next);
      return result;
    };
    const giving = (next, result) => {
      become(next);
      return result;
    };
    const put = (entry) => {
      const at = find(model, entry[0]);
      if (at >= 0 && !subject.accessOrder) model[at] = entry;
      else {
        const others = model.filter((_, index) => index !== at);
        become(arrange(subject, subject.flipped ? [entry, ...others] : [...others, entry], keyOf));
      }
    };
    const getOrPut = () => {
      put([key, present ? old : value]);
      return present ? old : value;
    };
    const nextTo = (offset) => () => {
      if (!present || find(model, anchor) < 0) throw new NoSuchElementError();
      return Object.is(key, anchor) ? false : become(rest().toSpliced(find(rest(), anchor) + offset, 0, [key, old]));
    };
    const calls = [
      [true, 'get', [key], () => (open && present ? getOrPut() : old)],
      [open, 'put', [key, value], () => put([key, value]) ?? old],
      [open, 'putAll', [entries], () => entries.forEach(put) ?? CHANGED],
      [open, 'getOrInsert', [key, value], getOrPut],
      [open, 'getOrInsertComputed', [key, () => value], getOrPut],
      [open && subject.linked, 'putFirst', [key, value], () => giving([[key, value], ...rest()], old)],
      [open && subject.linked, 'putLast', [key, value], () => giving([...rest(), [key, value]], old)],
      [open, 'delete', [key], () => become(rest())],
      [open, 'pollFirstEntry', [], () => model.shift()],
      [open, 'pollLastEntry', [], () => model.pop()],
      [open, 'clear', [], () => become([])],
    ];
    if (!subject.linked) return calls;
    const insert = () => requireIndex(i, model.length + 1) ?? become(rest().toSpliced(i, 0, [key, value]));
    const move = () => requireIndex(i, model.length) ?? requireIndex(j, model.length) ?? moveIn(model, i, j) ?? CHANGED;
    return calls.concat([
      [open, 'insert', [i, key, value], insert],
      [open, 'move', [i, j], move],
      [open, 'moveBefore', [key, anchor], nextTo(0)],
      [open, 'moveAfter', [key, anchor], nextTo(1)],
      [open, 'sort', [byKeyText], () => become(model.toSorted(byKeyText))],
      [open, 'reconcile', [entries], () => become([...new Map(entries)])],
    ]);
  };
}

function checkReads(subject, map, model) {
  checkSequence(map, model);
  checkSequence(map.sequencedEntrySet(), model);
  const native = new Map(model);
  for (const key of valuesOf(subject)) {
    assert.deepEqual(
      [map.has(key), map.peek(key), map.indexOf(key)],
      [native.has(key), native.get(key), find(model, key)],
    );
    assert.equal(map.sequencedEntrySet().indexOf([key, native.get(key)]), find(model, key));
    assert.equal(map.sequencedEntrySet().has([key, 'other']), false);
  }
  assert.deepEqual(
    [[...map.keys()], [...map.values()], [...map.entries()]],
    [[...native.keys()], [...native.values()], model],
  );
  assert.deepEqual([map.firstEntry(), map.lastEntry()], [model[0], model.at(-1)]);
  const visited = [];
  map.forEach((value, key, self) => {
    visited.push([key, self === map ? value : self]);
  });
  assert.deepEqual(visited, model);
  assert.ok(map.equals(native) && map.equals(map.reversed()) && !map.equals(new Map([...model, ['x', 1]])));
  assert.equal(String(map), `{${model.map(([key, value]) => `${key}=${value}`).join(', ')}}`);
}

describe.each(MAPS.map((subject) => [subject.name, subject]))('%s', (_name, subject) => {
  const sample = (count) =>
    arrange(
      subject,
      [
        [1, 'a'],
        [2, 'b'],
        [3, 'c'],
      ].slice(0, count),
      keyOf,
    );

  test('agrees with an array of entries, and its records replay', () => {
    const initialOf = (choose) =>
      arrange(
        subject,
        choose.some(10, () => anyEntry(subject, choose)),
        keyOf,
      );
    checkAgainstModel(subject, initialOf, callsOf(subject), (map, model) => checkReads(subject, map, model));
  });

  test('reads with no, one and two entries', () => {
    for (const count of [0, 1, 2]) checkReads(subject, subject.build(sample(count)).sequence, sample(count));
  });

  test('keeps an entry as long as its value, and is not harmed when one is modified', () => {
    const { sequence } = subject.build(sample(2));
    const entry = sequence.firstEntry();
    assert.equal(sequence.toArray()[0], entry);
    entry[1] = 'changed';
    assert.deepEqual([...sequence], sample(2));
  });

  test('its entry set removes only a matching entry, and never adds', () => {
    const { sequence } = subject.build(sample(3));
    const entries = sequence.sequencedEntrySet();
    assert.throws(() => entries.add([4, 'd']), REFUSED);
    if (subject.readOnly) return assert.throws(() => entries.delete([2, 'b']), REFUSED);
    const follower = shadow(entries);
    assert.deepEqual([entries.delete([2, 'x']), entries.delete([2, 'b'])], [false, true]);
    assert.equal(sequence.set(1, 'z'), sequence);
    assert.deepEqual(
      new Map(follower.items),
      new Map([
        [1, 'z'],
        [3, 'c'],
      ]),
    );
  });
});
