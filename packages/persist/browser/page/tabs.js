import { ArrayList, batch, LinkedHashMap } from '@sequenced/core';
import { indexedDbStorage, persist } from '@sequenced/persist';
import { del, get, set } from 'idb-keyval';

const keyval = { getItem: get, setItem: set, removeItem: del };
const storage = {
  localStorage: () => localStorage,
  keyval,
  indexedDbStorage: indexedDbStorage('app'),
  fromLocalStorage: indexedDbStorage('app', { moveFrom: () => localStorage }),
  fromKeyval: indexedDbStorage('app', { moveFrom: keyval }),
}[location.search.slice(1)];

const [rows, marks] = [new LinkedHashMap(), new ArrayList()];
const errors = [];
const onError = ({ message }) => errors.push(message);
const saved = [persist(rows, { storage, key: 'rows', onError }), persist(marks, { storage, key: 'marks', onError })];
const all = (call) => Promise.all(saved.map(call));

/** One batch: a new row, the author's field of a row that all edit, and a mark in the list. */
function edit(author, round, padding = 0) {
  batch(() => {
    rows.set(`${author}${round}`, { round });
    rows.set('shared', { ...rows.get('shared'), [author]: round });
    if (padding > 0) rows.set('padding', `${round}`.padEnd(padding));
    marks.insert(round % (marks.size + 1), `${author}${round}`);
  });
}

Object.assign(window, {
  rows,
  marks,
  errors,
  edit,
  ready: all(({ ready }) => ready),
  flush: () => all(({ flush }) => flush()),
  clear: () => all(({ clear }) => clear()),
});
