/** Whose turn it is to send. The tabs share the latest lease through the database. */
export interface Lease {
  /** Names this lease, and the Web Lock that its tab holds while it sends. */
  readonly token: string;
  /** The id of the mutation. */
  readonly id: string;
  readonly tries: number;
  /** The time at which any tab may try again. */
  readonly until: number;
  /** If the try is over, the message of its error. */
  readonly failure?: string;
}

const FIRST_DELAY = 1000;
export const LONGEST_DELAY = 30_000;

/** Doubles with each try. The jitter keeps the clients of a server that was down from all returning at once. */
export function delayAfter(tries: number): number {
  return (Math.min(FIRST_DELAY * 2 ** (tries - 1), LONGEST_DELAY) * (1 + Math.random())) / 2;
}

/** `setTimeout` would run a longer delay at once. */
export function after(delay: number, task: () => void): () => void {
  const timer = delay < 2 ** 31 ? setTimeout(task, delay) : undefined;
  return () => clearTimeout(timer);
}

/** Runs `task` under the Web Lock of a lease, so that other tabs learn at once when this one is gone. */
export async function holding(token: string, task: () => Promise<void>): Promise<void> {
  let running: Promise<void> | undefined;
  const run = (): Promise<void> => {
    running ??= task();
    return running;
  };
  await globalThis.navigator?.locks?.request(`sequenced-sync:${token}`, run).catch(() => {});
  return run();
}

/** Calls `listener` when no tab holds the lock of a lease. Without Web Locks that is never: the lease must run out. */
export function whenReleased(token: string, listener: () => void): void {
  globalThis.navigator?.locks?.request(`sequenced-sync:${token}`, listener).catch(() => {});
}
