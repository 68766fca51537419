import { TreeMap } from '@sequenced/core';
import { pick, scramble } from '../random.js';
import { type Contender, OURS, type Trial, type Workload } from '../workload.js';
import { fold, range } from './numbers.js';

interface Tree {
  get(key: number): number | undefined;
  set(key: number, value: number): unknown;
  delete(key: number): unknown;
  entries(): Iterable<readonly [number, number]>;
}

const ascending = (a: number, b: number): number => a - b;

/** All get the same numeric comparator. The value numbered n has the key `scramble(n)`. */
function onEachTree(start: (tree: Tree, size: number) => Trial): Record<string, Contender> {
  const startFilled = (tree: Tree, size: number): Trial => {
    for (let value = 0; value < size; value++) tree.set(scramble(value), value);
    return start(tree, size);
  };
  return {
    [OURS]: (size) => startFilled(new TreeMap<number, number>([], { comparator: ascending }), size),
    async 'sorted-btree'(size) {
      const { BTree } = await import('./sorted-btree.js');
      return startFilled(new BTree<number, number>([], ascending), size);
    },
    async 'js-sdsl'(size) {
      const { OrderedMap } = await import('js-sdsl');
      const map = new OrderedMap<number, number>([], ascending);
      const tree: Tree = {
        get: (key) => map.getElementByKey(key),
        set: (key, value) => map.setElement(key, value),
        delete: (key) => map.eraseElementByKey(key),
        entries: () => map,
      };
      return startFilled(tree, size);
    },
  };
}

/** Gets a random present key. */
export const treeGet: Workload = {
  contenders: onEachTree((tree, size) => {
    let found = 0;
    return {
      step(step) {
        found = fold(found, tree.get(scramble(pick(step, size))) ?? -1);
      },
      result: () => found,
    };
  }),
  expected(size, steps) {
    let found = 0;
    for (let step = 0; step < steps; step++) found = fold(found, pick(step, size));
    return found;
  },
};

/** Sets a new random key and deletes the oldest, so that the size holds. */
export const treeEdit: Workload = {
  contenders: onEachTree((tree, size) => ({
    step(step) {
      tree.set(scramble(size + step), size + step);
      tree.delete(scramble(step));
    },
    result: () => [...tree.entries()],
  })),
  expected: (size, steps) =>
    range(size)
      .map((index) => [scramble(steps + index), steps + index])
      .sort((a, b) => a[0] - b[0]),
  operations: () => 2,
};

/** Gets a random one of twice as many keys as the tree holds, and deletes it if it is there, or else sets it. */
export const treeToggle: Workload = {
  contenders: onEachTree((tree, size) => ({
    step: (step) => toggle(tree, step, size),
    result: () => [...tree.entries()],
  })),
  expected(size, steps) {
    const model = new Map(range(size).map((value) => [scramble(value), value]));
    for (let step = 0; step < steps; step++) toggle(model, step, size);
    return [...model].sort((a, b) => a[0] - b[0]);
  },
};

function toggle(tree: Tree, step: number, size: number): void {
  const key = scramble(pick(step, 2 * size));
  if (tree.get(key) === undefined) tree.set(key, step);
  else tree.delete(key);
}
