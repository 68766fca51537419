import { type Comparator, isSequencedMap, isSequencedSet, type Replica, TreeMap } from '@sequenced/core';
import { isPendingInsert } from '@sequenced/core/internal';
import type * as Y from 'yjs';
import type { Kind } from '../layout/header.js';
import type { Root } from '../layout/rows.js';
import type { Shareable } from '../options.js';
import type { Report } from '../sharing-error.js';
import type { Parse } from '../values/schema.js';
import type { Entry, Row } from './entry.js';
import { KeyOrder } from './key-order.js';
import type { Order } from './order.js';
import { SlotOrder } from './slot-order.js';

export function kindOf(collection: Shareable): Kind {
  return isSequencedMap(collection) ? 'map' : 'collection';
}

/** Relates the rows of one name to the positions of its collection's replica. */
export class Table {
  readonly kind: Kind;
  readonly order: Order;
  readonly rows = new Map<Y.Item, Row>();
  /** Absent for lists and deques, where each row is an item of its own. */
  readonly byKey: Map<unknown, Entry> | undefined;
  /** Elements that changed in the document since they were read. */
  readonly touched = new Set<Y.Item>();
  /** Other peers' rows for the key of a pending insert, each with that insert's entry. They are read when it settles. */
  readonly deferred = new Map<Y.Item, Entry>();
  /** Whether this peer wrote anything that layout 1 lacks. */
  isExtended = false;

  constructor(
    readonly name: string,
    readonly root: Root,
    collection: Shareable,
    readonly replica: Replica<unknown>,
    readonly parse: Parse | undefined,
    readonly report: Report,
  ) {
    this.kind = kindOf(collection);
    if ('comparator' in collection) {
      const comparator = collection.comparator as Comparator<unknown> | undefined;
      this.byKey = new TreeMap<unknown, Entry>([], { comparator });
      this.order = new KeyOrder(comparator);
    } else {
      this.byKey = this.kind === 'map' || isSequencedSet(collection) ? new Map() : undefined;
      this.order = new SlotOrder(root);
    }
  }

  itemOf({ key, value }: { key: unknown; value: unknown }): unknown {
    return this.kind === 'map' ? [key, value] : value;
  }

  /** The key of anything but a map's entry. It runs a set's `key` function, which may throw. */
  keyOf(item: unknown): unknown {
    if (!this.byKey) return undefined;
    return this.order instanceof KeyOrder ? item : this.replica.keyOf(item);
  }

  split(item: unknown): [key: unknown, value: unknown] {
    return this.kind === 'map' ? (item as [unknown, unknown]) : [this.keyOf(item), item];
  }

  isPendingInsert(entry: Entry): boolean {
    return entry.rows.length > 0 && isPendingInsert(this.replica, this.kind === 'map' ? entry.key : entry.value);
  }

  /** Forgets an entry that is not shown. Its rows stay in the document. */
  forget(entry: Entry): void {
    for (const { element } of entry.rows) this.rows.delete(element);
    if (this.byKey?.get(entry.key) === entry) this.byKey.delete(entry.key);
  }
}
