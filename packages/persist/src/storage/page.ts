export interface PageListener {
  /** The page may never run another task. */
  onHide(): void;
  /** The page may have missed events while it was frozen. */
  onShow(): void;
}

export interface Page {
  /** A `beforeunload` listener can bar the back-forward cache, so there is one only while something is unsaved. */
  setUnsaved(unsaved: boolean): void;
  stop(): void;
}

function listenTo(target: EventTarget | undefined, type: string, listener: (event: Event) => void): () => void {
  // React Native has a `window` without events.
  target?.addEventListener?.(type, listener);
  return () => target?.removeEventListener?.(type, listener);
}

/** A browser may freeze a hidden page, and discard it without another event. Returns the function that stops listening. */
export function watchFreezing(onFreeze: () => void, onResume: () => void = () => {}): () => void {
  const { document } = globalThis as Partial<typeof globalThis>;
  const stops = [listenTo(document, 'freeze', () => onFreeze()), listenTo(document, 'resume', () => onResume())];
  return () => {
    for (const stop of stops) stop();
  };
}

/** Listens to the page, where there is one. */
export function watchPage({ onHide, onShow }: PageListener): Page {
  const { window, document } = globalThis as Partial<typeof globalThis>;
  const stops = [
    listenTo(window, 'pagehide', () => onHide()),
    watchFreezing(onHide, onShow),
    listenTo(document, 'visibilitychange', () => (document?.visibilityState === 'hidden' ? onHide() : onShow())),
  ];
  let stopGuarding: (() => void) | undefined;
  const setUnsaved = (unsaved: boolean): void => {
    // `beforeunload` comes earlier than `pagehide`, which gives an async write the time to arrive.
    if (unsaved && stops.length > 0) stopGuarding ??= listenTo(window, 'beforeunload', () => onHide());
    else {
      stopGuarding?.();
      stopGuarding = undefined;
    }
  };
  return {
    setUnsaved,
    stop() {
      for (const stop of stops.splice(0)) stop();
      setUnsaved(false);
    },
  };
}

/** Hears what other tabs do to `localStorage`. Returns the function that stops it. */
export function watchStorageEvents(listener: (event: StorageEvent) => void): () => void {
  return listenTo((globalThis as Partial<typeof globalThis>).window, 'storage', listener as (event: Event) => void);
}
