import { computed, createModel, signal, batch as signalBatch } from '@preact/signals-core';
import {
  ArrayList,
  applyChanges,
  batch,
  snapshot,
  sorted,
  transaction,
  UnsupportedOperationError,
} from '@sequenced/core';
import { describe, expect, test } from 'vitest';
import { fromSignal, toSignal, tracked } from '../src/index.js';
import { runsOf } from './support.js';

describe('toSignal', () => {
  test('holds the snapshot, and skips edits that cancel out', () => {
    const list = new ArrayList([1]);
    const items = toSignal(list);
    const runs = runsOf(() => items.value);
    batch(() => list.add(2) && list.pop());
    list.add(3);
    expect(runs).toEqual([[1], [1, 3]]);
    expect(items.value).toBe(snapshot(list));
  });

  test('is read-only, and fresh without a watcher', () => {
    const list = tracked(new ArrayList([1]));
    const items = toSignal(list);
    expect(() => Object.assign(items, { value: [] })).toThrow(TypeError);
    expect(items.value).toEqual([1]);
    list.add(2);
    expect(items.peek()).toEqual([1, 2]);
  });
});

describe('fromSignal', () => {
  test('reports the fewest changes, by key', () => {
    const [a, b, c, newB] = [{ id: 'a' }, { id: 'b' }, { id: 'c' }, { id: 'b', liked: true }];
    const source = signal([a, b, c]);
    const heard = [];
    fromSignal(source, { key: (item) => item.id }).subscribe(({ changes }) => heard.push(changes));
    source.value = [c, a, b];
    source.value = [c, a, b];
    source.value = [c, a, newB];
    expect(heard).toEqual([
      [{ type: 'move', from: 2, to: 0, item: c }],
      [{ type: 'replace', index: 2, items: [newB], previous: [b] }],
    ]);
  });

  test('is read-only, and it and its views are fresh while unobserved', () => {
    const source = signal([2, 1]);
    const doubled = fromSignal(computed(() => source.value.map((item) => item * 2)));
    const ascending = sorted(doubled);
    const least = computed(() => tracked(ascending).at(0));
    expect(least.value).toBe(2);
    source.value = [5, 3];
    expect([least.value, ascending.toArray(), doubled.toArray()]).toEqual([6, [6, 10], [10, 6]]);
    expect(() => doubled.add(1)).toThrow(UnsupportedOperationError);
  });

  test('no effect sees it lag behind the signal', () => {
    const source = signal([1]);
    const sequence = tracked(fromSignal(source));
    const size = computed(() => sequence.size);
    const before = runsOf(() => `${source.value.length} ${size.value}`);
    const after = runsOf(() => `${size.value} ${source.value.length}`);
    const first = runsOf(() => sequence.at(0));
    source.value = [1, 2];
    signalBatch(() => {
      source.value = [1, 2, 3];
      expect(size.value).toBe(3);
    });
    for (const runs of [before, after]) expect(runs).toEqual(['1 1', '2 2', '3 3']);
    expect(first).toEqual([1]);
  });

  test.each(['before', 'during'])('a rollback does not part it from the signal, subscribed %s', (moment) => {
    const source = signal([1]);
    const sequence = fromSignal(source);
    let shadow = [];
    const join = () => {
      shadow = sequence.toArray();
      sequence.subscribe(({ changes }) => applyChanges(shadow, changes));
    };
    if (moment === 'before') join();
    expect(() =>
      transaction(() => {
        source.value = [1, 2];
        expect(sequence.size).toBe(2);
        if (moment === 'during') join();
        throw new Error('undo it');
      }),
    ).toThrow('undo it');
    expect(shadow).toEqual([1, 2]);
    expect(sequence.toArray()).toEqual([1, 2]);
  });

  test('a listener that sets the signal reads the new items', () => {
    const source = signal([]);
    const sequence = fromSignal(source);
    const sizes = [];
    sequence.subscribe(() => {
      if (sequence.size > 2) source.value = source.value.slice(1);
      sizes.push(sequence.size);
    });
    source.value = [1, 2, 3];
    expect(sizes).toEqual([2, 2]);
  });

  test('a value that is no array fails the writer and readers, until the next', () => {
    const source = signal([1]);
    const sequence = fromSignal(source);
    const shadow = [1];
    sequence.subscribe(({ changes }) => applyChanges(shadow, changes));
    expect(() => Object.assign(source, { value: null })).toThrow('reconcile: null');
    expect(() => sequence.size).toThrow(TypeError);
    source.value = [2];
    expect(shadow).toEqual([2]);
  });

  test('it outlives the model that first subscribed to it', () => {
    const source = signal([]);
    const sequence = fromSignal(source);
    let heard = 0;
    const Model = createModel(() => {
      sequence.subscribe(() => heard++);
      return {};
    });
    new Model()[Symbol.dispose]();
    source.value = [1];
    expect(heard).toBe(1);
  });
});
