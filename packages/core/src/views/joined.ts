import { diff } from '../changes/diff.js';
import { matchKeys, UNMATCHED } from '../changes/matching.js';
import { Recorder } from '../changes/recorder.js';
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
interface Link<T, R> {
  item: T;
  key: unknown;
  match: unknown;
  result: R;
  isComplete: boolean;
  leaf: TreeNode<Link<T, R>> | undefined;
}

function linkOf<T, R>(item: T): Link<T, R> {
  return { item, key: undefined, match: undefined, result: undefined as R, isComplete: false, leaf: undefined };
}

function placeLink<T, R>(link: Link<T, R>, leaf: TreeNode<Link<T, R>>): void {
  link.leaf = leaf;
}

/** @internal Keeps its rows in source order, and files them by foreign key, so that an edit of the map finds its own. */
export class JoinSource<T, R> extends JournaledView<R, unknown> {
  readonly #links = new CountedTree<Link<T, R>>(placeLink);
  readonly #lookup: Lookup;
  readonly #byKey: KeyTable<unknown, Set<Link<T, R>>>;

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
    return this.#links.size;
  }

  get(index: number): R {
    return this.#links.get(index).result;
  }

  slice(from: number, to: number): R[] {
    return this.#links.slice(from, to).map((link) => link.result);
  }

  protected rebuild(out: Recorder<R>): void {
    const before = this.#links.toArray();
    const items = this.inputs[0].toArray() as T[];
    const origins = this.inputsInPlace
      ? firstIntegers(items.length)
      : matchKeys(
          before.map((link) => link.item),
          items,
        );
    const after = items.map((item, at) => {
      const old = origins[at] === UNMATCHED ? undefined : before[origins[at]];
      return old && Object.is(old.item, item) ? this.#rematched(old) : this.#complete(linkOf(item));
    });
    const changes = diff(before, after, { origins, maxMoves: MANY_EDITS });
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
  #followSource(changes: Change<T>[]): Change<Link<T, R>>[] {
    const links = this.#links;
    const edits: Change<Link<T, R>>[] = [];
    const make = (edit: Change<Link<T, R>>): void => applyChange(links, edits[edits.push(edit) - 1]);
    for (const change of changes) {
      if (change.type !== 'replace') {
        make(changeOn(links, change, change.type === 'insert' ? change.items.map(linkOf<T, R>) : []));
        continue;
      }
      change.items.forEach((item, offset) => {
        const old = links.get(change.index + offset);
        if (!old.isComplete) old.item = item;
        else if (!Object.is(old.item, item))
          make({ type: 'replace', index: change.index + offset, items: [linkOf(item)], previous: [old] });
      });
    }
    try {
      for (const edit of edits)
        if (edit.type === 'insert' || edit.type === 'replace') for (const link of edit.items) this.#complete(link);
    } catch (error) {
      for (const edit of invertChanges(edits)) applyChange(links, edit);
      throw error;
    }
    for (const edit of edits) this.#file(edit);
    return edits;
  }

  #followMap(changes: Change<unknown>[]): Change<Link<T, R>>[] {
    const touched = new Set<Set<Link<T, R>> | undefined>();
    for (const change of changes) {
      if ('items' in change) for (const entry of change.items) touched.add(this.#linksOf((entry as unknown[])[0]));
    }
    const edits = new Recorder<Link<T, R>>();
    for (const links of touched) {
      for (const link of links ?? []) {
        const fresh = this.#rematched(link);
        if (fresh !== link) edits.replace(this.#links.positionOf(link, link.leaf as TreeNode<Link<T, R>>), fresh, link);
      }
    }
    this.#edit(edits.changes);
    return edits.changes;
  }

  #complete(link: Link<T, R>): Link<T, R> {
    const { keyOf, combine } = this;
    link.key = keyOf(link.item);
    link.match = this.#matchOf(link.key);
    link.result = combine(link.item, link.match);
    link.isComplete = true;
    return link;
  }

  /** The link itself, unless its key has another value now. */
  #rematched(link: Link<T, R>): Link<T, R> {
    const { combine } = this;
    const match = this.#matchOf(link.key);
    return Object.is(match, link.match) ? link : { ...link, match, result: combine(link.item, match) };
  }

  /** A sorted map cannot be asked for a key that is missing. */
  #canMatch(key: unknown): boolean {
    return (key !== undefined && key !== null) || !this.#lookup.compare;
  }

  #matchOf(key: unknown): unknown {
    return this.#canMatch(key) ? blaming('joined', () => this.#lookup.peek(key)) : undefined;
  }

  #linksOf(key: unknown): Set<Link<T, R>> | undefined {
    return this.#canMatch(key) ? this.#byKey.get(key) : undefined;
  }

  #edit(edits: readonly Change<Link<T, R>>[]): void {
    for (const edit of edits) {
      applyChange(this.#links, edit);
      this.#file(edit);
    }
  }

  #file(edit: Change<Link<T, R>>): void {
    if (!('items' in edit)) return;
    for (const link of edit.type === 'replace' ? edit.previous : edit.type === 'remove' ? edit.items : []) {
      const links = this.#linksOf(link.key);
      if (links?.delete(link) && links.size === 0) this.#byKey.delete(link.key);
    }
    for (const link of edit.type === 'remove' ? [] : edit.items) {
      if (this.#canMatch(link.key) && !this.#byKey.get(link.key)?.add(link)) this.#byKey.set(link.key, new Set([link]));
    }
  }

  #record(edits: Change<Link<T, R>>[], out: Recorder<R>): void {
    for (const edit of edits) {
      const change = mapChange(edit, (link) => link.result);
      if (change.type === 'replace') out.replaceEach(change.index, change.items, change.previous);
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
