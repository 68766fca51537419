import * as Y from 'yjs';
import { bind } from '../../src/index.js';

export const NETWORK = 'network';

/** A document with one collection under the name `items`, and all that it sent, heard and reported. */
export function peerOf(collection, { id = undefined, from = undefined, schema = undefined } = {}) {
  const doc = new Y.Doc();
  if (id !== undefined) doc.clientID = id;
  if (from) Y.applyUpdate(doc, Y.encodeStateAsUpdate(from), NETWORK);
  const peer = { doc, items: collection, sent: [], heard: [], errors: [], binding: undefined };
  doc.on('update', (update, origin) => origin !== NETWORK && peer.sent.push(update));
  const onError = (error) => peer.errors.push(error);
  peer.binding = bind(doc, { items: collection }, { schemas: { items: schema }, onError });
  collection.subscribe((changeSet) => peer.heard.push(changeSet));
  return peer;
}

/** Peers that start from the same document. */
export function group(make, items, count = 2, schema = undefined) {
  const first = peerOf(make(items), { id: 1, schema });
  const others = Array.from({ length: count - 1 }, (_, at) =>
    peerOf(make([]), { id: at + 2, from: first.doc, schema }),
  );
  first.sent.length = 0;
  return [first, ...others];
}

export function send(from, to) {
  Y.applyUpdate(to.doc, Y.encodeStateAsUpdate(from.doc, Y.encodeStateVector(to.doc)), NETWORK);
}

/** Exchanges updates until nobody has anything more to say. */
export function settle(...peers) {
  const total = () => peers.reduce((sum, { sent = [] }) => sum + sent.length, 0);
  for (let round = 0; round < 20; round++) {
    const before = total();
    for (const from of peers) for (const to of peers) if (from !== to) send(from, to);
    if (total() === before) return;
  }
  throw new Error('The peers keep answering each other');
}

export const codesOf = ({ errors }) => errors.map(({ code }) => code);
export const typesOf = ({ changes }) => changes.map(({ type }) => type);
export const rowsOf = ({ doc }) => doc.getArray('items').toArray();
