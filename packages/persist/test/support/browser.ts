import 'fake-indexeddb/auto';
import { AsyncResource } from 'node:async_hooks';
import { IDBFactory } from 'fake-indexeddb';
import { openDB } from 'idb';
import { onTestFinished, vi } from 'vitest';
import { indexedDbStorage } from '../../src/index.js';
import { running } from './news.js';
import { open } from './storage.js';

export const NAME = 'db';
const STORES = ['heads', 'chunks', 'log', 'journals', 'backups'];
const { transaction } = IDBDatabase.prototype;

export async function turns(count = 1) {
  for (let turn = 0; turn < count; turn++) await new Promise(setImmediate);
}

function webStorage(data, tab) {
  const change = (action) => (key, text) => {
    if (!tab.isDead) action(key, text);
  };
  return {
    get length() {
      return data.size;
    },
    key: (index) => [...data.keys()][index] ?? null,
    getItem: (key) => data.get(key) ?? null,
    setItem: change((key, text) => {
      if (text.length > tab.quota) throw new DOMException('full', 'QuotaExceededError');
      data.set(key, text);
    }),
    removeItem: change((key) => data.delete(key)),
  };
}

/** Tabs that share a database and `localStorage`, each with globals of its own. A tab can be killed at any moment. */
export function fakeBrowser() {
  const factory = new IDBFactory();
  const local = new Map();
  const tabs = [];
  const underWay = new Set();
  for (const name of ['window', 'document', 'localStorage', 'indexedDB']) {
    vi.stubGlobal(name, undefined);
    Object.defineProperty(globalThis, name, {
      configurable: true,
      get: () => running.getStore()?.[name] ?? (name === 'indexedDB' ? factory : undefined),
    });
  }
  // A fake timer would not run in its tab.
  const setTimer = vi.isMockFunction(setTimeout) ? undefined : setTimeout;
  const inTab = (run) => AsyncResource.bind(() => running.getStore()?.isDead || run());
  if (setTimer) vi.spyOn(globalThis, 'setTimeout').mockImplementation((run, ms) => setTimer(inTab(run), ms));
  IDBDatabase.prototype.transaction = function (...args) {
    const tab = running.getStore();
    if (tab?.isDead) throw new Error('the tab is gone');
    const started = transaction.apply(this, args);
    const entry = { tab, abort: () => !started.committed && abortQuietly(started) };
    // Only a journal is sure to outlive its page, so that other writes can be cut at any point.
    started.commit = () => Object.assign(started, { committed: args[0] === 'journals' });
    underWay.add(entry);
    for (const type of ['complete', 'abort']) started.addEventListener(type, () => underWay.delete(entry));
    const delay = args[0] === 'journals' ? undefined : tab?.failure?.(started.mode);
    if (delay !== undefined) turns(delay).then(entry.abort);
    return started;
  };
  onTestFinished(() => {
    for (const tab of tabs) tab.kill();
  });

  function newTab() {
    const tab = {
      name: `tab${tabs.length}`,
      window: new EventTarget(),
      document: Object.assign(new EventTarget(), { visibilityState: 'visible' }),
      indexedDB: { open: (...args) => factory.open(...args) },
      quota: Infinity,
      isDead: false,
      /** May give the number of turns after which a transaction of this mode aborts. */
      failure: undefined,
      run: (body) => running.run(tab, body),
      open(collection, { moveFrom, ...options } = {}) {
        const saved = tab.run(() => open(collection, indexedDbStorage(NAME, { moveFrom }), options));
        for (const name of ['flush', 'clear', 'dispose']) saved[name] = running.run.bind(running, tab, saved[name]);
        return saved;
      },
      async load(collection, options?) {
        const saved = tab.open(collection, options);
        await saved.ready;
        return saved;
      },
      hide: () => tab.run(() => tab.window.dispatchEvent(new Event('pagehide'))),
      show: () => tab.run(() => tab.document.dispatchEvent(new Event('visibilitychange'))),
      kill() {
        tab.isDead = true;
        for (const entry of underWay) if (entry.tab === tab) entry.abort();
      },
      close() {
        tab.hide();
        tab.kill();
      },
    };
    tab.localStorage = webStorage(local, tab);
    tabs.push(tab);
    return tab;
  }

  async function withDatabase(body) {
    const database = await openDB(NAME);
    return body(database).finally(() => database.close());
  }

  return {
    newTab,
    local,
    factory,
    withDatabase,
    /** Waits until no transaction and no timer is left. */
    async rest() {
      for (let calm = 0; calm < 4; calm = underWay.size + vi.getTimerCount() > 0 ? 0 : calm + 1) {
        await turns();
        if (underWay.size === 0) vi.advanceTimersByTime(100);
      }
    },
    /** Every record, as pairs by store. */
    dump: () =>
      withDatabase(async (database) => {
        const stores = {};
        for (const store of STORES) {
          const [keys, records] = [await database.getAllKeys(store), await database.getAll(store)];
          stores[store] = keys.map((key, index) => [key, records[index]]);
        }
        return stores;
      }),
    async restore(stores) {
      const database = await openDB(NAME, 1, {
        upgrade(created) {
          for (const store of STORES) {
            const objects = created.createObjectStore(store);
            if (store === 'heads') objects.createIndex('clock', 'clock');
            for (const [key, record] of stores[store] ?? []) objects.put(record, key);
          }
        },
      });
      database.close();
    },
  };
}

function abortQuietly(started) {
  try {
    started.abort();
  } catch {
    // It is over.
  }
}
