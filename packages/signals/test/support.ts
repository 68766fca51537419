import { effect } from '@preact/signals-core';
import { ArrayList } from '@sequenced/core';
import { expect, onTestFinished } from 'vitest';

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

/** Waits until all `references` are cleared. One collection may not do: a compiler thread can hold an object a while. */
export async function expectCollected(references) {
  const survivors = () => {
    globalThis.gc();
    return references.filter((reference) => reference.deref()).length;
  };
  await expect.poll(survivors, { interval: 10, timeout: 60_000 }).toBe(0);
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
