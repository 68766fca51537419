import type { Case, WorkloadName } from './case.js';
import { OURS } from './workload.js';
import * as workloads from './workloads/index.js';

/** A case that ours is set beside. A label stands in for the contender's name. */
export interface Rival extends Case {
  label?: string;
}

export interface Row {
  name: string;
  title: string;
  ours: Case;
  rivals: Rival[];
  /** Whether the figures are differences near zero, whose ratio means nothing. */
  withoutRatio?: boolean;
}

/** Rows that are printed together. In docs/performance.md the name marks their place. */
export interface Table {
  name: string;
  rows: Row[];
}

export const casesOf = ({ ours, rivals }: Row): Case[] => [ours, ...rivals];

export function peersOf(workload: WorkloadName): string[] {
  return Object.keys({ ...workloads }[workload].contenders).filter((name) => !name.startsWith(OURS));
}

/** Ours beside every peer. */
export function beside(name: string, title: string, workload: WorkloadName, size: number): Row {
  const rivals = peersOf(workload).map((contender) => ({ workload, contender, size }));
  return { name, title, ours: { workload, contender: OURS, size }, rivals };
}

/** The row with another of our contenders, beside the peers named, or else all. */
export function variant(row: Row, suffix: string, title: string, contender: string, peers?: string[]): Row {
  const rivals = row.rivals.filter((rival) => peers?.includes(rival.contender) ?? true);
  return { name: `${row.name}-${suffix}`, title, ours: { ...row.ours, contender }, rivals };
}

/** Ours with something changed, beside ours as it is in `base`. */
export function besideItself(base: Row, suffix: string, title: string, change: Partial<Case>, label: string): Row {
  return {
    name: `${base.name}-${suffix}`,
    title,
    ours: { ...base.ours, ...change },
    rivals: [{ ...base.ours, label }],
  };
}

/**
 * The rows with these names, or in the tables with these names. A name also selects the rows that continue it after a
 * dash: `tree` gives `tree-get`.
 */
export function select(tables: Table[], names: string[]): Table[] {
  const matches = (table: Table, row: Row, name: string): boolean =>
    table.name === name || `${row.name}-`.startsWith(`${name}-`);
  const unknown = names.find((name) => !tables.some((table) => table.rows.some((row) => matches(table, row, name))));
  if (unknown) throw new Error(`No row or table is named ${unknown}. --help lists them.`);
  return tables
    .map((table) => ({ ...table, rows: table.rows.filter((row) => names.some((name) => matches(table, row, name))) }))
    .filter(({ rows }) => rows.length);
}
