import { applyChanges, type Change } from '@sequenced/core';
import { isPlainObject } from '@sequenced/core/internal';
import { isWhole, show } from '../json/values.js';

/** One save of one key. */
export interface Entry {
  /** The JSON of its records, without their items. */
  readonly edits: string;
  /** Chunks of the items that the records insert or put in place, in their order. */
  readonly items: readonly string[];
  /** The links of its replacements, in a list. */
  readonly replaced: readonly string[];
}

export const EMPTY_ENTRY: Entry = { edits: '[]', items: [], replaced: [] };

/** Chromium moves a value of over 64 kB into a file of its own. */
const CHUNK_LENGTH = 30_000;
/** For the key and the field names of a record. */
const RECORD_SIZE = 60;

/** Joins item texts into JSON arrays, each short enough to be read or written without a pause. */
export function* chunksOf(texts: Iterable<string>): Generator<string> {
  let chunk: string[] = [];
  let length = 0;
  for (const text of texts) {
    if (length > 0 && length + text.length > CHUNK_LENGTH) {
      yield `[${chunk.join(',')}]`;
      [chunk, length] = [[], 0];
    }
    chunk.push(text);
    length += text.length + 1;
  }
  if (length > 0) yield `[${chunk.join(',')}]`;
}

/** Adds the JSON values of `chunks` to `items`. */
export function parseChunks(chunks: readonly unknown[], items: unknown[] = []): unknown[] {
  for (const chunk of chunks) {
    const values: unknown = typeof chunk === 'string' ? JSON.parse(chunk) : chunk;
    if (typeof chunk !== 'string' || !Array.isArray(values)) throw new TypeError(`a chunk holds ${show(values)}`);
    for (const value of values) items.push(value);
  }
  return items;
}

export function lengthOf(texts: readonly string[]): number {
  return texts.reduce((sum, text) => sum + text.length, 0);
}

export function sizeOf({ edits, items, replaced }: Entry): number {
  return RECORD_SIZE + edits.length + lengthOf(items) + lengthOf(replaced);
}

export function isTexts(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((text) => typeof text === 'string');
}

export function isEntry(value: unknown): value is Entry {
  return isPlainObject(value) && typeof value.edits === 'string' && isTexts(value.items) && isTexts(value.replaced);
}

/** `texts` are those of the records' new items. */
export function writeEntry(changes: readonly Change<unknown>[], texts: string[], replaced: readonly string[]): Entry {
  const edits = changes.map((change) => {
    if (change.type === 'move') return [change.type, change.from, change.to];
    return [change.type, change.index, change.type === 'reorder' ? change.order : change.items.length];
  });
  return { edits: JSON.stringify(edits), items: [...chunksOf(texts)], replaced };
}

/**
 * The records of `entries`, on contents of `size` items. `items` are the new items of all, as JSON or decoded. What a
 * record removes or replaces is left empty. Positions are for the caller to check.
 */
export function readChanges(entries: readonly Entry[], items: readonly unknown[], size: number): Change<unknown>[] {
  let used = 0;
  const readEdit = (edit: unknown): Change<unknown> => {
    const [type, index, count] = Array.isArray(edit) ? edit : [];
    if (type === 'reorder' && isWhole(index) && Array.isArray(count)) return { type, index, order: count };
    if (isWhole(index) && isWhole(count)) {
      if (type === 'move') return { type, from: index, to: count, item: undefined };
      if (type === 'remove' && count <= size + used) return { type, index, items: Array(count), evicted: false };
      const fresh = items.slice(used, used + count);
      used += count;
      if (type === 'insert' && used <= items.length) return { type, index, items: fresh };
      if (type === 'replace' && used <= items.length) return { type, index, items: fresh, previous: Array(count) };
    }
    throw new TypeError(`the log has an edit that cannot be made: ${show(JSON.stringify(edit))}`);
  };
  const changes = entries.flatMap(({ edits }) => {
    const list: unknown = JSON.parse(edits);
    if (!Array.isArray(list)) throw new TypeError(`the edits of a log entry are ${show(list)}`);
    return list.map(readEdit);
  });
  if (used < items.length) throw new TypeError('the log has more items than its edits use');
  return changes;
}

/** The JSON of the new items of `entries`. */
export function itemsIn(entries: readonly Entry[]): unknown[] {
  return parseChunks(entries.flatMap(({ items }) => items));
}

/** Applies `entries` to an array of JSON values, and returns it. It throws if they do not fit. */
export function replay(json: unknown[], entries: readonly Entry[]): unknown[] {
  return applyChanges(json, readChanges(entries, itemsIn(entries), json.length));
}
