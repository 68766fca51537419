import { LinkedHashMap } from '@sequenced/core';
import { persist } from '@sequenced/persist';
import { createStore, get, promisifyRequest, set } from 'idb-keyval';

const query = new URLSearchParams(location.search);
const store = createStore('app', 'collections');
const committing = {
  getItem: (key) => get(key, store),
  setItem: (key, text) =>
    store('readwrite', (objects) => {
      objects.put(text, key);
      // Chromium drops the open transactions of a closing page.
      objects.transaction.commit();
      return promisifyRequest(objects.transaction);
    }),
};
const indexedDb = query.has('commit') ? committing : { getItem: get, setItem: set };
const backing = query.has('indexeddb') ? indexedDb : localStorage;
const map = new LinkedHashMap();
const log = { writes: 0, changes: [], errors: [] };
const storage = {
  getItem: (key) => backing.getItem(key),
  setItem(key, text) {
    log.writes++;
    return backing.setItem(key, text);
  },
};

// Without timers, only a flush or the end of the page can save.
if (query.has('no-timers')) window.setTimeout = () => 0;

map.subscribe(({ changes }) => log.changes.push(changes.map(({ type }) => type)));
const saved = persist(map, {
  storage,
  key: 'tracks',
  onError: ({ code, cause }) => log.errors.push([code, cause?.name]),
});
if (query.has('early')) map.set('early', true);

Object.assign(window, { map, saved, ready: saved.ready, log, storage });
