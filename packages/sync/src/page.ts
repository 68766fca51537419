import type { Sender } from './sender.js';
import type { Storage } from './storage/storage.js';

/** Listens to the page, where there is one. Returns the function that stops it. */
export function watchPage(sender: Sender, storage: Storage | undefined): () => void {
  const listeners = Object.entries({
    online: () => sender.retry(),
    pagehide: () => storage?.leave(),
    freeze: () => storage?.freeze(),
    pageshow: () => storage?.resume(),
    resume: () => storage?.resume(),
    // A tab that has no BroadcastChannel catches up when the user returns.
    visibilitychange: () => storage?.exchange(true),
    storage: (event: Event) => storage?.onStorageEvent(event as StorageEvent),
  });
  // A worker has some of these events without a `window`, and React Native has a `window` without events.
  const page: Partial<EventTarget> = globalThis.window ?? globalThis;
  // The document's `freeze` and `resume` do not bubble, so they are captured.
  for (const [type, listener] of listeners) page.addEventListener?.(type, listener, { capture: true });
  return () => {
    for (const [type, listener] of listeners) page.removeEventListener?.(type, listener, { capture: true });
  };
}
