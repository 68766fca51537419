import 'fake-indexeddb/auto';
import { LinkedHashMap } from '@sequenced/core';
import { expect, it, onTestFinished } from 'vitest';
import { IndexeddbPersistence } from 'y-indexeddb';
import { connect, startServer, until } from '../servers/support.js';
import { peerOf } from './support/peers.js';

const newPeer = () => peerOf(new LinkedHashMap());

it('y-indexeddb brings back items, edits and order, beside what was added before it had loaded', async () => {
  const before = newPeer();
  const store = await new IndexeddbPersistence('board', before.doc).whenSynced;
  before.items
    .set('a', { due: new Date(5) })
    .set('b', { n: 1 })
    .set('b', { n: 2 })
    .moveBefore('b', 'a');
  await store.destroy();

  const after = newPeer();
  const loading = new IndexeddbPersistence('board', after.doc);
  after.items.set('early', {});
  await loading.whenSynced;
  await loading.destroy();
  expect(after.items.delete('early')).toBe(true);
  expect(after.items.toArray()).toEqual([
    ['b', { n: 2 }],
    ['a', { due: new Date(5) }],
  ]);
});

async function board(tokens, configuration = {}) {
  const server = await startServer(configuration);
  const peers = tokens.map((token) => {
    const peer = { ...newPeer(), refused: false };
    const onAuthenticationFailed = () => Object.assign(peer, { refused: true });
    return Object.assign(peer, { provider: connect(peer.doc, server.address.port, { token, onAuthenticationFailed }) });
  });
  onTestFinished(async () => {
    for (const { provider } of peers) provider.destroy();
    await server.destroy();
  });
  await until('all have an answer', () => peers.every(({ provider, refused }) => provider.synced || refused));
  return peers;
}

it('Hocuspocus carries edits, also those made offline', async () => {
  const [a, b] = await board(['a', 'b']);
  a.items.set('x', { title: 'X', done: false }).set('y', {});
  await until('the items arrive', () => b.items.size === 2);

  b.provider.disconnect();
  await until('it is offline', () => b.provider.configuration.websocketProvider.status === 'disconnected');
  b.items.set('x', { title: 'X', done: true }).move(0, 1);
  a.items.set('x', { title: 'Renamed', done: false });
  await b.provider.connect();
  await until(
    'both have both',
    () => a.items.indexOf('x') === 1 && a.items.get('x').done && b.items.get('x').title !== 'X',
  );
  for (const { items, errors } of [a, b]) {
    expect([items.toArray(), errors]).toEqual([
      [
        ['y', {}],
        ['x', { title: 'Renamed', done: true }],
      ],
      [],
    ]);
  }
});

it('Hocuspocus shows no row without its title when a peer edits during its handshake', async () => {
  const [a, b] = await board(['a', 'b']);
  a.items.set('x', { title: 'Old' });
  await until('the item arrives', () => b.items.has('x'));
  const titles = new Set();
  b.items.subscribe(() => titles.add(b.items.get('x').title));

  // A new provider, as after a reload, sends the second edit at once and the first only when the server asks.
  const { port } = new URL(a.provider.configuration.websocketProvider.configuration.url);
  a.provider.destroy();
  a.items.set('made offline', {});
  a.provider = connect(a.doc, port);
  a.items.set('x', { title: 'New' });
  await until('both edits arrive', () => b.items.size === 2 && b.items.get('x').title === 'New');
  expect([...titles].filter((title) => title !== 'Old')).toEqual(['New']);
});

it('Hocuspocus decides who may read and write', async () => {
  async function onAuthenticate({ token, connectionConfig }) {
    if (token === 'stranger') throw new Error('');
    connectionConfig.readOnly = token === 'reader';
  }
  const [writer, reader, stranger] = await board(['writer', 'reader', 'stranger'], { onAuthenticate });
  reader.items.set('from the reader', 1);
  // The server answers in order, so it has dealt with the edit when this comes back.
  reader.provider.synced = false;
  reader.provider.forceSync();
  await until('the server has answered', () => reader.provider.synced);
  writer.items.set('from the writer', 1);
  await until('the reader has it', () => reader.items.has('from the writer'));
  expect([[...writer.items.keys()], stranger.refused, stranger.items.size]).toEqual([['from the writer'], true, 0]);
});
