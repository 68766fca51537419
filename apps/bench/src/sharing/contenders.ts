import { LinkedHashMap, sliced, sorted } from '@sequenced/core';
import { bind } from '@sequenced/yjs';
import { generateKeyBetween } from 'fractional-indexing';
import * as Y from 'yjs';

export interface Task {
  title: string;
  done: boolean;
  priority: number;
}

/** Tasks in a document. Bare Yjs has no indexes, so an edit is told all that either kind of store needs. */
export interface Store {
  append(id: string, task: Task): void;
  remove(id: string): void;
  setPriority(id: string, priority: number): void;
  moveBetween(id: string, before: string, after: string): void;
  /** Keeps a sorted window of 50 tasks. Bare Yjs has none, and only hears that something changed. */
  watch(): void;
  /** The tasks in order. */
  read(): [string, Task][];
}

type Placed = Task & { position: string };

interface BareLayout<R> {
  make(row: Placed): R;
  read(row: R): Placed;
  positionOf(row: R): string;
  change(rows: Y.Map<R>, id: string, field: keyof Placed, value: unknown): void;
}

function bare<R>({ make, read, positionOf, change }: BareLayout<R>): (doc: Y.Doc) => Store {
  return (doc) => {
    const rows = doc.getMap<R>('tasks');
    const positionAt = (id: string): string => positionOf(rows.get(id) as R);
    let last: string | null = null;
    return {
      append(id, task) {
        last = generateKeyBetween(last, null);
        rows.set(id, make({ ...task, position: last }));
      },
      remove: (id) => rows.delete(id),
      setPriority: (id, priority) => change(rows, id, 'priority', priority),
      moveBetween: (id, before, after) =>
        change(rows, id, 'position', generateKeyBetween(positionAt(before), positionAt(after))),
      watch: () => rows.observeDeep(() => {}),
      read: () =>
        Array.from(rows, ([id, row]): [string, Placed] => [id, read(row)]).sort(([, a], [, b]) =>
          a.position < b.position ? -1 : 1,
        ),
    };
  };
}

function sequenced(doc: Y.Doc): Store {
  const tasks = new LinkedHashMap<string, Task>();
  bind(doc, { tasks });
  return {
    append: (id, task) => tasks.set(id, task),
    remove: (id) => tasks.delete(id),
    setPriority: (id, priority) => tasks.set(id, { ...(tasks.get(id) as Task), priority }),
    moveBetween: (id, before) => tasks.moveAfter(id, before),
    watch() {
      const byPriority = sorted(tasks, ([, a], [, b]) => a.priority - b.priority);
      const window = sliced(byPriority, 0, 50);
      window.subscribe(() => window.toArray());
    },
    read: () => tasks.toArray() as [string, Task][],
  };
}

export const CONTENDERS: Record<string, (doc: Y.Doc) => Store> = {
  Sequenced: sequenced,
  /** A `Y.Map` for each row, so that fields merge as ours do. */
  'Bare Yjs': bare<Y.Map<unknown>>({
    make: (row) => new Y.Map(Object.entries(row)),
    read: (row) => row.toJSON() as Placed,
    positionOf: (row) => row.get('position') as string,
    change: (rows, id, field, value) => rows.get(id)?.set(field, value),
  }),
  /** A row is one value, so of two edits to it, or an edit and a move, one is lost. */
  'Bare Yjs, whole rows': bare<Placed>({
    make: (row) => row,
    read: (row) => row,
    positionOf: (row) => row.position,
    change: (rows, id, field, value) => rows.set(id, { ...(rows.get(id) as Placed), [field]: value }),
  }),
};
