import { vi } from 'vitest';
import { persist } from '../../src/index.js';

export const KEY = 'k';

export function envelope(items, { version = 0, kind = 'collection', format = 1 } = {}) {
  return JSON.stringify({ format, version, kind, items });
}

/** A synchronous storage. `failure(key)` may return an error for a write. */
export function memoryStorage(text?) {
  const storage = {
    data: new Map(text === undefined ? [] : [[KEY, text]]),
    writes: [],
    failure: undefined,
    getItem: (key) => storage.data.get(key) ?? null,
    setItem(key, value) {
      const error = storage.failure?.(key);
      if (error) throw error;
      storage.writes.push(key);
      storage.data.set(key, value);
    },
    items: () => JSON.parse(storage.data.get(KEY)).items,
  };
  return storage;
}

/** An async storage whose calls take effect only when the test lets them. */
export function slowStorage(text?) {
  const inner = memoryStorage(text);
  const calls = [];
  const defer = (type, run) =>
    new Promise((resolve) => calls.push({ type, resolve })).then((error) => (error ? Promise.reject(error) : run()));
  const storage = {
    inner,
    calls,
    getItem: (key) => defer('get', () => inner.getItem(key) ?? undefined),
    setItem: (key, value) => defer('set', () => inner.setItem(key, value)),
    /** Ends the latest call, which is the worst order for code that lets calls overlap. */
    async step(error?) {
      calls.pop()?.resolve(error);
      await vi.advanceTimersByTimeAsync(0);
    },
    async drain() {
      await vi.advanceTimersByTimeAsync(2000);
      while (calls.length > 0 || vi.getTimerCount() > 0) {
        await storage.step();
        await vi.advanceTimersByTimeAsync(2000);
      }
    },
  };
  return storage;
}

/** Persists a collection, and gathers its errors and change sets. */
export function open(collection, storage, options = {}) {
  const errors = [];
  const changeSets = [];
  collection.subscribe(({ changes }) => changeSets.push(changes));
  const saved = persist(collection, { storage, key: KEY, onError: (error) => errors.push(error), ...options });
  return { ...saved, collection, errors, changeSets, codes: () => errors.map(({ code }) => code) };
}

/** Waits, on the fake clock, until every burst is over. */
export function settle() {
  return vi.advanceTimersByTimeAsync(2000);
}

export function fakePage() {
  const window = new EventTarget();
  const document = Object.assign(new EventTarget(), { visibilityState: 'visible' });
  vi.stubGlobal('window', window);
  vi.stubGlobal('document', document);
  return {
    window,
    document,
    storageEvent: (key = KEY) => window.dispatchEvent(Object.assign(new Event('storage'), { key })),
    setVisibility(state) {
      document.visibilityState = state;
      document.dispatchEvent(new Event('visibilitychange'));
    },
  };
}

export function thrownBy(body) {
  try {
    body();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}
