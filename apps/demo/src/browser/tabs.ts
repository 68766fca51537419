import { type ReadonlySignal, signal } from '@preact/signals-core';

// The storage needs no lock. These are for the two things that only one tab may do.

const untilClosed = (): Promise<never> => new Promise(() => {});

/** Locks are missing on an insecure origin, and refused where storage is blocked. */
async function request(name: string, options: LockOptions, hold: LockGrantedCallback<unknown>): Promise<void> {
  await navigator.locks.request(`sequenced-demo:${name}`, options, hold);
}

/** Whether this tab runs the playback clock. When it closes, another one takes over. */
export function claimClock(): ReadonlySignal<boolean> {
  const hasClock = signal(false);
  const take = (): Promise<never> => {
    hasClock.value = true;
    return untilClosed();
  };
  request('clock', {}, take).catch(take);
  return hasClock;
}

/** Runs `open`. If that hears that no other tab is open, none opens until it is done. */
export function openAmongTabs<T>(open: (isAlone: boolean) => Promise<T>): Promise<T> {
  return new Promise((resolve) => {
    let opening: Promise<T> | undefined;
    const start = (isAlone: boolean): Promise<unknown> => {
      opening ??= open(isAlone);
      resolve(opening);
      return opening.catch(() => {});
    };
    request('open', { ifAvailable: true }, (lock) => {
      // Asked for at once, so that this tab holds one of the two locks all the time.
      void request('open', { mode: 'shared' }, () => start(false).then(untilClosed));
      return lock && start(true);
    }).catch(() => start(false));
  });
}
