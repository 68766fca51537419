import { diffMatched } from '../changes/diff.js';
import { matchItems, UNMATCHED } from '../changes/matching.js';
import { Recorder, replaceEach } from '../changes/recorder.js';
import { applyChange, changeOn, invertChanges, MANY_EDITS, mapChange } from '../changes/records.js';
import { BaseLiveView } from '../collections/base/base-view.js';
import { kindOf } from '../collections/brand.js';
import type { Change } from '../contracts/change.js';
import { checkFunction, show } from '../contracts/checks.js';
import type { ReadonlySequencedMap } from '../contracts/map.js';
import { blaming } from '../contracts/order.js';
import type { Sequence } from '../contracts/sequence.js';
import type { LiveView } from '../contracts/view.js';
import type { KeyTable } from '../graph/key-table.js';
import type { Lookup, Source } from '../graph/source.js';
import { CountedTree, type TreeNode } from '../structures/counted-tree.js';
import { firstIntegers } from '../structures/sorting.js';
import { inputOf } from './kernel/input.js';
import type { Mail } from './kernel/inputs.js';
import { JournaledView } from './kernel/journaled-view.js';

/** One row of the result. It is complete once its callbacks have run, and never changes after that. */
interface JoinRow<T, R> {
  item: T;
  key: unknown;
  match: unknown;
  result: R;
  isComplete: boolean;
  leaf: TreeNode<JoinRow<T, R>> | undefined;
}

function joinRowOf<T, R>(item: T): JoinRow<T, R> {
  return { item, key: undefined, match: undefined, result: undefined as R, isComplete: false, leaf: undefined };
}

function placeRow<T, R>(row: JoinRow<T, R>, leaf: TreeNode<JoinRow<T, R>>): void {
  row.leaf = leaf;
}

/** @internal Keeps its rows in source order, and files them by foreign key, so that an edit of the map finds its own. */
export class JoinSource<T, R> extends JournaledView<R, unknown> {
  readonly #rows = new CountedTree<JoinRow<T, R>>(placeRow);
  readonly #lookup: Lookup;
  readonly #byKey: KeyTable<unknown, Set<JoinRow<T, R>>>;

  constructor(
    source: Source<T>,
    map: Source<unknown>,
    private readonly keyOf: (item: T) => unknown,
    private readonly combine: (item: T, match: unknown) => R,
  ) {
    super([source as Source<unknown>, map]);
    this.#lookup = map.lookup as Lookup;
    this.#byKey = this.#lookup.createTable();
  }

  get size(): number {
    return this.#rows.size;
  }

  get(index: number): R {
    return this.#rows.get(index).result;
  }

  slice(from: number, to: number): R[] {
    return this.#rows.slice(from, to).map((row) => row.result);
  }

  protected rebuild(out: Recorder<R>): void {
    const before = this.#rows.toArray();
    const items = this.inputs[0].toArray() as T[];
    const origins = this.inputsInPlace
      ? firstIntegers(items.length)
      : matchItems(
          before.map((row) => row.item),
          items,
        );
    const after = items.map((item, at) => {
      const old = origins[at] === UNMATCHED ? undefined : before[origins[at]];
      return old && Object.is(old.item, item) ? this.#rematched(old) : this.#complete(joinRowOf(item));
    });
    const changes = diffMatched(before, after, origins, MANY_EDITS);
    this.#edit(changes);
    this.#record(changes, out);
  }

  /** Both inputs are worked in as one, so that a callback that throws leaves nothing half done. */
  protected update(own: Change<unknown>[], out: Recorder<R>, [, theirs = []]: Mail<unknown>): void {
    const edits = this.#followSource(own as Change<T>[]);
    try {
      this.#record(edits.concat(this.#followMap(theirs)), out);
    } catch (error) {
      this.#edit(invertChanges(edits));
      throw error;
    }
  }

  /** It edits first and calls back afterwards, so that a row that a batch replaces twice is combined once. */
  #followSource(changes: Change<T>[]): Change<JoinRow<T, R>>[] {
    const rows = this.#rows;
    const edits: Change<JoinRow<T, R>>[] = [];
    const make = (edit: Change<JoinRow<T, R>>): void => applyChange(rows, edits[edits.push(edit) - 1]);
    for (const change of changes) {
      if (change.type !== 'replace') {
        make(changeOn(rows, change, change.type === 'insert' ? change.items.map(joinRowOf<T, R>) : []));
        continue;
      }
      change.items.forEach((item, offset) => {
        const old = rows.get(change.index + offset);
        if (!old.isComplete) old.item = item;
        else if (!Object.is(old.item, item))
          make({ type: 'replace', index: change.index + offset, items: [joinRowOf(item)], previous: [old] });
      });
    }
    try {
      for (const edit of edits)
        if (edit.type === 'insert' || edit.type === 'replace') for (const row of edit.items) this.#complete(row);
    } catch (error) {
      for (const edit of invertChanges(edits)) applyChange(rows, edit);
      throw error;
    }
    for (const edit of edits) this.#file(edit);
    return edits;
  }

  #followMap(changes: Change<unknown>[]): Change<JoinRow<T, R>>[] {
    const touched = new Set<Set<JoinRow<T, R>> | undefined>();
    for (const change of changes) {
      if ('items' in change) for (const entry of change.items) touched.add(this.#rowsOf((entry as unknown[])[0]));
    }
    const edits = new Recorder<JoinRow<T, R>>();
    for (const rows of touched) {
      for (const row of rows ?? []) {
        const fresh = this.#rematched(row);
        if (fresh !== row) edits.replace(this.#rows.positionOf(row, row.leaf as TreeNode<JoinRow<T, R>>), fresh, row);
      }
    }
    this.#edit(edits.changes);
    return edits.changes;
  }

  #complete(row: JoinRow<T, R>): JoinRow<T, R> {
    const { keyOf, combine } = this;
    row.key = keyOf(row.item);
    row.match = this.#matchOf(row.key);
    row.result = combine(row.item, row.match);
    row.isComplete = true;
    return row;
  }

  /** The row itself, unless its key has another value now. */
  #rematched(row: JoinRow<T, R>): JoinRow<T, R> {
    const { combine } = this;
    const match = this.#matchOf(row.key);
    return Object.is(match, row.match) ? row : { ...row, match, result: combine(row.item, match) };
  }

  /** A sorted map cannot be asked for a key that is missing. */
  #canMatch(key: unknown): boolean {
    return (key !== undefined && key !== null) || !this.#lookup.compare;
  }

  #matchOf(key: unknown): unknown {
    return this.#canMatch(key) ? blaming('joined', () => this.#lookup.peek(key)) : undefined;
  }

  #rowsOf(key: unknown): Set<JoinRow<T, R>> | undefined {
    return this.#canMatch(key) ? this.#byKey.get(key) : undefined;
  }

  #edit(edits: readonly Change<JoinRow<T, R>>[]): void {
    for (const edit of edits) {
      applyChange(this.#rows, edit);
      this.#file(edit);
    }
  }

  #file(edit: Change<JoinRow<T, R>>): void {
    if (!('items' in edit)) return;
    for (const row of edit.type === 'replace' ? edit.previous : edit.type === 'remove' ? edit.items : []) {
      const rows = this.#rowsOf(row.key);
      if (rows?.delete(row) && rows.size === 0) this.#byKey.delete(row.key);
    }
    for (const row of edit.type === 'remove' ? [] : edit.items) {
      if (this.#canMatch(row.key) && !this.#byKey.get(row.key)?.add(row)) this.#byKey.set(row.key, new Set([row]));
    }
  }

  #record(edits: Change<JoinRow<T, R>>[], out: Recorder<R>): void {
    for (const edit of edits) {
      const change = mapChange(edit, (row) => row.result);
      if (change.type === 'replace') replaceEach(out, change.index, change.items, change.previous);
      else out.add(change);
    }
    this.journal(out.changes, () => this.#edit(invertChanges(edits)));
  }
}

/**
 * The live `array.map((item) => combine(item, map.get(keyOf(item))))`: a left join in source order, by default to pairs
 * `[item, match]`. A lookup is never an access. `combine` runs once a batch for each row whose item or
 * match changed, and each such row costs O(log n).
 */
export function joined<T, K, V>(
  source: Sequence<T>,
  map: ReadonlySequencedMap<K, V>,
  keyOf: (item: T) => K | null | undefined,
): LiveView<readonly [item: T, match: V | undefined]>;
export function joined<T, K, V, R>(
  source: Sequence<T>,
  map: ReadonlySequencedMap<K, V>,
  keyOf: (item: T) => K | null | undefined,
  combine: (item: T, match: V | undefined) => R,
): LiveView<R>;
export function joined<T>(
  source: Sequence<T>,
  map: ReadonlySequencedMap<unknown, unknown>,
  keyOf: (item: T) => unknown,
  combine = (item: T, match: unknown): unknown => [item, match],
): LiveView<unknown> {
  const input = inputOf('joined', source);
  if (kindOf(map) !== 'map') throw new TypeError(`joined: ${show(map)} is not a sequenced map`);
  checkFunction('joined', keyOf);
  checkFunction('joined', combine);
  return new BaseLiveView(new JoinSource(input, inputOf<unknown>('joined', map), keyOf, combine));
}
