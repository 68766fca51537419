import { useSyncExternalStore } from 'react';

const CHECK_MS = 60_000;

function subscribe(notify: () => void): () => void {
  const timer = setInterval(notify, CHECK_MS);
  return () => clearInterval(timer);
}

/** Today as a `toDateString()`, also on a page that stays open over midnight. */
export function useToday(): string {
  return useSyncExternalStore(subscribe, () => new Date().toDateString());
}
