import {
  applyChanges,
  batch,
  type Change,
  createReplica,
  invertChanges,
  type List,
  type Replica,
} from '@sequenced/core';
import {
  beforeListeners,
  beforeLoading,
  contentsWithoutPending,
  isEcho,
  unsentChanges,
} from '@sequenced/core/internal';
import { type EarlyEdits, earlyEditsOf } from '../loading/early-edits.js';
import { type Listing, listingOf } from '../loading/listing.js';
import { findEviction, isAligned, load, refusal, type Stored } from '../loading/load.js';
import { loadBeneathPending } from '../loading/pending.js';
import type { PersistError } from '../storage/persist-error.js';
import { isMapTarget, type Target } from '../storage/target.js';
import { changesBetween } from './diff.js';
import { linksOf } from './links.js';
import { type Model, modelOf } from './model.js';
import { NestedWatcher, versionOf } from './nested.js';
import { rebase } from './rebase.js';
import { asOwnCall, haveCommonKey, ReconcileWatcher, type Versions, withoutDoubles } from './reconciles.js';
import { sequencesIn } from './sequences-in.js';

type Changes = readonly Change<unknown>[];

export function newItemsOf(changes: Changes): unknown[] {
  return changes.flatMap((change) => (change.type === 'insert' || change.type === 'replace' ? change.items : []));
}

function insertedBy(changes: Changes): unknown[] {
  return newItemsOf(changes.filter(({ type }) => type === 'insert'));
}

/** The key that each collection was last stored under, which has its pending edits already. */
const lastKeys = new WeakMap<Target, string>();

/** The collection's side of `persist`. It knows which edits the stored copy lacks, and brings in those of others. */
export class Tracker {
  readonly model: Model;
  /** Whether the pending edits were stored by an earlier `persist`. The first load then merges, as later ones do. */
  readonly #isResumed: boolean;
  #isLoaded = false;
  #isAligned = true;
  #target: Target;
  #replica: Replica<unknown>;
  readonly #nested: NestedWatcher;
  readonly #reconciles: ReconcileWatcher;
  /** What `take` gave since the contents were last replaced. */
  #taken = new WeakSet<Changes>();
  #wasEdited = false;
  /** The replica's `hasEdits`, which costs as much as its edits, for one version of the collection. */
  #known: { version: number; hasEdits: boolean } | undefined;

  /** `onEdit` is called when there may be something to save. */
  constructor(
    target: Target,
    key: string,
    private onEdit: () => void,
  ) {
    this.#target = target;
    this.#replica = this.#replicate();
    const replica = this.#replica;
    this.model = modelOf(target, (item) => replica.keyOf(item));
    this.#nested = new NestedWatcher(isMapTarget(target), () => this.onEdit());
    this.#nested.watch(target.toArray());
    this.#reconciles = new ReconcileWatcher(target, this.model.kind === 'list' && 'reconcile' in target);
    this.#isResumed = replica.hasPending && lastKeys.get(target) === key;
    lastKeys.set(target, key);
    // A pending edit is no part of the initial items, even if it was made first.
    if (replica.hasPending && !this.#isResumed) this.#setCopy(contentsWithoutPending<unknown>(target));
  }

  /** Whether the first load is over. Nothing is written until then. */
  get isLoaded(): boolean {
    return this.#isLoaded;
  }

  /** Whether the copy's items stand in the collection one for one, which a load cannot always achieve. */
  get isAligned(): boolean {
    return this.#isAligned;
  }

  /** Whether the first load must be an external batch, as every later one is. */
  get loadsExternally(): boolean {
    return this.#isLoaded || this.#replica.hasPending;
  }

  get hasEdits(): boolean {
    const { version } = this;
    if (version === undefined || this.#nested.edited) return true;
    if (isEcho(this.#replica)) return false;
    if (this.#known?.version !== version) this.#known = { version, hasEdits: this.#replica.hasEdits };
    return this.#known.hasEdits;
  }

  /** Whether this tab has edits to keep or to undo, so that its items must be followed through those of others. */
  get isAuthor(): boolean {
    return this.#wasEdited || this.#isResumed || this.hasEdits;
  }

  get version(): number | undefined {
    return versionOf(this.#target);
  }

  get size(): number {
    return this.#target.size;
  }

  contents(): unknown[] {
    return this.#target.toArray();
  }

  /** The contents without the unsent edits. O(n). */
  copy(): unknown[] {
    this.#noteNestedEdits();
    return this.#withoutEdits();
  }

  /** As `copy`, to be read by position before the next edit. O(n) only if there are unsent edits. */
  readCopy(): Pick<unknown[], 'at'> {
    return this.#nested.edited || this.#replica.hasEdits ? this.copy() : this.#target;
  }

  /** The unsent edits, which now count as sent. O(their size), or O(n) where items hold collections. */
  take(): Changes {
    this.#noteNestedEdits();
    const changes = this.#edit().take();
    this.#watchNested(changes);
    this.#wasEdited ||= changes.length > 0;
    this.#taken.add(changes);
    return changes;
  }

  putBack(changes: Changes): void {
    if (this.#taken.delete(changes)) this.#edit().putBack(changes);
  }

  linksOf(changes: Changes): string[] {
    return this.model.kind === 'list' ? linksOf(changes, this.#nested.printOf) : [];
  }

  earlyEdits(): EarlyEdits {
    const items = contentsWithoutPending<unknown>(this.#target);
    return earlyEditsOf(this.#listCopy(), items, this.#reconciles.latest?.keyOf);
  }

  /** Merges edits that the collection does not hold, by the rules of those that it does. */
  rebase(versions: Versions, links: readonly string[]): ReturnType<typeof rebase> {
    return rebase(this.model, versions, links, this.#reconciles.latest);
  }

  /** Applies the copy's own edits, and repeats the unsent ones on top. Throws if the records do not fit. */
  receive(changes: Changes): void {
    this.#noteNestedEdits();
    const { latest } = this.#reconciles;
    const mayDouble = latest && haveCommonKey(latest, insertedBy(unsentChanges(this.#replica)), insertedBy(changes));
    const [base, mine] = mayDouble ? [this.#withoutEdits(), this.contents()] : [];
    this.#edit().receive(changes);
    if (latest && base && mine) {
      const theirs = this.#withoutEdits();
      const single = withoutDoubles(latest, { base, mine, theirs }, this.contents());
      if (single) {
        const reconcile = (): unknown => (this.#target as List<unknown>).reconcile(single.items);
        asOwnCall(() => batch(reconcile, { external: true }));
        this.#setCopy(theirs, single.links);
      }
    }
    this.#watchNested(changes);
  }

  /** There is nothing to load, so the initial items stay. Says whether the first load was still due. */
  skipLoad(): boolean {
    const wasDue = !this.#isLoaded;
    this.#isLoaded = true;
    return wasDue;
  }

  /** Takes `stored` as the copy's new contents, inside a batch. Returns what the collection could not keep. O(n log n). */
  adopt(stored: Stored, links: readonly string[]): PersistError | undefined {
    if (!this.#isLoaded) {
      beforeLoading(this.#target);
      const { hasPending } = this.#replica;
      if (this.#reconciles.hasExternalContents || (hasPending && !this.#isResumed)) return this.#loadBeneath(stored);
      if (!hasPending) return this.#load(stored, this.hasEdits ? this.earlyEdits() : undefined, false);
      this.#isLoaded = true;
    }
    // A load would swap the collections inside a changed item for copies, and later edits of those that the app holds would be lost.
    if (!this.isAuthor && this.#nested.isIdle) return this.#load(stored, undefined, true);
    this.#isAligned = false;
    try {
      const scratch = this.model.scratchOf(stored.items);
      this.receive(changesBetween(this.model, this.#listCopy(), listingOf(scratch.toArray()), links));
      this.#isAligned = isAligned(scratch, stored.items);
      return findEviction(scratch, stored);
    } catch (cause) {
      return refusal(stored, cause);
    }
  }

  /** Starts afresh from `stored`, inside a batch. Unsent edits, pending edits and undo steps go. */
  reset(stored: Stored): PersistError | undefined {
    this.#reconciles.latest = undefined;
    asOwnCall(() => batch(() => this.#target.clear(), { undoable: false }));
    return this.#load(stored, undefined, false);
  }

  /** Leaves the collection alone from now on. With `keepsEdits`, a scratch copy of it takes its place. O(n) then. */
  detach(keepsEdits: boolean): void {
    this.onEdit = () => {};
    this.#reconciles.stop();
    const isCopied = keepsEdits && this.version !== undefined;
    if (isCopied) this.#noteNestedEdits();
    const unsent = isCopied ? this.#replica.take() : [];
    this.#edit().dispose();
    this.#nested.watch([]);
    if (this.version !== undefined) this.#target = this.model.scratchOf(isCopied ? this.contents() : []);
    this.#replica = createReplica<unknown>(isCopied ? this.#target : this.model.scratchOf([]), () => {});
    this.#replica.putBack(unsent);
  }

  #load(stored: Stored, edits: EarlyEdits | undefined, external: boolean): PersistError | undefined {
    const former = this.#edit();
    this.#isLoaded = true;
    this.#isAligned = false;
    // An idle replica would take the load for an edit, and spend as much on it as the load does.
    if (!edits) former.dispose();
    const restart = (): void => {
      this.#replica = this.#replicate();
      this.#isAligned = isAligned(this.#target, stored.items);
    };
    const write = (): PersistError | undefined => asOwnCall(() => load(this.#target, stored, edits, restart));
    const loss = batch(write, external ? { external } : { undoable: false });
    if (this.#replica !== former) former.dispose();
    else if (!edits) this.#replica = this.#replicate();
    this.#taken = new WeakSet();
    this.#nested.watch(stored.isPlain && !edits && !loss ? [] : this.contents());
    return loss;
  }

  /** A first load beneath what the collection shows: its pending edits, or all of a reply that beat the load. */
  #loadBeneath(stored: Stored): PersistError | undefined {
    const { scratchOf } = this.model;
    const loss = this.#reconciles.hasExternalContents
      ? undefined
      : asOwnCall(() => loadBeneathPending(this.#target, scratchOf, stored, this.earlyEdits()));
    this.#isLoaded = true;
    this.#isAligned = false;
    if (loss?.code === 'refused') return loss;
    try {
      const scratch = scratchOf(stored.items);
      this.#setCopy(scratch.toArray());
      // Pending edits go back on top as the batch ends. That is no echo to hold back: no tab has seen them yet.
      beforeListeners(() => this.#edit().putBack([]));
      this.#isAligned = isAligned(scratch, stored.items);
      return loss;
    } catch (cause) {
      return refusal(stored, cause);
    }
  }

  /** Takes `items` as the copy's contents without touching the collection. All that differs is then unsent. O(n log n). */
  #setCopy(items: readonly unknown[], links: readonly string[] = []): void {
    const known = [...links, ...this.linksOf(this.#edit().take())];
    const changes = changesBetween(this.model, listingOf(items), listingOf(this.contents()), known);
    if (changes.length > 0) this.#replica.putBack(changes);
    this.#taken = new WeakSet();
    this.#nested.watch(this.contents());
  }

  /** The replica, for a call that changes what is unsent. */
  #edit(): Replica<unknown> {
    this.#known = undefined;
    return this.#replica;
  }

  #replicate(): Replica<unknown> {
    return createReplica<unknown>(this.#target, () => this.onEdit());
  }

  #withoutEdits(): unknown[] {
    return applyChanges(this.contents(), invertChanges(unsentChanges(this.#replica)));
  }

  #listCopy(): Listing {
    const items = this.copy();
    return { items, prints: items.map(this.#nested.printOf) };
  }

  #noteNestedEdits(): void {
    if (!this.#nested.edited) return;
    const replacements = this.#nested.changesIn(this.#withoutEdits());
    this.#edit().putBack([...replacements, ...this.#replica.take()]);
    this.#nested.watch(this.contents());
  }

  #watchNested(changes: Changes): void {
    const isFlat = this.#nested.isIdle && newItemsOf(changes).every((item) => sequencesIn(item).length === 0);
    if (!isFlat && changes.length > 0) this.#nested.watch(this.contents());
  }
}
