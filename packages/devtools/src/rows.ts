import { type GraphNode, isView, titleOf } from './graph.js';
import { fieldOf, isRecord, textOf } from './text.js';

export const PAGE_SIZE = 25;
const MAX_FIELDS = 12;

/** One page of a node, as text. */
export interface RowsPage {
  readonly start: number;
  readonly size: number;
  readonly version: number;
  readonly columns: readonly string[];
  readonly omittedFields: number;
  readonly rows: readonly (readonly string[])[];
}

/** The titles of the views that a read of `node` may make work: unobserved ones, and sorts that are still lazy. */
export function viewsAtStake(node: GraphNode): string[] {
  const upstream = new Set([node]);
  for (const one of upstream) for (const input of one.inputs) upstream.add(input);
  return [...upstream].filter((one) => isView(one) && (one.observers === 0 || one.sortedAll === false)).map(titleOf);
}

/** Reads the page with the position `wanted`, or the last. This is the inspector's only read of a view. */
export function readPage({ sequence, hasEntries }: GraphNode, wanted: number): RowsPage {
  const { size } = sequence;
  const start = Math.floor(Math.max(0, Math.min(wanted, size - 1)) / PAGE_SIZE) * PAGE_SIZE;
  const items = sequence.slice(start, start + PAGE_SIZE);
  const values = hasEntries ? items.map((entry) => (entry as unknown[])[1]) : items;
  const names = values.every(isRecord) ? [...new Set(values.flatMap((value) => Object.keys(value)))] : [];
  const fields = names.slice(0, MAX_FIELDS);
  const cellsOf = (value: unknown): string[] =>
    fields.length === 0
      ? [textOf(value)]
      : fields.map((name) => (Object.hasOwn(value as object, name) ? textOf(fieldOf(value as object, name)) : ''));
  return {
    start,
    size,
    version: sequence.version,
    columns: ['#', ...(hasEntries ? ['Key'] : []), ...(fields.length === 0 ? ['Value'] : fields)],
    omittedFields: names.length - fields.length,
    rows: values.map((value, at) => [
      String(start + at),
      ...(hasEntries ? [textOf((items[at] as unknown[])[0])] : []),
      ...cellsOf(value),
    ]),
  };
}
