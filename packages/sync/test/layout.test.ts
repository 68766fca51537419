import { readFileSync } from 'node:fs';
import { openDB } from 'idb';
import { expect, test } from 'vitest';
import { useBrowser } from './support/browser.js';
import { connectByHand, keysOf, mapOf, rowsOf } from './support/server.js';

// The sample is what users have stored. Never change it: a new layout gets a sample of its own, and a migration.
const SAMPLE = JSON.parse(readFileSync(new URL('fixtures/layout-1.json', import.meta.url), 'utf8'));

async function open(stores, version = 1) {
  useBrowser();
  const database = await openDB('sample', version, {
    upgrade(created) {
      created.createObjectStore('state');
      created.createObjectStore('outcomes');
      created.createObjectStore('outbox', { keyPath: 'position', autoIncrement: true });
      created.createObjectStore('rows', { keyPath: ['collection', 'key'] });
      created.createObjectStore('journal', { keyPath: 'name' });
    },
  });
  for (const name of ['state', 'outcomes'])
    for (const [key, value] of stores[name]) await database.put(name, value, key);
  for (const name of ['outbox', 'rows', 'journal']) for (const record of stores[name]) await database.put(name, record);
  for (const [name, record] of stores.localStorage) localStorage.setItem(name, JSON.stringify(record));
  const [issues, comments] = [mapOf(), mapOf()];
  const collections = {
    issues: { collection: issues, ordered: true },
    comments: { collection: comments, references: { issueId: 'issues' } },
  };
  const connection = connectByHand(collections, { database: 'sample' });
  await connection.server.ready;
  return { database, issues, comments, ...connection };
}

test('layout 1 opens with its rows, its order and its mutations', async () => {
  const { issues, comments, errors, states, answer } = await open(SAMPLE);
  expect([keysOf(issues), states()]).toEqual([
    [3, 2, 'tmp', 1],
    ['failed', 'waiting', 'waiting', 'waiting'],
  ]);
  expect(rowsOf(comments)).toEqual([
    { id: 'b', issueId: 'tmp' },
    { id: 'a', issueId: 2 },
  ]);
  expect(await answer({ issues: { renamed: [['tmp', 4]] } })).toEqual(SAMPLE.outbox[0].mutation);
  expect(await answer()).toEqual(JSON.parse(JSON.stringify(SAMPLE.outbox[1].mutation).replaceAll('"tmp"', '4')));
  expect([(await answer()).intent, (await answer()).intent]).toEqual([{ at: new Date(0) }, 'too large for text']);
  expect([keysOf(issues), errors]).toEqual([[3, 2, 4, 1], []]);
});

test('links that fork, break or loop lose no row', async () => {
  const links = { 1: 2, 2: 1, 3: 99, 4: null, 5: 4, 6: 4, 7: 7 };
  const rows = Object.entries(links).map(([id, after]) => ({
    collection: 'issues',
    key: +id,
    row: { id: +id },
    arrival: +id,
    after,
  }));
  const { issues } = await open({ ...SAMPLE, outbox: [], journal: [], localStorage: [], rows });
  expect(keysOf(issues)).toEqual([4, 6, 5, 3, 1, 2, 7]);
});

test('a database of a later version is reported and left alone, and edits are still sent', async () => {
  const { database, issues, errors, answer } = await open(SAMPLE, 2);
  issues.set(9, { id: 9 });
  await answer();
  expect(errors).toMatchObject([{ code: 'storage-failed', cause: { name: 'VersionError' } }]);
  expect(await database.getAll('outbox')).toEqual(SAMPLE.outbox);
});
