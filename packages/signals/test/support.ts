import { effect } from '@preact/signals-core';
import { ArrayList } from '@sequenced/core';
import { onTestFinished } from 'vitest';

/** The result of each run of an effect, which ends with the test. */
export function runsOf(read) {
  const runs = [];
  onTestFinished(effect(() => void runs.push(read())));
  return runs;
}

export function resultOrError(read) {
  try {
    return read();
  } catch (error) {
    return error.name;
  }
}

export async function collectGarbage() {
  for (let round = 0; round < 3; round++) {
    await new Promise((resolve) => setImmediate(resolve));
    globalThis.gc();
  }
}

/** A user's own `Sequence`, which counts its listeners. */
export function ownSequence(items) {
  const list = new ArrayList(items);
  const sequence = {
    listeners: 0,
    get size() {
      return list.size;
    },
    get version() {
      return list.version;
    },
    subscribe(listener) {
      sequence.listeners++;
      const stop = list.subscribe(listener);
      return () => {
        sequence.listeners--;
        stop();
      };
    },
  };
  for (const name of ['at', 'slice', 'toArray', 'reversed', Symbol.iterator]) sequence[name] = list[name].bind(list);
  return { list, sequence };
}
