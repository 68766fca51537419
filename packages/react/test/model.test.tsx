import { batch } from '@sequenced/core';
import fc from 'fast-check';
import { StrictMode } from 'react';
import { expect, test } from 'vitest';
import { useSlice } from '../src';
import { cases, createStore } from './support/cases';
import { edit, renderHook, unmountAll } from './support/render';

const key = fc.constantFrom(...'abcde');
const write = fc.oneof(
  fc.tuple(fc.constantFrom('put', 'putFirst', 'putLast'), key, fc.nat(3)),
  fc.tuple(fc.constantFrom('delete', 'get'), key),
  fc.tuple(fc.constantFrom('sort', 'pollFirstEntry', 'clear', 'undo', 'redo')),
);
const writes = fc.array(write, { maxLength: 4 });
const bound = fc.integer({ min: -6, max: 6 });
const settings = { seed: 431, numRuns: 40 };

function apply({ map, history }, calls) {
  for (const [name, ...args] of calls) (name in history ? history : map)[name](...args);
}

test.each(cases)('$name equals the plain read after any run of writes and renders', ({ useResult, expected }) => {
  const steps = fc.array(fc.record({ calls: writes, batched: fc.boolean(), rerender: fc.boolean() }), {
    size: 'medium',
    maxLength: 20,
  });
  const property = fc.property(steps, fc.boolean(), (script, strict) => {
    const store = createStore(undefined, { accessOrder: true });
    const hook = renderHook(useResult, store, strict ? StrictMode : undefined);
    for (const { calls, batched, rerender } of script) {
      edit(() => (batched ? batch(() => apply(store, calls)) : apply(store, calls)));
      expect(hook.current()).toEqual(expected(store));
      if (rerender) hook.rerender();
    }
  });
  fc.assert(property.afterEach(unmountAll), settings);
});

test('useSlice renders for a batch, and gives a new array, exactly when its items differ', () => {
  const steps = fc.array(fc.tuple(writes, bound, bound), { size: 'medium', maxLength: 20 });
  const property = fc.property(steps, (script) => {
    const store = createStore();
    const keys = store.map.sequencedKeySet();
    const hook = renderHook(({ start, end }) => useSlice(keys, start, end), { start: 0, end: 0 });
    for (const [calls, start, end] of script) {
      const model = () => [...store.map.keys()].slice(start, end);
      const beforeScroll = hook.current();
      hook.rerender({ start, end });
      expect(hook.current()).toEqual(model());
      expect(hook.current() === beforeScroll).toBe(beforeScroll.join() === model().join());

      const [beforeEdit, renders] = [model().join(), hook.results.length];
      edit(() => batch(() => apply(store, calls)));
      expect(hook.current()).toEqual(model());
      expect(hook.results.length - renders).toBe(beforeEdit === model().join() ? 0 : 1);
    }
  });
  fc.assert(property.afterEach(unmountAll), settings);
});
