import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { ArrayList } from '@sequenced/core';
import { expect, it, onTestFinished } from 'vitest';
import * as Y from 'yjs';
import { connect, until } from '../servers/support.js';
import { peerOf } from './support/peers.js';

const page = readFileSync(new URL('../../../docs/sharing.md', import.meta.url), 'utf8');
const example = page.split('```').find((block) => block.includes('new Database('));

// The database is slow, and prints what it stored. The debounce is so long that only a shutdown stores anything.
const program = `
  const roleOf = () => 'editor';
  const loadDocument = async () => null;
  async function saveDocument({ state }) {
    await new Promise((resolve) => setTimeout(resolve, 50));
    console.log(state.toString('base64'));
  }
  ${example
    .replace(/^.*/, '')
    .replace('1234', '0')
    .replace('new Server({', 'new Server({ debounce: 1e6, maxDebounce: 1e6,')}
  server.httpServer.on('listening', () => process.send(server.address.port));
`;

it.each(['SIGTERM', 'SIGINT'])('the server in the docs stores an edit that came just before %s', async (signal) => {
  const options = { cwd: new URL('..', import.meta.url), stdio: ['ignore', 'pipe', 'inherit', 'ipc'] };
  const server = spawn(process.execPath, ['--input-type=module', '--eval', program], options);
  onTestFinished(() => server.kill('SIGKILL'));
  let stored = '';
  server.stdout.on('data', (text) => {
    stored += text;
  });
  const [port] = await once(server, 'message');
  const peer = peerOf(new ArrayList());
  const provider = connect(peer.doc, port, { token: 'any' });
  onTestFinished(() => provider.destroy());
  await until('it is connected', () => provider.synced);
  peer.items.add('the last edit');
  await until('the server has the edit', () => !provider.hasUnsyncedChanges);

  server.kill(signal);
  const [code] = await once(server, 'close');
  expect([code, stored.length > 0]).toEqual([0, true]);
  const from = new Y.Doc();
  Y.applyUpdate(from, Buffer.from(stored.trim().split('\n').at(-1), 'base64'));
  expect(peerOf(new ArrayList(), { from }).items.toArray()).toEqual(['the last edit']);
});
