export interface PageListener {
  /** The page may never run another task. */
  onHide(): void;
  /** Another tab may have written the key. */
  onStale(): void;
}

/** Listens to the page, where there is one. Returns the function that stops it. */
export function watchPage(key: string, { onHide, onStale }: PageListener): () => void {
  const { window, document } = globalThis as Partial<typeof globalThis>;
  const onStorage = (event: Event): void => {
    // The key of `clear()` is null.
    if (((event as StorageEvent).key ?? key) === key) onStale();
  };
  // A page misses storage events while it is frozen, and other storages send none.
  const onVisibility = (): void => (document?.visibilityState === 'hidden' ? onHide() : onStale());
  const listeners = [
    [window, 'storage', onStorage],
    // This comes earlier than `pagehide`, which gives an async write the time to arrive.
    [window, 'beforeunload', onHide],
    [window, 'pagehide', onHide],
    [document, 'visibilitychange', onVisibility],
  ] as const;
  // React Native has a `window` without events.
  for (const [target, type, listener] of listeners) target?.addEventListener?.(type, listener);
  return () => {
    for (const [target, type, listener] of listeners) target?.removeEventListener?.(type, listener);
  };
}
