import { LinkedHashMap } from '@sequenced/core';
import { indexedDbStorage, persist } from '@sequenced/persist';
import { get, set } from 'idb-keyval';

const STORAGES = { indexedDbStorage: indexedDbStorage('bench'), 'whole text': { getItem: get, setItem: set } };
const rowOf = (id) => [id, { id, title: `Row number ${id}`, done: id % 3 === 0 }];
const rows = new LinkedHashMap();
let [saved, written, edits] = [undefined, 0, 0];

const sizeOf = (value) => (typeof value === 'string' ? value : JSON.stringify(value)).length;
const { put } = IDBObjectStore.prototype;
function countingPut(value, key) {
  written += sizeOf(value) + sizeOf(key);
  return put.call(this, value, key);
}

const resultOf = (request) =>
  new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));

async function timed(body) {
  const start = performance.now();
  await body();
  return performance.now() - start;
}

window.bench = {
  open: (storage) =>
    timed(() => {
      saved = persist(rows, { storage: STORAGES[storage], key: 'rows' });
      return saved.ready;
    }),
  openAsJson: () => timed(async () => JSON.parse(await get('json'))),
  async fill(count) {
    rows.putAll(Array.from({ length: count }, (_, id) => rowOf(id)));
    await Promise.all([saved.flush(), set('json', JSON.stringify(rows))]);
  },
  /** With `counts`, which takes time of its own, it gives the characters written for each save. */
  async edit({ saves, editsEach = 1, pause = 0, counts = false }) {
    IDBObjectStore.prototype.put = counts ? countingPut : put;
    written = 0;
    for (let save = 0; save < saves; save++) {
      for (let edit = 0; edit < editsEach; edit++) {
        const id = (++edits * 7919) % rows.size;
        rows.set(id, { ...rows.get(id), title: `Edit no. ${edits}` });
      }
      await saved.flush();
      if (pause > 0) await new Promise((resolve) => setTimeout(resolve, pause));
    }
    return written / saves;
  },
  shows: (edit) => rows.get((edit * 7919) % rows.size).title === `Edit no. ${edit}`,
  /** The characters in the database, for each character of the contents as JSON. */
  async storedRatio() {
    const database = await resultOf(indexedDB.open('bench'));
    let size = 0;
    for (const name of database.objectStoreNames) {
      const store = database.transaction(name).objectStore(name);
      for (const records of await Promise.all([store.getAll(), store.getAllKeys()].map(resultOf))) {
        for (const record of records) size += sizeOf(record);
      }
    }
    database.close();
    return size / JSON.stringify(rows).length;
  },
};
