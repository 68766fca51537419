import { LinkedHashMap } from '@sequenced/core';
import { pick } from '../random.js';
import { type Contender, OURS, type Workload } from '../workload.js';
import { pairs } from './numbers.js';

interface ObservedMap {
  set(key: number, value: number): unknown;
  putLast(key: number, value: number): unknown;
  entries(): Iterable<[number, number]>;
}

type Observe = (entries: [number, number][], listener: () => void) => ObservedMap | Promise<ObservedMap>;

const observeSequenced: Observe = (entries, listener) => {
  const map = new LinkedHashMap(entries);
  map.subscribe(listener);
  return map;
};

/** A `Map` can move a key only by deleting it and setting it again. */
function withPutLast(map: Map<number, number>): ObservedMap {
  return {
    set: (key, value) => map.set(key, value),
    putLast: (key, value) => map.delete(key) && map.set(key, value),
    entries: () => map.entries(),
  };
}

/** Notified at once like the others, and spared the O(n) snapshot that its React hook takes. */
const observeValtio: Observe = async (entries, listener) => {
  const { subscribe } = await import('valtio/vanilla');
  const { proxyMap } = await import('valtio/vanilla/utils');
  const map = proxyMap(entries);
  subscribe(map, listener, true);
  return withPutLast(map);
};

/** Immutable.js has no listeners, so it pays only for a call after each new version. */
const observeImmutable: Observe = async (entries, listener) => {
  const { OrderedMap } = await import('immutable');
  let map = OrderedMap(entries);
  const publish = (next: typeof map): void => {
    map = next;
    listener();
  };
  return {
    set: (key, value) => publish(map.set(key, value)),
    putLast: (key, value) => publish(map.delete(key).set(key, value)),
    entries: () => map.entries(),
  };
};

function keyed(edit: (map: ObservedMap, key: number, value: number) => void): Workload {
  const editing =
    (observe: Observe): Contender =>
    async (size) => {
      let unheard = 0;
      let heard = false;
      const map = await observe(pairs(size), () => {
        heard = true;
      });
      return {
        step(step) {
          heard = false;
          edit(map, pick(step, size), size + step);
          if (!heard) unheard++;
        },
        result: () => ({ unheard, entries: [...map.entries()] }),
      };
    };
  return {
    contenders: {
      [OURS]: editing(observeSequenced),
      'Valtio proxyMap': editing(observeValtio),
      'Immutable OrderedMap': editing(observeImmutable),
    },
    expected(size, steps) {
      const model = withPutLast(new Map(pairs(size)));
      for (let step = 0; step < steps; step++) edit(model, pick(step, size), size + step);
      return { unheard: 0, entries: [...model.entries()] };
    },
  };
}

/** Gives a random key a new value, with one listener. */
export const keyedEdit: Workload = keyed((map, key, value) => map.set(key, value));

/** Also moves it to the end, the only move that these peers have. */
export const keyedMove: Workload = keyed((map, key, value) => map.putLast(key, value));
