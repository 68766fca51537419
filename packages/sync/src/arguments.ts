import { isSequencedMap, LinkedHashMap, type TreeMap } from '@sequenced/core';
import { isPlainObject } from '@sequenced/core/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { ConnectOptions } from './api/connection.js';
import { checkRow, demand, isFunction, isString, problemIn, type Tests } from './rows/checks.js';
import type { Row } from './rows/row.js';
import type { Settings } from './rows/settings.js';

/** Two connections of one map would send each edit twice. */
const connected = new WeakSet<object>();

const OPTIONS: Tests = {
  send: isFunction,
  onError: isFunction,
  database: isString,
  timeout: (timeout) => typeof timeout === 'number' && timeout > 0,
};

const SETTINGS: Tests<Row> = {
  collection: Boolean,
  key: isString,
  revision: isString,
  references: (fields, collections) =>
    isPlainObject(fields) && Object.values(fields).every((name) => Object.hasOwn(collections, name as string)),
  ordered: (ordered) => typeof ordered === 'boolean',
  schema: (schema) => isFunction((schema as StandardSchemaV1 | null)?.['~standard']?.validate),
};

export function checkOptions(options: ConnectOptions): void {
  demand(isFunction(options?.send), 'connect: the options need a function "send"');
  const problem = problemIn({ ...options }, OPTIONS, undefined);
  demand(!problem, `connect: the options object ${problem}`);
}

/** With `instanceof`, an app without trees would carry them. A `TreeMap` extends the class of its views. */
function isTreeMap(value: unknown): value is TreeMap<unknown, unknown> {
  if (!isSequencedMap(value) || !('ceilingKey' in value)) return false;
  const view = value.reversed().constructor;
  return value instanceof view && value.constructor !== view;
}

/** The checked settings of the collection `name` among `collections`. */
function settingsOf(collections: Row, name: string): Settings {
  const given = collections[name];
  const settings = isPlainObject(given) ? given : { collection: given };
  const { collection } = settings;
  const subject = `connect: "${name}"`;
  const isLinked = collection instanceof LinkedHashMap;
  demand(isLinked || isTreeMap(collection), `${subject} must be a LinkedHashMap or a TreeMap of plain rows`);
  demand(
    !settings.ordered || (isLinked && !collection.accessOrder),
    `${subject} is ordered, which takes a LinkedHashMap without access order`,
  );
  const problem = problemIn(settings, SETTINGS, collections);
  demand(!problem, `${subject} ${problem}`);
  for (const [key, row] of collection) checkRow(name, key, row);
  return settings as unknown as Settings;
}

/** Checks the collections and marks them as connected. Gives their settings by name, and the function that ends that. */
export function reserve(collections: Row): [Map<string, Settings>, () => void] {
  demand(isPlainObject(collections), 'connect: expected the collections by name, as in { issues }');
  const settings = new Map(Object.keys(collections).map((name) => [name, settingsOf(collections, name)]));
  const maps = new Set<object>();
  for (const [name, { collection }] of settings) {
    demand(!connected.has(collection) && !maps.has(collection), `connect: "${name}" is connected already`);
    maps.add(collection);
  }
  for (const map of maps) connected.add(map);
  const release = (): void => {
    for (const map of maps) connected.delete(map);
  };
  return [settings, release];
}
