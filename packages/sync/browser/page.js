import { LinkedHashMap } from '@sequenced/core';
import { openDB, unwrap } from 'idb';
import { connect, Refusal } from '../dist/index.js';

const notes = new LinkedHashMap();
const errors = [];

async function send(mutation, { signal }) {
  const response = await fetch('/mutations', { method: 'POST', body: JSON.stringify(mutation), signal });
  if (response.status === 422) throw new Refusal(await response.text());
  if (!response.ok) throw new Error(response.statusText);
  return response.json();
}

// The timeout is longer than any test, so that only the lock can tell that a sender has gone.
const server = connect(
  { notes },
  { database: 'notes', timeout: 600_000, send, onError: (e) => errors.push(e.message) },
);

let isReleased = false;

/** Keeps the transaction of `store` open, until it is released or aborted. Resolves when it has begun. */
function keepOpen(store) {
  return new Promise((resolve) => {
    store.get(0).onsuccess = () => resolve(void (isReleased || keepOpen(store)));
  });
}

async function occupyDatabase() {
  const database = unwrap(await openDB('notes'));
  await keepOpen(database.transaction([...database.objectStoreNames], 'readwrite').objectStore('state'));
}

function prolongNextSave(edit) {
  const { add } = IDBObjectStore.prototype;
  return new Promise((resolve) => {
    IDBObjectStore.prototype.add = function (...args) {
      IDBObjectStore.prototype.add = add;
      resolve(keepOpen(this));
      return add.apply(this, args);
    };
    edit();
  });
}

Object.assign(window, {
  occupyDatabase,
  prolongNextSave,
  releaseDatabase() {
    isReleased = true;
  },
  notes,
  server,
  write: (id, text) => void notes.set(id, { id, text }),
  state: () => ({
    notes: [...notes.values()].map(({ id, text }) => `${id} ${text}`),
    pending: server.outbox.size,
    errors,
  }),
});
