import type { Case, WorkloadName } from './case.js';
import { OURS } from './workload.js';
import { OURS_AFTER_EVERY_CLASS } from './workloads/every-class.js';
import * as workloads from './workloads/index.js';
import { OURS_WITH_STRING_IDS } from './workloads/view-edit.js';

/** How many times faster ours must be, or the most that it may cost as a multiple of the other. */
export type Target = { faster: number } | { atMost: number };

/** A case that ours is set beside. */
export interface Rival extends Case {
  target?: Target;
}

export interface Row {
  name: string;
  title: string;
  ours: Case;
  rivals: Rival[];
}

export function peersOf(workload: WorkloadName): string[] {
  return Object.keys({ ...workloads }[workload].contenders).filter((name) => !name.startsWith(OURS));
}

/** Ours beside every peer. A target holds for each of them, and so for the fastest. */
function beside(
  name: string,
  title: string,
  workload: WorkloadName,
  size: number,
  target?: Target | ((peer: string) => Target),
): Row {
  const rivals = peersOf(workload).map((contender) => ({
    workload,
    contender,
    size,
    target: typeof target === 'function' ? target(contender) : target,
  }));
  return { name, title, ours: { workload, contender: OURS, size }, rivals };
}

/** The same work at another size, beside ours in `base`. */
function scaled(base: Row, size: number, target: Target): Row {
  const rivals = [{ ...base.ours, target }];
  return { name: `${base.name}-scale`, title: base.title, ours: { ...base.ours, size }, rivals };
}

/** The row, and the same in a process that has used every collection class. */
function withMixed(row: Row): Row[] {
  return [row, { ...row, name: `${row.name}-mixed`, ours: { ...row.ours, contender: OURS_AFTER_EVERY_CLASS } }];
}

const edit = beside('edit', 'Replace a row under filter, sort and slice', 'viewEdit', 100_000, (peer) => ({
  faster: peer === 'TanStack DB' ? 12 : 2000,
}));
const smallMove = beside('move', 'Move a random entry, observed', 'move', 10_000);
const largeMove = beside('move-large', smallMove.title, 'move', 1_000_000);

export const ROWS: Row[] = [
  edit,
  {
    name: 'edit-strings',
    title: edit.title,
    ours: { ...edit.ours, contender: OURS_WITH_STRING_IDS },
    rivals: [edit.ours],
  },
  scaled(edit, 1_000_000, { atMost: 3 }),
  beside('load', 'Load the rows and build the views', 'viewLoad', 100_000, { faster: 10 }),
  beside('predicate', 'Change the predicate', 'predicateChange', 100_000, { atMost: 2 }),
  beside('comparator', 'Change the comparator', 'comparatorChange', 100_000, { atMost: 2 }),
  ...withMixed(beside('append', 'Append with one listener', 'append', 100_000, { atMost: 0.5 })),
  ...withMixed(beside('queue', 'Add last and poll first, unobserved', 'queue', 1000, { atMost: 1.25 })),
  beside('lru-strings', 'LRU lookup, string keys', 'lruOfStrings', 100_000, { atMost: 1.1 }),
  beside('lru-integers', 'LRU lookup, integer keys', 'lruOfIntegers', 100_000, { atMost: 1.1 }),
  beside('tree-get', '`TreeMap` get', 'treeGet', 100_000, { atMost: 1 }),
  beside('tree-edit', '`TreeMap` set or delete', 'treeEdit', 100_000, { atMost: 1 }),
  ...withMixed(beside('doubles-append', '`DoubleArrayList` append', 'doublesAppend', 1_000_000, { atMost: 1.5 })),
  beside('doubles-sum', '`DoubleArrayList` indexed sum, an item', 'doublesSum', 1_000_000, { atMost: 1.5 }),
  beside('doubles-copy', '`DoubleArrayList` bulk copy, in and out', 'doublesCopy', 1_000_000, { atMost: 1.5 }),
  beside('memory', 'Memory of an unobserved `LinkedHashMap`, an entry', 'memory', 1_000_000, { atMost: 2 }),
  beside('memory-integers', 'The same with dense integer keys', 'memoryOfIntegers', 1_000_000, { atMost: 2 }),
  beside('keyed-edit', 'Set a random key, observed', 'keyedEdit', 100_000),
  beside('keyed-move', 'Set a random key and move it last, observed', 'keyedMove', 100_000),
  smallMove,
  largeMove,
  scaled(smallMove, largeMove.ours.size, { atMost: 5 }),
];

/** The rows with these names. A name also selects those that continue it after a dash: `tree` gives `tree-get`. */
export function selectRows(names: string[]): Row[] {
  const matches = (row: Row, name: string): boolean => `${row.name}-`.startsWith(`${name}-`);
  const unknown = names.find((name) => !ROWS.some((row) => matches(row, name)));
  if (unknown) throw new Error(`No row is named ${unknown}. Rows: ${ROWS.map((row) => row.name).join(', ')}`);
  return ROWS.filter((row) => names.some((name) => matches(row, name)));
}
