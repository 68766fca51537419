// Measures one contender at one size, and prints JSON: node worker.js costs|growth CONTENDER SIZE

import * as Y from 'yjs';
import { CONTENDERS, type Store } from './contenders.js';
import { type EditKind, newDoc, Script } from './work.js';

const WARM_UP = 5000;
const EDITS = 5000;
const GROWTH_EDITS = 100_000;

const [task, contender, size] = process.argv.slice(2);
const open = CONTENDERS[contender];
const collect = globalThis.gc as () => void;

/** Microseconds of processor time, which other processes disturb less than they do the clock. */
function timed(work: () => void): number {
  collect();
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return user + system;
}

function filled(): { doc: Y.Doc; store: Store; script: Script } {
  const doc = newDoc(1);
  const store = open(doc);
  const script = new Script();
  doc.transact(() => {
    for (let row = 0; row < Number(size); row++) script.append()(store);
  });
  return { doc, store, script };
}

function loaded(state: Uint8Array): { doc: Y.Doc; store: Store } {
  const doc = newDoc(2);
  Y.applyUpdate(doc, state);
  const store = open(doc);
  store.read();
  return { doc, store };
}

function costs(): Record<string, number> {
  const { doc, store, script } = filled();
  const state = Y.encodeStateAsUpdate(doc);
  const figures: Record<string, number> = { document: state.length };
  collect();
  const heap = process.memoryUsage().heapUsed;
  let peer!: ReturnType<typeof loaded>;
  figures.load = timed(() => {
    peer = loaded(state);
  });
  collect();
  figures.heap = process.memoryUsage().heapUsed - heap;

  let updates: Uint8Array[] = [];
  doc.on('update', (update) => updates.push(update));
  // A provider listens on both sides.
  peer.doc.on('update', () => {});
  const measure = (kind: EditKind, count: number): Record<string, number> => {
    const edits = script.edits(kind, count);
    updates = [];
    const local = timed(() => {
      for (const edit of edits) edit(store);
    });
    const incoming = timed(() => {
      for (const update of updates) Y.applyUpdate(peer.doc, update);
    });
    const bytes = updates.reduce((sum, { length }) => sum + length, 0);
    return { local: local / count, incoming: incoming / count, bytes: bytes / count };
  };
  for (const phase of ['plain', 'watched']) {
    if (phase === 'watched') peer.store.watch();
    for (const kind of ['field', 'move'] as const) {
      measure(kind, WARM_UP);
      for (const [name, value] of Object.entries(measure(kind, EDITS))) figures[`${phase} ${name} ${kind}`] = value;
    }
  }
  script.check(peer.store);
  return figures;
}

function growth(): Record<string, number> {
  const figures: Record<string, number> = {};
  for (const kind of ['field', 'move', 'turnover'] satisfies EditKind[]) {
    const { doc, store, script } = filled();
    figures.none = Y.encodeStateAsUpdate(doc).length;
    for (const edit of script.edits(kind, GROWTH_EDITS)) edit(store);
    const state = Y.encodeStateAsUpdate(doc);
    figures[kind] = state.length;
    script.check(loaded(state).store);
  }
  return figures;
}

console.log(JSON.stringify(task === 'costs' ? costs() : growth()));
