import { applyChange } from '../changes/records.js';
import type { Change } from '../contracts/change.js';
import { collect } from '../contracts/checks.js';
import { Source } from '../graph/source.js';
import type { Items, Structure } from '../structures/structure.js';
import { Gate } from './gate.js';
import type { Intent, IntentObserver } from './intent.js';

/** A store or a mirror of one, which can be edited through the positional primitives. */
export interface Writable<T> extends Source<T>, Structure<T> {
  readonly store: Store<unknown>;
}

/** The store that holds a source's items, unless those are computed. */
export function storeOf<T>(source: Source<T>): Store<unknown> | undefined {
  return (source as Writable<T>).store;
}

/** A source that owns a structure, and takes every write to it through a gate. */
export class Store<T, S extends Structure<T> = Structure<T>> extends Source<T> implements Writable<T> {
  readonly store = this as Store<unknown>;
  /** For a set: whether `equals` heeds the order. */
  declare orderMatters?: boolean;

  constructor(
    public data: S,
    readonly gate = new Gate<T>(),
  ) {
    super(gate);
    gate.store = this;
  }

  override get readOnly(): boolean {
    return false;
  }

  /** For a set: whether it finds items the same that a native set would not. */
  get ownIdentity(): boolean {
    return false;
  }

  get size(): number {
    return this.data.size;
  }

  get(index: number): T {
    return this.data.get(index);
  }

  slice(from: number, to: number): T[] {
    return this.data.slice(from, to);
  }

  restoredBy(): boolean {
    return true;
  }

  /** Copies the items that a call brings, and throws if the store cannot take them. */
  admit(operation: string, items: Iterable<T>): Items<T> {
    return collect(operation, items);
  }

  admitOne(_operation: string, item: T): T {
    return item;
  }

  /** The one door for what a write means beyond its records. */
  declare(intent: Intent<T>): void {
    for (const observer of this.gate.observers ?? []) (observer as IntentObserver<T>).declared?.(intent);
  }

  /** Arrays given to `insert` and `replace` become part of the record. */
  insert(index: number, items: Items<T>): void {
    const { gate, data } = this;
    gate.guard();
    data.insert(index, items);
    gate.commit('insert', gate.recording && { type: 'insert', index, items: asArray(items) });
  }

  remove(index: number, count: number, evicted = false): void {
    const { gate, data } = this;
    gate.guard();
    const items = gate.recording && data.slice(index, index + count);
    data.remove(index, count);
    gate.commit('remove', items && { type: 'remove', index, items, evicted: evicted || gate.evicting });
  }

  replace(index: number, items: Items<T>): void {
    const { gate, data } = this;
    gate.guard();
    const previous = gate.recording && data.slice(index, index + items.length);
    data.replace(index, items);
    gate.commit('replace', previous && { type: 'replace', index, items: asArray(items), previous });
  }

  move(from: number, to: number): void {
    const { gate, data } = this;
    gate.guard();
    data.move(from, to);
    gate.commit('move', gate.recording && { type: 'move', from, to, item: data.get(to) });
  }

  reorder(index: number, order: readonly number[]): void {
    const { gate, data } = this;
    gate.guard();
    data.reorder(index, order);
    gate.commit('reorder', gate.recording && { type: 'reorder', index, order });
  }

  /** One call of many scattered primitives, which runs no callbacks. Stores may prepare for it. */
  bulk(body: () => void): void {
    this.gate.call(body);
  }

  /** A `bulk` that goes back to earlier contents, and must not stop half-way. */
  restoring(body: () => void): void {
    this.bulk(body);
  }

  /** For a store with a capacity of its own: evicts what that leaves no room for, and says whether there was any. */
  dropOverflow?(): boolean;

  /** Applies recorded changes as they are, to it or a mirror of it: no policy runs. */
  replay(changes: readonly Change<T>[], target: Structure<T> = this): void {
    this.bulk(() =>
      this.gate.verbatim(() => {
        for (const change of changes) applyChange(target, change);
      }),
    );
  }
}

function asArray<T>(items: Items<T>): T[] {
  return Array.isArray(items) ? items : Array.from(items);
}
