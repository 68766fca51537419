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

const probe = /* @__PURE__ */ new ArrayList([0]);

/** Throws where core would refuse a write, as in a feedback loop, so that no step is left half done. */
export function requireWritable(): void {
  const stop = probe.subscribe(() => {});
  try {
    probe.set(0, 1 - probe.get(0));
  } finally {
    stop();
  }
}
