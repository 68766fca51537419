import { expect, test } from 'vitest';
import * as core from '../src/index.js';
import { ArrayList, concatenated, describe, filtered, mapped, sliced, sorted } from '../src/index.js';
import { describeNode } from '../src/internal/index.js';
import { counted, range } from './support/tools.js';
import { PlainList } from './support/user-lists.js';

const outline = ({ kind, inputs }) => (inputs.length > 0 ? `${kind}(${inputs.map(outline).join(', ')})` : kind);

test('a collection has the name of its class, also as an input and through a subclass', () => {
  const names = ['ArrayList', 'ArrayDeque', 'BlockingDeque', 'LinkedHashMap', 'LinkedHashSet', 'LinkedList'];
  for (const name of [...names, 'TreeList', 'TreeMap', 'TreeSet', 'IntArrayList', 'DoubleArrayList']) {
    class Own extends core[name] {}
    expect(outline(describe(filtered(new Own(), Boolean)))).toBe(`filtered(${name})`);
  }
  const others = [new core.MruSet([], { capacity: 1 }), new PlainList([]), core.listOf(1)];
  expect(others.map(describe).map(outline)).toEqual(['MruSet', 'AbstractList', 'listOf']);
});

test('the graph is the one that the user made', () => {
  const [list, map] = [new ArrayList([1, 2]), new core.TreeMap([[1, 1]])];
  const sum = { empty: 0, of: Number, combine: (a, b) => a + b };
  const inner = sliced(list, 0, 1);
  const flat = core.flatMapped(list, () => inner);
  expect(flat.size).toBe(2);
  const views = [
    [mapped(sorted(list), String), 'mapped(sorted(ArrayList))'],
    [sorted(list).reversed(), 'reversed(sorted(ArrayList))'],
    [core.keyed(mapped(list, String), String), 'keyed(mapped(ArrayList))'],
    [core.aggregatedBy(core.distinct(list), String, sum), 'aggregatedBy(distinct(ArrayList))'],
    [core.grouped(list, String).group('1'), 'group(grouped(ArrayList))'],
    [core.joined(list.subList(0, 1), map, Number), 'joined(subList(ArrayList), TreeMap)'],
    [core.unmodifiable(map.headMap(5).sequencedValues()), 'unmodifiable(sequencedValues(range(TreeMap)))'],
    [flat, 'flatMapped(ArrayList, sliced(ArrayList))'],
  ];
  for (const [view, expected] of views) {
    expect(outline(describe(view))).toBe(expected);
    const { inputs, omittedInputs, ...facts } = describeNode(view, Infinity);
    expect([{ ...facts, inputs: inputs.map(describe) }, omittedInputs]).toEqual([describe(view), 0]);
  }
});

test('it computes nothing, and tells what was computed', () => {
  const list = new ArrayList(range(5000));
  const compare = counted((a, b) => b - a);
  const ordered = sorted(list, compare);
  const page = sliced(ordered, 0, 5);
  const unread = { size: 0, observers: 0, incremental: false, rebuilds: 0, sortedAll: false };
  expect([describe(page).inputs[0], compare.take()]).toMatchObject([unread, 0]);
  page.subscribe(() => {});
  list.add(1);
  compare.take();
  const shown = { size: 5001, observers: 1, incremental: true, rebuilds: 1, sortedAll: false };
  expect([describe(page).inputs[0], compare.take()]).toMatchObject([shown, 0]);
  ordered.toArray();
  expect(describe(ordered)).toMatchObject({ version: ordered.version, sortedAll: true });
  expect(structuredClone(describe(page))).toEqual(describe(page));
});

test('a node keeps its id, and is one object in a diamond', () => {
  const list = new ArrayList([1]);
  const [left, right] = describe(concatenated(filtered(list, Boolean), list.reversed())).inputs;
  expect(left.inputs[0]).toBe(right.inputs[0]);
  expect([left.inputs[0].id === describe(list).id, left.id === right.id]).toEqual([true, false]);
});

test('an input can be read, and has no mutator', () => {
  const [input] = describeNode(filtered(new core.LinkedHashMap([['a', 1]]), Boolean), 1).inputs;
  expect([input.slice(0, 1), 'clear' in input]).toEqual([[['a', 1]], false]);
  expect(() => describe([])).toThrow('describe: [] is not a Sequence');
});
