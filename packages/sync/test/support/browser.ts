import 'fake-indexeddb/auto';
import { IDBFactory } from 'fake-indexeddb';
import { onTestFinished, vi } from 'vitest';
import { settle } from './server.js';

function createLocks() {
  const tails = new Map();
  return {
    request(name, task) {
      const result = Promise.resolve(tails.get(name)).then(() => task());
      tails.set(
        name,
        result.catch(() => {}),
      );
      return result;
    },
  };
}

/** As in a browser, its keys are its own properties. */
class LocalStorage {
  get length() {
    return Object.keys(this).length;
  }
  key(index) {
    return Object.keys(this)[index] ?? null;
  }
  getItem(key) {
    return this[key] ?? null;
  }
  setItem(key, text) {
    this[key] = text;
  }
  removeItem(key) {
    delete this[key];
  }
}

/** Gives the next `connect` a `window` of its own, and returns the function that sends it an event. */
export function newWindow() {
  const window = new EventTarget();
  vi.stubGlobal('window', window);
  return (type, members = {}) => window.dispatchEvent(Object.assign(new Event(type), members));
}

/**
 * Gives this test a new IndexedDB, `localStorage`, Web Locks, a `window` and a BroadcastChannel, and a clock that only the test moves.
 * While `isHolding`, messages wait in `messages`, as they do for a frozen tab.
 */
export function useBrowser({ locks = true, channels = true } = {}) {
  const open = new Set();
  const browser = {
    window: new EventTarget(),
    isHolding: false,
    messages: [],
    deliver() {
      browser.isHolding = false;
      for (const deliver of browser.messages.splice(0)) deliver();
    },
  };
  class Channel extends EventTarget {
    constructor(readonly name) {
      super();
      open.add(this);
    }
    postMessage() {
      for (const other of open) {
        if (other === this || other.name !== this.name) continue;
        const deliver = () => open.has(other) && other.dispatchEvent(new Event('message'));
        if (browser.isHolding) browser.messages.push(deliver);
        else setImmediate(deliver);
      }
    }
    close() {
      open.delete(this);
    }
  }
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  vi.stubGlobal('indexedDB', new IDBFactory());
  vi.stubGlobal('localStorage', new LocalStorage());
  vi.stubGlobal('window', browser.window);
  vi.stubGlobal('navigator', { locks: locks ? createLocks() : undefined });
  vi.stubGlobal('BroadcastChannel', channels ? Channel : undefined);
  onTestFinished(async () => {
    await settle(50);
    vi.useRealTimers();
    vi.unstubAllGlobals();
    vi.restoreAllMocks();
  });
  return browser;
}
