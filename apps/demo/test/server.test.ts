import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider';
import fc from 'fast-check';
import { expect, it, onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import { applyUpdate, Doc, encodeStateAsUpdate } from 'yjs';
import { createSizeLimit } from '../server/size-limit';
import { isLinkId, newLinkId, REFUSALS } from '../src/sharing/protocol';
import { eventually, serve, socketFrom } from './serve';

function connect({ url }, name, token, text = '') {
  const document = new Doc();
  document.getText().insert(0, text);
  const websocketProvider = new HocuspocusProviderWebsocket({
    url: `${url}/share`,
    WebSocketPolyfill: socketFrom(url),
  });
  const provider = new HocuspocusProvider({ websocketProvider, name, token, document });
  const closed = new Promise((resolve) => websocketProvider.on('close', ({ event }) => resolve(event.code)));
  const leave = () => {
    provider.destroy();
    websocketProvider.destroy();
  };
  websocketProvider.on('close', () => websocketProvider.disconnect());
  provider.attach();
  onTestFinished(leave);
  const sent = () => eventually(() => expect([provider.synced, provider.hasUnsyncedChanges]).toEqual([true, false]));
  return { text: document.getText(), closed, sent, leave };
}

async function statusOf({ url }, options, path = 'share') {
  const socket = new WebSocket(`${url}/${path}`, options);
  onTestFinished(() => socket.terminate());
  return once(socket, 'open').then(
    () => 101,
    (error) => Number(error.message.slice(-3)),
  );
}

it('makes links of 128 bits', () => {
  const ids = Array.from({ length: 100 }, newLinkId);
  expect([ids.every(isLinkId), new Set(ids).size, ids[0].length * 4]).toEqual([true, 100, 128]);
});

it('keeps a document across a restart, in a file that does not give its link away', async () => {
  const [first, id] = [await serve(), newLinkId()];
  await connect(first, id, 'offer', 'Hello').sent();
  await first.close();
  expect(readdirSync(first.data)).toEqual([expect.stringMatching(/^[0-9a-f]{64}\.yjs$/)]);
  const guest = connect(await serve({ data: first.data }), id, 'join');
  await guest.sent();
  expect(guest.text.toString()).toBe('Hello');
});

it('stores the last edit when its process is told to end', async () => {
  const [reader, id] = [await serve(), newLinkId()];
  const child = spawn(process.execPath, ['--import', 'tsx', 'server/start.ts'], {
    cwd: new URL('..', import.meta.url),
    env: { ...process.env, DEMO_HOST: '127.0.0.1', DEMO_PORT: '0', DEMO_DATA: reader.data },
  });
  onTestFinished(() => void child.kill());
  const [url] = String(await once(child.stdout, 'data')).match(/http:[^ ]+\d/);
  await connect({ url }, id, 'offer', 'Hello').sent();
  child.kill('SIGTERM');
  await once(child, 'exit');
  const guest = connect(reader, id, 'join');
  await guest.sent();
  expect(guest.text.toString()).toBe('Hello');
});

it('refuses a malformed id and an unknown link, and makes no file', async () => {
  const server = await serve();
  for (const id of ['../notes', 'A'.repeat(32), `${newLinkId()}\n`]) {
    expect(await connect(server, id, 'offer', 'x').closed).toBe(REFUSALS.invalid);
  }
  expect(await connect(server, newLinkId(), 'join').closed).toBe(REFUSALS.unknown);
  await server.close();
  expect(readdirSync(server.data)).toEqual([]);
});

it('refuses a document too many, and still serves those that it has', async () => {
  const [server, id] = [await serve({ limits: { documents: 1 } }), newLinkId()];
  await connect(server, id, 'offer', 'x').sent();
  expect(await connect(server, newLinkId(), 'offer', 'x').closed).toBe(REFUSALS.full);
  await connect(server, id, 'offer', 'y').sent();
});

it('refuses an oversized message, and a document that outgrows the limit', async () => {
  const [server, id] = [await serve({ limits: { bytes: 5000 } }), newLinkId()];
  expect(await connect(server, id, 'offer', 'x'.repeat(6000)).closed).toBe(REFUSALS.tooLarge);
  const writer = connect(server, id, 'offer', 'x'.repeat(3000));
  await writer.sent();
  writer.text.insert(0, 'y'.repeat(3000));
  expect(await writer.closed).toBe(REFUSALS.tooLarge);
  const reader = connect(server, id, 'join');
  await reader.sent();
  expect(reader.text.length).toBe(3000);
});

it('lets no burst of edits pass the limit', async () => {
  const [server, id] = [await serve({ limits: { bytes: 5000 } }), newLinkId()];
  const writer = connect(server, id, 'offer', 'x');
  await writer.sent();
  for (const letter of 'abc') writer.text.insert(0, letter.repeat(2000));
  expect(await writer.closed).toBe(REFUSALS.tooLarge);
  const reader = connect(server, id, 'join');
  await reader.sent();
  expect(reader.text.length).toBe(4001);
});

it('takes a document of exactly the limit, and counts an edit that comes twice once', async () => {
  const source = new Doc();
  source.getText().insert(0, 'x'.repeat(3000));
  const update = encodeStateAsUpdate(source);
  const [server, id] = [await serve({ limits: { bytes: update.length } }), newLinkId()];
  const tabs = [connect(server, id, 'offer'), connect(server, id, 'offer')];
  for (const { sent } of tabs) await sent();
  for (const { text } of tabs) applyUpdate(text.doc, update);
  for (const { sent } of tabs) await sent();
  source.getText().insert(3000, 'x');
  applyUpdate(tabs[0].text.doc, encodeStateAsUpdate(source));
  expect(await tabs[0].closed).toBe(REFUSALS.tooLarge);
});

it('opens a stored document that is over the limit, and lets it shrink', async () => {
  const [first, id] = [await serve(), newLinkId()];
  await connect(first, id, 'offer', 'x'.repeat(6000)).sent();
  await first.close();
  const guest = connect(await serve({ data: first.data, limits: { bytes: 5000 } }), id, 'join');
  await guest.sent();
  guest.text.delete(0, 500);
  await guest.sent();
  expect(guest.text.length).toBe(5500);
});

it('refuses exactly the first update after which a document is over the limit', () => {
  const edit = fc.tuple(fc.boolean(), fc.nat(), fc.integer({ min: 1, max: 20 }));
  const edits = fc.array(edit, { minLength: 100, maxLength: 100 });
  const property = fc.property(edits, fc.integer({ min: 300, max: 2000 }), (steps, limit) => {
    const [source, stored, fits] = [new Doc(), new Doc(), createSizeLimit(limit)];
    const text = source.getText();
    let isOver = false;
    source.on('update', (update) => {
      isOver = encodeStateAsUpdate(source).length > limit;
      expect(fits(stored, update)).toBe(!isOver);
      applyUpdate(stored, update);
    });
    for (const [deletes, place, length] of steps) {
      if (isOver) break;
      if (deletes && text.length > 0) text.delete(place % text.length, 1);
      else text.insert(place % (text.length + 1), 'x'.repeat(length));
    }
  });
  fc.assert(property, { seed: 431, numRuns: 30 });
});

it('leaves a damaged file as it is', async () => {
  const [first, id] = [await serve(), newLinkId()];
  await connect(first, id, 'offer', 'Hello').sent();
  await first.close();
  const file = join(first.data, readdirSync(first.data)[0]);
  const second = await serve({ data: first.data });
  writeFileSync(file, 'damaged');
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  expect(await connect(second, id, 'offer', 'x').closed).toBe(REFUSALS.unreadable);
  await second.close();
  expect([readFileSync(file, 'utf8'), logged.mock.calls.length]).toEqual(['damaged', 1]);
});

it('takes sockets only from its own and from listed origins, up to a limit', async () => {
  const server = await serve({ origins: ['https://music.example'], limits: { sockets: 2 } });
  const renamed = { origin: 'http://other.example', headers: { host: 'other.example' } };
  for (const options of [{}, { origin: 'null' }, { origin: 'http://127.0.0.1:1' }, renamed]) {
    expect(await statusOf(server, options)).toBe(403);
  }
  expect(await statusOf(server, { origin: server.url }, 'other')).toBe(404);
  expect(await statusOf(server, { origin: server.url })).toBe(101);
  expect(await statusOf(server, { origin: 'https://music.example' })).toBe(101);
  expect(await statusOf(server, { origin: server.url })).toBe(503);
});

it('serves the page, and nothing from the folder of documents', async () => {
  const server = await serve();
  writeFileSync(join(server.data, 'a.yjs'), '');
  const statuses = ['', 'data/a.yjs', '..%2fdata/a.yjs', 'share'].map((path) => fetch(`${server.url}/${path}`));
  expect((await Promise.all(statuses)).map(({ status }) => status)).toEqual([200, 404, 404, 404]);
});
