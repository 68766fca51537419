/** A suspended tab never lets go. */
const PATIENCE_MS = 2000;

export interface Lock {
  /** Resolves when it is this tab's turn, or when waiting is of no more use. */
  readonly granted: Promise<void>;
  release(): void;
}

/** Asks for a turn among the tabs, where the browser has Web Locks. Writers still check for each other without one. */
export function requestLock(topic: string): Lock | undefined {
  const locks = (globalThis as Partial<typeof globalThis>).window?.navigator?.locks;
  if (!locks) return undefined;
  let release = (): void => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  const granted = new Promise<void>((grant) => {
    const timer = setTimeout(grant, PATIENCE_MS);
    const hold = (): Promise<void> => {
      clearTimeout(timer);
      grant();
      return released;
    };
    locks.request(`sequenced:${topic}`, hold).catch(hold);
  });
  return { granted, release };
}
