import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { EventSource } from 'eventsource';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { embedded, remote } from '../server/database';
import { createRoutes } from '../server/routes';
import { createTables } from '../server/tables';
import { startCluster } from './cluster';

const cluster = process.env.POSTGRES ? await startCluster() : undefined;
const database = cluster ? remote(cluster.url) : await embedded();
await createTables(database);
const server = createServer(createRoutes(database)).listen(0, '127.0.0.1');
await once(server, 'listening');
const api = `http://127.0.0.1:${server.address().port}/api`;
afterAll(async () => {
  server.close().closeAllConnections();
  await database.close();
  cluster?.stop();
});

async function post(body, type = 'application/json') {
  const response = await fetch(`${api}/mutations`, { method: 'POST', headers: { 'content-type': type }, body });
  return response.ok ? response.json() : `${response.status} ${await response.text()}`;
}
const send = (changes, id = randomUUID()) => post(JSON.stringify({ id, changes }));
const load = async () => (await fetch(`${api}/rows`)).json();

const issue = (key, fields) => {
  const row = { id: key, title: 'New', status: 'open', teamId: null, ...fields };
  return { type: 'insert', collection: 'issues', key, row };
};
const comment = (key, issueId, text = 'Hi') => ({
  type: 'insert',
  collection: 'comments',
  key,
  row: { issueId, text },
});
const update = (key, fields) => ({ type: 'update', collection: 'issues', key, fields });
const remove = (key) => ({ type: 'delete', collection: 'issues', key });

test('creating the tables again keeps what they hold', async () => {
  await send([update(2, { title: 'Kept' })]);
  await createTables(database);
  const { issues, teams } = await load();
  expect(issues[1]).toEqual({ id: 2, title: 'Kept', status: 'doing', teamId: 1, revision: expect.any(Number) });
  expect(teams[0]).toEqual({ id: 1, name: 'Web' });
});

test('a new issue and a comment on it get real keys, once, however often they are sent', async () => {
  const text = `'); drop table issues; -- <b>é😀`;
  const repeat = () => send([comment('c', 'i', text), issue('i')], 'repeated');
  const [answer, ...others] = await Promise.all([repeat(), repeat(), repeat()]);
  expect(others).toEqual([answer, answer]);
  const [[{ id: issueId }], [{ id, revision }]] = [answer.issues.rows, answer.comments.rows];
  expect([answer.issues.renamed, answer.comments.renamed]).toEqual([[['i', issueId]], [['c', id]]]);
  expect((await load()).comments.filter((row) => row.text === text)).toEqual([{ id, issueId, text, revision }]);
});

test('updates of different fields both hold, and cannot set the id, the revision or the deleted mark', async () => {
  const [first] = (await send([update(3, { title: 'Mine' })])).issues.rows;
  const { issues } = await send([update(3, { status: 'open', id: 4, revision: 0, deleted: true })]);
  expect(issues.rows).toEqual([{ ...first, status: 'open', revision: first.revision + 1 }]);
});

test('an undone delete keeps its key and comments, and a repeat of the delete tells of the row as it is', async () => {
  await send([comment('c', 6, 'Still here')]);
  expect((await send([remove(6)], 'delete')).issues).toEqual({ renamed: [], rows: [], removed: [6] });
  expect((await load()).issues.map(({ id }) => id)).not.toContain(6);
  const restored = await send([issue(6)]);
  expect(restored.issues).toMatchObject({ renamed: [], rows: [{ id: 6 }], removed: [] });
  expect(await send([remove(6)], 'delete')).toEqual(restored);
  expect((await load()).comments).toContainEqual(expect.objectContaining({ issueId: 6, text: 'Still here' }));
});

test('a refused mutation writes nothing, and stays refused when its reason has gone', async () => {
  const refused = () => send([update(7, { title: 'Half' }), update(1, { status: 'doing' })], 'refused');
  expect(await refused()).toBe('422 An issue needs a team before work starts.');
  await send([update(1, { teamId: 1 })]);
  expect(await refused()).toBe('422 An issue needs a team before work starts.');
  expect((await load()).issues.find(({ id }) => id === 7)).toMatchObject({ title: 'Remove search', revision: 0 });
});

test.each([
  [[issue('i', { title: ' ' })], 'An issue needs a title.'],
  [[issue('i', { title: 'a\0b' })], '0x00'],
  [[issue('i', { title: 5 })], '"title" is missing or invalid.'],
  [[issue('i', { teamId: 99 })], 'foreign key'],
  [[issue(999_999)], 'There is no 999999 among the issues.'],
  [[update('i', {})], 'There is no i among the issues.'],
  [[update(2 ** 40, {})], '"changes.0.key" is missing or invalid.'],
  [[remove(8), update(8, {})], 'Somebody has deleted that.'],
  [[remove(8), comment('c', 8)], 'Somebody has deleted that issue.'],
  [[{ ...remove(1), collection: 'teams' }], '"changes.0.collection" is missing or invalid.'],
])('refuses %j, which no retry would mend', async (changes, reason) => {
  const answer = await send(changes);
  expect(answer).toMatch(/^422 /);
  expect(answer).toContain(reason);
});

test('refuses a body that is no JSON, or too large', async () => {
  expect(await post('{')).toBe('422 The body is not JSON.');
  expect(await post('{}', 'text/plain')).toBe('422 Send application/json.');
  expect(await post(' '.repeat(9_000_000))).toBe('422 That edit is too large.');
});

test('pushes what was applied, once and in order, also when it is too large for NOTIFY', async () => {
  const [events, pushes] = [new EventSource(`${api}/pushes`), []];
  onTestFinished(() => events.close());
  events.onmessage = ({ data }) => pushes.push(JSON.parse(data));
  await once(events, 'open');
  const large = await send([comment('c', 2, 'x'.repeat(9000))], 'large');
  await send([], 'large');
  await send([issue('i', { title: '' })]);
  const last = await send([remove(9)], 'last');
  await expect
    .poll(() => pushes)
    .toEqual([
      { id: 'large', update: large },
      { id: 'last', update: last },
    ]);
});
