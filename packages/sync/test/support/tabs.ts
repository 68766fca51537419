import { openDB } from 'idb';
import { connectByHand, mapOf, settle } from './server.js';

export const offline = () => Promise.reject(new Error('offline'));
export const quiet = () => settle(150);

export function openNow(options = {}, settings = {}) {
  const notes = mapOf();
  return { notes, ...connectByHand({ notes: { collection: notes, ...settings } }, { database: 'test', ...options }) };
}

export async function open(options = {}, settings = {}) {
  const tab = openNow(options, settings);
  await tab.server.ready;
  return tab;
}

export async function close({ server }) {
  server.dispose();
  await quiet();
}

export async function storeRows(rows, settings = {}) {
  const tab = await open({}, settings);
  tab.server.receive({ notes: { rows } });
  await close(tab);
}

export async function dump() {
  const database = await openDB('test');
  const stores = await Promise.all(
    [...database.objectStoreNames].map(async (name) => [name, await database.getAll(name)]),
  );
  database.close();
  return Object.fromEntries(stores);
}
