import { effect, signal } from '@preact/signals-core';
import { batch, type List } from '@sequenced/core';
import { pace, pickUpdatedIndex, withNewListeners } from '../model/listener-updates';
import type { Listing } from '../model/listing';

export interface StreamReading {
  readonly editsPerSecond: number;
  /** For the edit, every view of it and their listeners; React renders later. */
  readonly microsecondsPerEdit: number;
}

/** Stands in for a server that pushes listener counts. */
export function createStream(samples: List<Listing>) {
  const running = signal(false);
  /** The figures of the last full second. */
  const reading = signal<StreamReading>();

  function edit(count: number): void {
    for (let done = 0; done < count; done++) {
      const index = pickUpdatedIndex(samples.size);
      samples.set(index, withNewListeners(samples.get(index)));
    }
  }

  effect(() => {
    if (!running.value) return;
    let period = { start: performance.now(), edits: 0, busyMs: 0 };
    return pace((count) => {
      const before = performance.now();
      batch(() => edit(count), { external: true });
      const now = performance.now();
      period.edits += count;
      period.busyMs += now - before;
      if (now - period.start < 1000) return;
      reading.value = {
        editsPerSecond: (1000 * period.edits) / (now - period.start),
        microsecondsPerEdit: (1000 * period.busyMs) / period.edits,
      };
      period = { start: now, edits: 0, busyMs: 0 };
    });
  });

  return { running, reading };
}
