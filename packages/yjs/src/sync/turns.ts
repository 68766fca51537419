import { ArrayList } from '@sequenced/core';

/**
 * Gives a function that runs `task` as a listener would run: at once, or after the batch or delivery in progress.
 * An update may arrive inside anybody's batch, which must neither adopt it nor roll it back.
 */
export function asListener(task: () => void): () => void {
  const bell = new ArrayList([0]);
  let isDue = false;
  bell.subscribe(() => {
    isDue = false;
    task();
  });
  return function ring(): void {
    isDue = true;
    try {
      bell.set(0, bell.get(0) + 1);
    } finally {
      // A rollback would silence the bell.
      if (isDue) queueMicrotask(() => isDue && ring());
    }
  };
}

/** Gives a function that throws where core would refuse a write, as in a feedback loop. */
export function writeCheck(): () => void {
  const probe = new ArrayList([0]);
  probe.subscribe(() => {});
  return () => void probe.set(0, 1 - probe.get(0));
}
