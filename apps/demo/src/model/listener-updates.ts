import type { Listing } from './listing';

export const UPDATES_PER_SECOND = 1000;

const TICK_MS = 50;
/** A hidden tab's timers run late. Without a limit it would make up for minutes in one go. */
const MAX_PER_TICK = 250;

/** Popular tracks change most, so the top of the library visibly moves. */
export function pickUpdatedIndex(size: number): number {
  return Math.floor(size * Math.random() ** 2.5);
}

export function withNewListeners(listing: Listing): Listing {
  const listeners = listing.listeners ?? 0;
  const step = Math.ceil(Math.random() * (2 + listeners / 100));
  return { ...listing, listeners: listeners + (Math.random() < 0.5 && listeners >= step ? -step : step) };
}

/** Calls `update` with the number of updates that have come due, until the returned function is called. */
export function pace(update: (count: number) => void): () => void {
  const start = performance.now();
  let accountedFor = 0;
  const timer = setInterval(() => {
    const due = Math.floor(((performance.now() - start) * UPDATES_PER_SECOND) / 1000) - accountedFor;
    accountedFor += due;
    update(Math.min(due, MAX_PER_TICK));
  }, TICK_MS);
  return () => clearInterval(timer);
}
