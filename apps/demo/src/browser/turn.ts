const NAME = 'sequenced-demo';
/** A suspended tab never answers. */
const PATIENCE_MS = 5000;

/** This tab's right to save. */
export interface Turn {
  /** Resolves when a newer tab asks for it. */
  readonly wanted: Promise<unknown>;
  end(): void;
}

/** Asks the tab that is saving to stop, and waits for its last write, so that this tab loads every edit. */
export async function takeTurn(): Promise<Turn> {
  const tabs = new BroadcastChannel(NAME);
  const wanted = new Promise((resolve) => tabs.addEventListener('message', resolve));
  tabs.postMessage('opened');

  const end = await new Promise<() => void>((begin) => {
    const hold = (): Promise<void> => new Promise((release) => begin(release));
    const request = (options: LockOptions): Promise<void> => navigator.locks.request(NAME, options, hold);
    const goWithoutLock = (): void => begin(() => {});
    // Locks are missing on an insecure origin, and refused where storage is blocked.
    if (!navigator.locks) return goWithoutLock();
    request({ signal: AbortSignal.timeout(PATIENCE_MS) })
      .catch((error) => (error.name === 'TimeoutError' ? request({ steal: true }) : goWithoutLock()))
      .catch(goWithoutLock);
  });
  return { wanted, end };
}
