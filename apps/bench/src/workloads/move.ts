import { LinkedHashMap } from '@sequenced/core';
import { pick } from '../random.js';
import { type Contender, OURS, type Workload } from '../workload.js';
import { pairs, range } from './numbers.js';

interface ObservedOrder {
  move(from: number, to: number): unknown;
  at(index: number): number | undefined;
}

const PROBES = 32;

/** Replaying every move on an array would take minutes, so the result is the items at a few even positions. */
function probes(size: number): number[] {
  return range(PROBES).map((probe) => Math.floor((probe * size) / PROBES));
}

const origin = (size: number, step: number): number => pick(2 * step, size);
const destination = (size: number, step: number): number =>
  (origin(size, step) + 1 + pick(2 * step + 1, size - 1)) % size;

function moving(observe: (size: number, listener: () => void) => ObservedOrder | Promise<ObservedOrder>): Contender {
  return async (size) => {
    let heard = 0;
    const order = await observe(size, () => void heard++);
    // An effect also runs when it is created.
    heard = 0;
    return {
      step: (step) => void order.move(origin(size, step), destination(size, step)),
      result: () => ({ heard, items: probes(size).map(order.at) }),
    };
  };
}

function moveInArray(items: number[], from: number, to: number): number[] {
  items.splice(to, 0, items.splice(from, 1)[0]);
  return items;
}

/** Where the item now at `index` was before a move. */
function indexBefore(index: number, from: number, to: number): number {
  if (index === to) return from;
  const without = index > to ? index - 1 : index;
  return without >= from ? without + 1 : without;
}

/** Moves a random entry to another random position, with one listener. */
export const move: Workload = {
  contenders: {
    [OURS]: moving((size, listener) => {
      const map = new LinkedHashMap(pairs(size));
      map.subscribe(listener);
      return { move: (from, to) => map.move(from, to), at: (index) => map.at(index)?.[0] };
    }),
    'Array in a signal': moving(async (size, listener) => {
      const { signal } = await import('@preact/signals-core');
      const items = signal(range(size));
      items.subscribe(listener);
      return {
        move(from, to) {
          items.value = moveInArray(items.value.slice(), from, to);
        },
        at: (index) => items.value[index],
      };
    }),
    MobX: moving(async (size, listener) => {
      const { action, autorun, observable } = await import('mobx');
      const items = observable.array(range(size), { deep: false });
      autorun(() => items.length && listener());
      return { move: action((from: number, to: number) => moveInArray(items, from, to)), at: (index) => items[index] };
    }),
  },
  expected(size, steps) {
    const items = probes(size);
    for (let step = steps - 1; step >= 0; step--) {
      const from = origin(size, step);
      const to = destination(size, step);
      for (let probe = 0; probe < PROBES; probe++) items[probe] = indexBefore(items[probe], from, to);
    }
    return { heard: steps, items };
  },
};
