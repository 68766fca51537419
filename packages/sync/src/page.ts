import type { Sender } from './sender.js';
import type { Storage } from './storage/storage.js';

/** Listens to the page, where there is one. Returns the function that stops it. */
export function watchPage(sender: Sender, storage: Storage | undefined): () => void {
  const listeners = Object.entries({
    online: () => sender.retry(),
    pagehide: () => storage?.hurry(),
    // A tab that was frozen, or has no BroadcastChannel, catches up when the user returns.
    visibilitychange: () => storage?.exchange(true),
  });
  // A worker has these events without a `window`, and React Native has a `window` without events.
  const page: Partial<EventTarget> = globalThis.window ?? globalThis;
  for (const [type, listener] of listeners) page.addEventListener?.(type, listener);
  return () => {
    for (const [type, listener] of listeners) page.removeEventListener?.(type, listener);
  };
}
