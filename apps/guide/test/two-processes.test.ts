// Two server processes on one PostgreSQL, with 20 clients.

import { setTimeout } from 'node:timers/promises';
import { batch, createHistory, LinkedHashMap } from '@sequenced/core';
import { connect, Refusal } from '@sequenced/sync';
import { EventSource } from 'eventsource';
import pg from 'pg';
import { afterAll, expect, test } from 'vitest';
import { startCluster } from './cluster';
import { startServer } from './processes';

const cleanups = [];
afterAll(async () => {
  for (const cleanup of cleanups.reverse()) await cleanup();
});

/** A client that prefers `urls[0]`, and turns to the next server when a request or its stream fails. */
function createClient(name, urls) {
  const [issues, comments, errors, tries] = [new LinkedHashMap(), new LinkedHashMap(), [], []];
  let [turn, open, pushes] = [0, true, undefined];
  const url = (path) => `${urls[turn % urls.length]}/api/${path}`;
  async function request(path, init) {
    const response = await fetch(url(path), { ...init, headers: { 'content-type': 'application/json' } });
    if (response.status === 422) throw new Refusal(await response.text());
    if (!response.ok) throw new Error(response.statusText);
    return response.json();
  }
  const server = connect(
    {
      issues: { collection: issues, revision: 'revision' },
      comments: { collection: comments, revision: 'revision', references: { issueId: 'issues' } },
    },
    {
      send(mutation, { signal }) {
        tries.push(mutation.id);
        return request('mutations', { method: 'POST', body: JSON.stringify(mutation), signal });
      },
      onError: (error) => errors.push(error.code),
    },
  );
  const client = {
    name,
    issues,
    comments,
    server,
    errors,
    tries,
    history: createHistory([issues, comments]),
    loads: 0,
  };

  async function load() {
    await server.load(
      (signal) => request('rows', { signal }),
      (all) => ({ issues: { rows: all.issues, within: true }, comments: { rows: all.comments, within: true } }),
    );
    client.loads++;
    server.retry();
  }
  async function listen() {
    for (; open; turn++) {
      pushes = new EventSource(url('pushes'));
      pushes.onmessage = ({ data }) => {
        const { id, update } = JSON.parse(data);
        server.receive(update, { answers: id });
      };
      await new Promise((lost) => Object.assign(pushes, { onopen: () => load().catch(lost), onerror: lost }));
      pushes.close();
      await setTimeout(200);
    }
  }
  listen();
  cleanups.push(() => {
    open = false;
    pushes.close();
    server.dispose();
  });
  return client;
}

/** Six mutations. All are made before the first is answered, so the later ones hold temporary keys. */
function edit({ name, issues, comments, history }, round) {
  const key = `${name}-${round}`;
  const comment = (id, issueId) => comments.set(id, { id, issueId, text: id });
  batch(() => {
    issues.set(key, { id: key, title: key, status: 'open', teamId: 1 });
    comment(`${key}-first`, key);
  });
  comment(`${key}-second`, key);
  issues.set(key, { ...issues.get(key), status: 'done' });
  issues.delete(key);
  history.undo();
  // Every client also writes this row.
  issues.set(2, { ...issues.get(2), title: `Shared ${key}` });
}

test('every edit is applied exactly once, though a process is killed and a listening connection lost', async () => {
  const cluster = await startCluster();
  cleanups.push(cluster.stop);
  const [doomed, survivor] = await Promise.all(
    ['doomed', 'survivor'].map(async (name) => {
      const server = await startServer({ DATABASE_URL: `${cluster.url}?application_name=${name}` });
      cleanups.push(server.stop);
      return server;
    }),
  );
  const sql = new pg.Client(cluster.url);
  await sql.connect();
  cleanups.push(() => sql.end());
  const column = async (text) => (await sql.query({ text, rowMode: 'array' })).rows.flat();

  await sql.query('delete from issues where id > 100');
  const clients = Array.from({ length: 20 }, (_, index) =>
    createClient(`client${index}`, index % 2 ? [doomed.url, survivor.url] : [survivor.url]),
  );
  const editAll = (round) => {
    for (const client of clients) edit(client, round);
  };
  async function expectAllEqual() {
    await expect.poll(() => clients.filter(({ server }) => server.outbox.size > 0).length).toBe(0);
    const all = await (await fetch(`${survivor.url}/api/rows`)).json();
    for (const client of clients) {
      for (const name of ['issues', 'comments']) {
        await expect.poll(() => [...client[name].values()].sort((a, b) => a.id - b.id)).toEqual(all[name]);
      }
    }
  }
  const loads = () => clients.map((client) => client.loads);
  await expect.poll(loads).toEqual(clients.map(() => 1));

  // With both processes up, each pushes the other's writes: nobody has loaded again.
  editAll(0);
  await expectAllEqual();
  expect(loads()).toEqual(clients.map(() => 1));

  // A trigger holds the doomed process inside a COMMIT. So the kill meets one request that is written but never
  // answered, and others that are in their transactions and never written.
  await sql.query(`
    create table unanswered (id text);
    create function hold() returns trigger language plpgsql as $$ begin
      perform pg_advisory_xact_lock(2);
      insert into unanswered values (new.id);
      return null;
    end $$;
    create constraint trigger hold after insert on mutations deferrable initially deferred for each row
      when (current_setting('application_name') = 'doomed') execute function hold();
    select pg_advisory_lock(2)`);
  editAll(1);
  await expect
    .poll(() =>
      column(`select query from pg_stat_activity where application_name = 'doomed' and wait_event_type = 'Lock'`),
    )
    .toEqual(expect.arrayContaining(['commit', 'select from clock for update']));
  await doomed.stop('SIGKILL');
  // The COMMIT goes on only when its clients have tried again. Otherwise its push could answer them first.
  const orphans = clients.filter((_, index) => index % 2);
  await expect.poll(() => orphans.every(({ tries }) => tries.at(-1) === tries.at(-2))).toBe(true);
  await sql.query('select pg_advisory_unlock(2)');
  await expectAllEqual();
  const unanswered = await column('select id from unanswered');
  expect(unanswered).toHaveLength(1);
  const tries = () => clients.flatMap((client) => client.tries);
  expect(tries().filter((id) => id === unanswered[0]).length).toBeGreaterThan(1);

  editAll(2);
  expect(
    await column(`select pg_terminate_backend(pid) from pg_stat_activity where query = 'listen mutations'`),
  ).toEqual([true]);
  await expectAllEqual();

  const keys = clients.flatMap(({ name }) => [0, 1, 2].map((round) => `${name}-${round}`));
  const stored = await column(`
    select concat_ws(' ', title, status, text) from issues left join comments on "issueId" = issues.id
    where issues.id > 100 and not issues.deleted`);
  expect(stored.sort()).toEqual(
    keys.flatMap((key) => [`${key} done ${key}-first`, `${key} done ${key}-second`]).sort(),
  );
  // The revision rises once for each mutation that is applied.
  expect(await column('select revision from clock')).toEqual([keys.length * 6]);
  expect((await column('select id from mutations')).sort()).toEqual([...new Set(tries())].sort());
  expect(clients.flatMap(({ errors }) => errors)).toEqual([]);
});
