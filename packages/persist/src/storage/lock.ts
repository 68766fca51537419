import { watchFreezing } from './page.js';

/** A tab that is suspended without notice never lets go. */
const TIMEOUT_MS = 2000;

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
  released.then(watchFreezing(release));
  const granted = new Promise<void>((grant) => {
    const timer = setTimeout(grant, TIMEOUT_MS);
    const hold = (): Promise<void> => {
      clearTimeout(timer);
      grant();
      return released;
    };
    locks.request(`sequenced:${topic}`, hold).catch(hold);
  });
  return { granted, release };
}
