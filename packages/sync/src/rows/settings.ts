import { LinkedHashMap, type SequencedMap, TreeMap } from '@sequenced/core';
import { isPlainObject } from '@sequenced/core/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Key } from '../api/maps.js';
import { isKey, type Row } from './row.js';

export interface Settings {
  readonly collection: SequencedMap<Key, Row>;
  readonly key?: string | undefined;
  readonly revision?: string | undefined;
  readonly references?: Readonly<Record<string, string>> | undefined;
  readonly ordered?: boolean | undefined;
  readonly schema?: StandardSchemaV1 | undefined;
}

export function demand(holds: unknown, problem: string): asserts holds {
  if (!holds) throw new TypeError(problem);
}

/** Throws unless each member of `object` is `undefined`, or has a test in `tests` and passes it. */
export function checkMembers(subject: string, object: Row, tests: Record<string, (value: never) => unknown>): void {
  for (const [name, value] of Object.entries(object)) {
    const isKnown = Object.hasOwn(tests, name);
    demand(
      value === undefined || (isKnown && tests[name](value as never)),
      `${subject} has ${isKnown ? 'an invalid' : 'an unknown'} "${name}"`,
    );
  }
}

export const isString = (value: unknown): boolean => typeof value === 'string';
export const isFunction = (value: unknown): boolean => typeof value === 'function';

export function checkRow(name: string, key: unknown, row: unknown): asserts row is Row {
  demand(isPlainObject(row), `a row of "${name}" is no plain object`);
  demand(isKey(key), `a row of "${name}" has no key that is a string or a number`);
}

/** The checked settings of the collection `name` among `collections`. */
export function settingsOf(collections: Row, name: string): Settings {
  const given = collections[name];
  const settings = isPlainObject(given) ? given : { collection: given };
  const { collection } = settings;
  const subject = `connect: "${name}"`;
  const isLinked = collection instanceof LinkedHashMap;
  demand(isLinked || collection instanceof TreeMap, `${subject} must be a LinkedHashMap or a TreeMap of plain rows`);
  demand(
    !settings.ordered || (isLinked && !collection.accessOrder),
    `${subject} is ordered, which takes a LinkedHashMap without access order`,
  );
  checkMembers(subject, settings, {
    collection: Boolean,
    key: isString,
    revision: isString,
    references: (fields: Record<string, string>) =>
      isPlainObject(fields) && Object.values(fields).every((target) => Object.hasOwn(collections, target)),
    ordered: (ordered) => typeof ordered === 'boolean',
    schema: (schema: StandardSchemaV1 | null) => isFunction(schema?.['~standard']?.validate),
  });
  for (const [key, row] of collection) checkRow(name, key, row);
  return settings as unknown as Settings;
}
