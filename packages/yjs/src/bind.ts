import { isSequencedCollection, isSequencedMap } from '@sequenced/core';
import { isPlainObject } from '@sequenced/core/internal';
import * as Y from 'yjs';
import type { BindOptions, Shareable } from './options.js';
import { CollectionSync } from './sync/collection-sync.js';
import { documentSyncOf } from './sync/document-sync.js';
import { parserOf } from './values/schema.js';

export interface Binding {
  /** Writes what is still unsent, and ends the binding. The collections and the document keep their contents. */
  readonly dispose: () => void;
}

function check(condition: unknown, problem: string): asserts condition {
  if (!condition) throw new TypeError(`bind: ${problem}`);
}

/**
 * Keeps each collection in step with what `doc` holds under its name. The document's items replace the collection's;
 * where it never held the name, the collection's go in. One batch is one Yjs transaction, and one incoming update is
 * one external change set. Bad arguments throw, and bad data goes to `onError`. O(n log n) at first, and then
 * O(log n) for each item that an edit touches, besides that item's size.
 */
export function bind<C extends Record<keyof C, Shareable>>(
  doc: Y.Doc,
  collections: C,
  options: BindOptions<C> = {},
): Binding {
  check(doc instanceof Y.Doc, 'the first argument is no Y.Doc, or comes from a second copy of yjs');
  check(!doc.isDestroyed, 'the document is destroyed');
  check(isPlainObject(collections), 'pass the collections by name, as in bind(doc, { tasks })');
  const { schemas = {}, onError = console.error } = options;
  check(typeof onError === 'function', 'onError is not a function');
  const schemaOf = new Map<string, unknown>(Object.entries(schemas));
  for (const name of schemaOf.keys()) {
    check(Object.hasOwn(collections, name), `there is a schema for "${name}", but no such collection`);
  }

  const documentSync = documentSyncOf(doc);
  const onEdits = documentSync.sync;
  const members: CollectionSync[] = [];
  const dispose = (): void => documentSync.remove(members.splice(0));
  try {
    for (const [name, collection] of Object.entries(collections)) {
      check(isSequencedCollection(collection) || isSequencedMap(collection), `"${name}" is no sequenced collection`);
      const parse = parserOf(name, schemaOf.get(name));
      const member = new CollectionSync({ doc, name, collection: collection as Shareable, parse, onError, onEdits });
      members.push(member);
      documentSync.add(member);
    }
  } catch (error) {
    dispose();
    throw error;
  }
  documentSync.catchUp();
  return { dispose };
}
