import { TreeMap } from '@sequenced/core';
import { isPlainObject } from '@sequenced/core/internal';
import type { Key } from '../api/maps.js';
import { checkMembers, checkRow, demand, isFunction } from '../rows/checks.js';
import { isKey, type Row } from '../rows/row.js';
import type { Table } from '../rows/table.js';
import type { Tables } from '../rows/tables.js';

/** A checked `CollectionUpdate`. */
export interface Part {
  rows?: readonly Row[] | undefined;
  removed?: readonly Key[] | undefined;
  renamed?: readonly (readonly [Key, Key])[] | undefined;
  moved?: readonly (readonly [Key, Key | null])[] | undefined;
  within?: ((row: Row) => boolean) | undefined;
  /** The keys of the rows that were left out. They are still on the server, so `within` does not remove them. */
  unreadable?: Key[];
}

/** A checked `Update`. */
export type Parts = [name: string, part: Part][];

type Report = (cause: unknown) => void;

/** A tree throws on a key that its comparator cannot place, which must not happen half-way through an update. */
function fits({ map }: Table, key: unknown): boolean {
  if (isKey(key) && map instanceof TreeMap) map.has(key);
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

function parsePart(table: Table, given: unknown, report: Report): Part {
  const subject = `the update of "${table.name}"`;
  demand(isPlainObject(given), `${subject} is no plain object`);
  const isOwnKey = (key: unknown): boolean => fits(table, key);
  const pairs = (mayBeNull: boolean) => (list: unknown) =>
    Array.isArray(list) &&
    list.every(
      (pair) => Array.isArray(pair) && isKey(pair[0]) && ((mayBeNull && pair[1] === null) || isOwnKey(pair[1])),
    );
  checkMembers(subject, given, {
    rows: Array.isArray,
    removed: (keys: unknown) => Array.isArray(keys) && keys.every(isOwnKey),
    renamed: pairs(false),
    moved: pairs(true),
    within: (test) => typeof test === 'boolean' || isFunction(test),
  });
  const rows: Row[] = [];
  const unreadable: Key[] = [];
  for (const row of (given.rows ?? []) as Row[]) {
    try {
      rows.push(parseRow(table, row));
    } catch (cause) {
      unreadable.push(row?.[table.keyField] as Key);
      report(cause);
    }
  }
  let test = given.within as boolean | Part['within'];
  const within = (row: Row): boolean => {
    try {
      return typeof test === 'function' ? test(row) : !!test;
    } catch (cause) {
      test = false;
      report(cause);
      return false;
    }
  };
  return { ...given, rows, unreadable, within: test ? within : undefined };
}

/** The parts of an update that can be used. Each that cannot, and each such row, is reported and left out. */
export function parseUpdate(tables: Tables, update: unknown, report: Report): Parts {
  const parts: Parts = [];
  if (!isPlainObject(update)) report(new TypeError('an update must be a plain object', { cause: update }));
  else {
    for (const name of Object.keys(update)) {
      try {
        const table = tables.get(name);
        demand(table, `an update names "${name}", which is not connected`);
        if (update[name] !== undefined) parts.push([name, parsePart(table, update[name], report)]);
      } catch (cause) {
        report(cause);
      }
    }
  }
  return parts;
}
