import { LinkedHashMap } from '@sequenced/core';
import { isPlainObject } from '@sequenced/core/internal';
import type { Key } from '../api/maps.js';
import { checkRow, isFunction, problemIn, type Tests } from '../rows/checks.js';
import { isKey, type Row } from '../rows/row.js';
import type { Table } from '../rows/table.js';
import type { Tables } from '../rows/tables.js';

type Test = (row: Row) => boolean;

/** `within: true`. */
export const EVERY_ROW: Test = () => true;

/** A checked `CollectionUpdate`. */
export interface Part {
  rows?: readonly Row[] | undefined;
  removed?: readonly Key[] | undefined;
  renamed?: readonly (readonly [Key, Key])[] | undefined;
  moved?: readonly (readonly [Key, Key | null])[] | undefined;
  within?: Test | undefined;
  /** The keys of the rows that were left out. They are still on the server, so `within` does not remove them. */
  unreadable?: Key[] | undefined;
}

/** A checked `Update`. */
export type Parts = [name: string, part: Part][];

type Report = (cause: unknown) => void;

/** A tree throws on a key that its comparator cannot place, which must not happen half-way through an update. */
function fits({ map }: Table, key: unknown): boolean {
  if (isKey(key) && !(map instanceof LinkedHashMap)) map.has(key);
  return isKey(key);
}

/** What the schema makes of a row. Throws if the row cannot be used. */
export function parseRow(table: Table, given: unknown): Row {
  const result = table.settings.schema?.['~standard'].validate(given);
  if (result && 'then' in result) {
    result.then(undefined, () => {});
    throw new TypeError(`the schema of "${table.name}" is asynchronous, or threw`);
  }
  if (result?.issues) {
    const [{ message, path = [] }] = result.issues;
    const at = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step)).join('.');
    throw new TypeError(`a row of "${table.name}" fails its schema at "${at}": ${message}`, { cause: result.issues });
  }
  const row = result ? result.value : given;
  const key = (row as Row | undefined)?.[table.keyField];
  checkRow(table.name, key, row);
  fits(table, key);
  return row;
}

function arePairs(list: unknown, fitsSecond: (second: unknown) => boolean): boolean {
  return Array.isArray(list) && list.every((pair) => Array.isArray(pair) && isKey(pair[0]) && fitsSecond(pair[1]));
}

const MEMBERS: Tests<Table> = {
  rows: Array.isArray,
  removed: (keys, table) => Array.isArray(keys) && keys.every((key) => fits(table, key)),
  renamed: (pairs, table) => arePairs(pairs, (key) => fits(table, key)),
  moved: (pairs) => arePairs(pairs, (after) => after === null || isKey(after)),
  within: (test) => typeof test === 'boolean' || isFunction(test),
};

/** A test that throws is reported, and from then on holds for no row. */
function guarded(test: Test, report: Report): Test {
  let hasThrown = false;
  return (row) => {
    try {
      return !hasThrown && test(row);
    } catch (cause) {
      hasThrown = true;
      report(cause);
      return false;
    }
  };
}

function parsePart(table: Table, given: unknown, report: Report): Part {
  const problem = isPlainObject(given) ? problemIn(given, MEMBERS, table) : 'is no plain object';
  if (problem) throw new TypeError(`the update of "${table.name}" ${problem}`);
  const { rows = [], removed, renamed, moved, within } = given as Omit<Part, 'within'> & { within?: Test | boolean };
  const parsed: Row[] = [];
  let unreadable: Key[] | undefined;
  for (const row of rows) {
    try {
      parsed.push(parseRow(table, row));
    } catch (cause) {
      unreadable ??= [];
      unreadable.push(row?.[table.keyField] as Key);
      report(cause);
    }
  }
  const test = within === true ? EVERY_ROW : within ? guarded(within, report) : undefined;
  return { rows: parsed, removed, renamed, moved, within: test, unreadable };
}

/** The parts of an update that can be used. Each that cannot, and each such row, is reported and left out. */
export function parseUpdate(tables: Tables, update: unknown, report: Report): Parts {
  const parts: Parts = [];
  if (!isPlainObject(update)) report(new TypeError('an update must be a plain object', { cause: update }));
  else {
    for (const name of Object.keys(update)) {
      try {
        const table = tables.get(name);
        if (!table) throw new TypeError(`an update names "${name}", which is not connected`);
        if (update[name] !== undefined) parts.push([name, parsePart(table, update[name], report)]);
      } catch (cause) {
        report(cause);
      }
    }
  }
  return parts;
}
