import assert from 'node:assert/strict';
import { LinkedHashMap } from '@sequenced/core';
import * as Y from 'yjs';
import { pick } from '../random.js';
import type { Store, Task } from './contenders.js';

export type Edit = (store: Store) => void;
export type EditKind = 'field' | 'move' | 'turnover';

const taskOf = (n: number): Task => ({ title: `Task number ${n}`, done: false, priority: pick(n, 1e6) });

export function newDoc(client: number): Y.Doc {
  const doc = new Y.Doc();
  // As long as the random ones nearly always are.
  doc.clientID = 2 ** 31 + client;
  return doc;
}

/** Seeded edits, worked out on a model beforehand so that choosing them is not timed. */
export class Script {
  readonly #model = new LinkedHashMap<string, Task>();
  #added = 0;
  #counter = 0;

  append(): Edit {
    const id = `task-${this.#added}`;
    const task = taskOf(this.#added++);
    this.#model.set(id, task);
    return (store) => store.append(id, task);
  }

  edits(kind: EditKind, count: number): Edit[] {
    return Array.from({ length: count }, (_, step) => {
      if (kind === 'turnover' && step % 2 === 0) return this.append();
      const model = this.#model;
      const [id, task] = model.at(pick(this.#counter++, model.size)) as [string, Task];
      if (kind === 'field') {
        const priority = pick(this.#counter++, 1e6);
        model.set(id, { ...task, priority });
        return (store) => store.setPriority(id, priority);
      }
      model.delete(id);
      if (kind === 'turnover') return (store) => store.remove(id);
      const index = 1 + pick(this.#counter++, model.size - 1);
      const [[before], [after]] = model.slice(index - 1, index + 1);
      model.insert(index, id, task);
      return (store) => store.moveBetween(id, before, after);
    });
  }

  check(store: Store): void {
    const summary = (rows: readonly (readonly [string, Task])[]): string =>
      rows.map(([id, { priority }]) => `${id} ${priority}`).join();
    assert.ok(summary(store.read()) === summary(this.#model.toArray()), 'The store differs from the model');
  }
}
