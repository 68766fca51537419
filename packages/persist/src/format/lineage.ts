import { isPlainObject } from '@sequenced/core/internal';
import { isWhole, type PlainObject } from '../json/values.js';

/** For each writer, the number of its latest write that a text includes. Numbers rise across writers. */
export type Writes = Readonly<Record<string, number>>;

/** What a text says of how it came about. Readers that do not know these fields pass them over. */
export interface Lineage {
  readonly writes: Writes;
  /** The links of the latest replacements in a list, oldest first. */
  readonly replaced: readonly string[];
  /** The time of the latest `clear`, or 0. */
  readonly cleared: number;
}

export const NO_LINEAGE: Lineage = { writes: {}, replaced: [], cleared: 0 };

const MAX_WRITERS = 16;

export function newWriter(): string {
  return `w${Math.random().toString(36).slice(2, 10)}`;
}

/** The writers that have dropped out of a full list are taken to be included up to its oldest number. */
export function floorOf(writes: Writes): number {
  const numbers = Object.values(writes);
  return numbers.length < MAX_WRITERS ? 0 : Math.min(...numbers);
}

export function joined(a: Writes, b: Writes): Writes {
  const newestFirst = [...Object.entries(a), ...Object.entries(b)].sort(([, x], [, y]) => y - x);
  const distinct = newestFirst.filter(([writer], at) => newestFirst.findIndex(([other]) => other === writer) === at);
  return Object.fromEntries(distinct.slice(0, MAX_WRITERS));
}

/** The fields, each after a comma. */
export function writeLineage({ writes, replaced, cleared }: Lineage = NO_LINEAGE): string {
  const fields = [
    (cleared > 0 || Object.keys(writes).length > 0) && `,"writes":${JSON.stringify(writes)}`,
    replaced.length > 0 && `,"replaced":${JSON.stringify(replaced)}`,
    cleared > 0 && `,"cleared":${cleared}`,
  ];
  return fields.filter(Boolean).join('');
}

/** Damage here is no reason to refuse the items: the text then counts as one without lineage. */
export function readLineage({ writes, replaced = [], cleared = 0 }: PlainObject): Lineage | undefined {
  const isCount = (value: unknown): value is number => isWhole(value) && value < 2 ** 52;
  if (!isPlainObject(writes) || !isCount(cleared) || !Array.isArray(replaced)) return undefined;
  const entries = Object.entries(writes);
  const isSound =
    entries.length <= MAX_WRITERS &&
    entries.every(([writer, number]) => writer.startsWith('w') && isCount(number)) &&
    replaced.every((link) => typeof link === 'string');
  return isSound ? { writes: writes as Writes, replaced, cleared } : undefined;
}
