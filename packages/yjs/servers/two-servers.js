// Twenty clients edit one board through two Hocuspocus processes that Redis joins. One process is killed and started
// again meanwhile. All must end equal, with every edit. Needs `redis-server` on PATH, and a build.

import assert from 'node:assert/strict';
import { fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { LinkedHashMap } from '@sequenced/core';
import { bind } from '@sequenced/yjs';
import * as Y from 'yjs';
import { connect, HOST, until } from './support.js';

const CLIENTS = 20;
const ROUNDS_PER_PHASE = 10;

const children = [];
process.on('exit', () => {
  for (const child of children) child.kill('SIGKILL');
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

async function startRedis() {
  const probe = createServer().listen(0, HOST);
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  const redis = spawn('redis-server', ['--bind', HOST, '--port', `${port}`, '--save', '']);
  children.push(redis);
  let log = '';
  redis.stdout.on('data', (text) => {
    log += text;
  });
  await once(redis, 'spawn');
  await until('Redis is ready', () => log.includes('Ready to accept') || redis.exitCode !== null);
  assert.equal(redis.exitCode, null, log);
  return port;
}

async function startProcess(redisPort, wanted = 0) {
  const child = fork(new URL('./server.js', import.meta.url), [redisPort, wanted]);
  children.push(child);
  const failed = once(child, 'exit').then(() => []);
  const [port] = await Promise.race([once(child, 'message'), failed]);
  assert.ok(port, 'A server did not start');
  return { child, port };
}

function join(port) {
  const doc = new Y.Doc();
  const cards = new LinkedHashMap();
  bind(doc, { cards }, { onError: (error) => errors.push(error) });
  return { cards, provider: connect(doc, port) };
}

/** Each client adds a card, moves one, counts in its own field of a common card, and now and then removes a card. */
async function editForAWhile() {
  for (const end = round + ROUNDS_PER_PHASE; round < end; round++) {
    clients.forEach(({ cards }, client) => {
      const set = (key, card) => [cards.set(key, card), expected.set(key, card)];
      set(`${client}/${round}`, { title: 'New' });
      cards.move((client * 7 + round) % cards.size, (client + round * 13) % cards.size);
      cards.set('tally', { ...cards.get('tally'), [client]: round });
      expected.get('tally')[client] = round;
      if (round % 3 === 1) set(`${client}/${round - 1}`, { title: `Renamed in round ${round}` });
      if (round % 3 === 2) for (const map of [cards, expected]) map.delete(`${client}/${round - 1}`);
    });
    await sleep(50);
  }
}

const errors = [];
const expected = new Map([['tally', {}]]);
let round = 0;

const redisPort = await startRedis();
const servers = [await startProcess(redisPort), await startProcess(redisPort)];
const clients = Array.from({ length: CLIENTS }, (_, client) => join(servers[client % 2].port));
clients[0].cards.set('tally', {});
await until('an edit has crossed Redis', () => clients.every(({ cards }) => cards.has('tally')));

await editForAWhile();
// Killed while edits are on their way.
const editing = editForAWhile();
servers[1].child.kill('SIGKILL');
await Promise.all([editing, once(servers[1].child, 'exit')]);
assert.notDeepEqual(clients[0].cards.toArray(), clients[1].cards.toArray(), 'The outage should part the clients');
await startProcess(redisPort, servers[1].port);
await editForAWhile();

// Newcomers show that both servers have it all too.
clients.push(...servers.map(({ port }) => join(port)));
await until('all clients are equal, and have every edit', () => {
  const first = clients[0].cards.toArray();
  return (
    isDeepStrictEqual(new Map(first), expected) &&
    clients.every(({ cards }) => isDeepStrictEqual(cards.toArray(), first))
  );
});
assert.deepEqual(errors, []);
console.log(
  `${CLIENTS} clients and 2 newcomers have the same ${expected.size} cards after ${round} rounds and a crash.`,
);
process.exit(0);
