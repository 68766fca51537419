import { computed, effect, signal, batch as signalBatch } from '@preact/signals-core';
import { applyChanges, batch, filtered, LinkedHashMap, sorted, transaction } from '@sequenced/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromSignal, tracked } from '../src/index.js';

const options = { seed: 431, numRuns: 400 };
const small = fc.nat(4);
const isOdd = ([, value]) => value % 2 === 1;

/** Each read on the tracked map and its view, then on an array of entries. */
const READS = [
  [(map) => map.size, (entries) => entries.length],
  [(map) => map.get(1), (entries) => new Map(entries).get(1)],
  [(map) => map.has(2), (entries) => new Map(entries).has(2)],
  [(map) => map.sequencedValues().peekLast(), (entries) => entries.at(-1)?.[1]],
  [(map) => map.sequencedKeySet().slice(1, 3).join(), (entries) => [...new Map(entries.slice(1, 3)).keys()].join()],
  [(_, odd) => odd.size, (entries) => entries.filter(isOdd).length],
];

function rollBack(body) {
  const refusal = new Error('undo it');
  try {
    transaction(() => {
      body();
      throw refusal;
    });
  } catch (error) {
    if (error !== refusal) throw error;
  }
}

test('readers match an array, and run exactly when their result differs', async () => {
  const step = fc.record({
    edits: fc.array(fc.tuple(fc.constantFrom('putFirst', 'putLast', 'delete'), small, small), { maxLength: 3 }),
    run: fc.constantFrom(batch, transaction, signalBatch, rollBack),
    toggle: fc.nat(READS.length),
    readsInside: fc.boolean(),
    pauses: fc.boolean(),
  });
  const property = fc.asyncProperty(fc.array(step, { maxLength: 25 }), async (steps) => {
    const map = new LinkedHashMap();
    const odd = filtered(map, isOdd);
    let model = [];
    const readers = READS.map(([read, expected]) => {
      const live = () => read(tracked(map), tracked(odd));
      return { watched: computed(live), unwatched: computed(live), expected, runs: [] };
    });
    for (const { edits, run, toggle, readsInside, pauses } of steps) {
      const toggled = readers[toggle];
      if (toggled?.stop) toggled.stop = void toggled.stop();
      else if (toggled) toggled.stop = effect(() => void toggled.runs.push(toggled.watched.value));
      for (const { runs } of readers) runs.length = 0;
      const before = model;
      run(() => {
        for (const [method, key, value] of edits) {
          map[method](key, value);
          model = model.filter(([other]) => other !== key);
          if (method !== 'delete') model.splice(method === 'putFirst' ? 0 : model.length, 0, [key, value]);
          if (readsInside) for (const { unwatched, expected } of readers) expect(unwatched.value).toBe(expected(model));
        }
      });
      if (run === rollBack) model = before;
      for (const { watched, unwatched, expected, runs, stop } of readers) {
        expect(runs).toEqual(stop && expected(model) !== expected(before) ? [expected(model)] : []);
        expect([watched.value, unwatched.value]).toEqual([expected(model), expected(model)]);
      }
      if (pauses) await Promise.resolve();
    }
    for (const { stop } of readers) stop?.();
  });
  await fc.assert(property, options);
});

test('a view of fromSignal and its changes match the array', () => {
  const step = fc.record({
    arrays: fc.array(fc.tuple(fc.array(small, { maxLength: 5 }), fc.boolean()), { maxLength: 3 }),
    run: fc.constantFrom((body) => body(), batch, signalBatch, rollBack),
  });
  const property = fc.property(fc.array(step), fc.boolean(), (steps, observed) => {
    const source = signal([]);
    const view = sorted(fromSignal(source));
    const shadow = [];
    if (observed) view.subscribe(({ changes }) => applyChanges(shadow, changes));
    for (const { arrays, run } of steps) {
      run(() => {
        for (const [items, reads] of arrays) {
          source.value = items;
          if (reads) expect(view.toArray()).toEqual(items.toSorted());
        }
      });
      if (observed) expect(shadow).toEqual(source.value.toSorted());
      expect(view.toArray()).toEqual(source.value.toSorted());
    }
  });
  fc.assert(property, options);
});
