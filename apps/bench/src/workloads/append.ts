import { ArrayList } from '@sequenced/core';
import type { Trial, Workload } from '../workload.js';
import { freshAndMixed } from './every-class.js';
import { fold, range } from './numbers.js';

/** `fill` appends to a new list and passes on each item that its listener is told of. */
function appending(fill: (hear: (item: number) => void) => Iterable<number>): Trial {
  let heard = 0;
  let list: Iterable<number> = [];
  const hear = (item: number): void => {
    heard = fold(heard, item);
  };
  return {
    step() {
      heard = 0;
      list = fill(hear);
    },
    result: () => ({ heard, items: [...list] }),
  };
}

/** Appends to a list with one listener. */
export const append: Workload = {
  contenders: {
    ...freshAndMixed((size) =>
      appending((hear) => {
        const list = new ArrayList<number>();
        list.subscribe(({ changes }) => {
          const change = changes[0];
          if (change.type === 'insert') hear(change.items[0]);
        });
        for (let item = 0; item < size; item++) list.add(item);
        return list;
      }),
    ),
    async MobX(size) {
      const { observable, observe, runInAction } = await import('mobx');
      return appending((hear) => {
        const list = observable.array<number>([], { deep: false });
        observe(list, (change) => {
          if (change.type === 'splice') hear(change.added[0]);
        });
        // One action for all is MobX's fastest way, and `observe` still reports each push at once.
        runInAction(() => {
          for (let item = 0; item < size; item++) list.push(item);
        });
        return list;
      });
    },
  },
  expected: (size) => ({ heard: range(size).reduce(fold, 0), items: range(size) }),
  operations: (size) => size,
};
