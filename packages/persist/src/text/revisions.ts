import { floorOf, type Lineage, type Writes } from '../format/lineage.js';
import { isText, type PooledText, TextPool } from './text-pool.js';

/** A text that this tab wrote, read or heard of. */
export interface Revision {
  /** An empty text stands for no items. */
  readonly text: PooledText;
  readonly lineage: Lineage;
  readonly time: number;
}

/** Writes that a text lacks: those that lead from `base` to `result`. */
export interface LostWrites {
  readonly base: Revision;
  readonly result: Revision;
}

/**
 * The latest text in each role stays. `theirs`: another writer's, who may have seen nothing later. `stored`: the one that
 * this tab takes to be in the storage. `unwritten`: the one that this tab has yet to put there, which never grows old.
 */
type Role = 'theirs' | 'stored' | 'unwritten';

/** A race is over in moments. A text that lacks older writes was put there on purpose. */
export const RACE_MS = 60_000;
const MAX_TEXTS = 256;
const MIN_TEXTS = 4;
/** For what the earlier texts have and the latest has not. */
const MAX_CHARACTERS = 2_000_000;

/** Whether `test` holds for the numbers of every writer. */
function everyWriter(all: readonly Writes[], test: (...numbers: number[]) => boolean): boolean {
  const floor = Math.max(...all.map(floorOf));
  const writers = all.flatMap((writes) => Object.keys(writes));
  return writers.every((writer) => test(...all.map((writes) => Math.max(floor, writes[writer] ?? 0))));
}

/** Whether `a` has a write that `b` lacks. */
export function isAhead(a: Lineage, b: Lineage): boolean {
  return a.cleared === b.cleared && !everyWriter([a.writes, b.writes], (inA, inB) => inA <= inB);
}

/** The latest texts of one key. From them a tab repeats writes that another tab replaced without having seen them. */
export class Revisions {
  #revisions: Revision[] = [];
  readonly #pool = new TextPool();
  readonly #kept: Partial<Record<Role, Revision | undefined>> = {};
  /** What was known when a race proved to be open. Until the race is over, these texts neither age nor make room. */
  #hold: { readonly revisions: ReadonlySet<Revision>; readonly time: number } | undefined;

  constructor(private readonly writer: string) {}

  get isHolding(): boolean {
    return this.#hold !== undefined;
  }

  hold(): void {
    this.#hold ??= { revisions: new Set(this.#revisions), time: Date.now() };
  }

  release(): void {
    this.#hold = undefined;
  }

  has(text: string): boolean {
    return this.#revisions.some((revision) => isText(revision.text, text));
  }

  add(text: string, lineage: Lineage, ...roles: Role[]): void {
    const known = this.#revisions.findLast((revision) => isText(revision.text, text));
    // Another writer's text is seen anew, unless this tab is only looking again while it waits.
    const isNew = !known || (roles.includes('theirs') && !(this.#hold && known === this.#kept.theirs));
    const revision = isNew ? { text: this.#pool.put(text), lineage, time: Date.now() } : known;
    if (roles.includes('stored')) this.#kept.unwritten = undefined;
    for (const role of roles) this.#kept[role] = revision;
    if (!isNew) return;
    this.#revisions.push(revision);
    this.#trim(text.length + MAX_CHARACTERS);
  }

  remove(revision: Revision): void {
    this.#keepOnly((other) => other !== revision);
  }

  forget(): void {
    this.#keepOnly(() => false);
  }

  /** Forgets all but the unwritten text and its stored base, and gives the lineage of that base. */
  forgetStored(): Lineage | undefined {
    const { stored, unwritten } = this.#kept;
    this.#keepOnly((revision) => unwritten !== undefined && (revision === stored || revision === unwritten));
    return unwritten && stored?.lineage;
  }

  /** The recent texts that have writes which `lineage` lacks, oldest first. */
  aheadOf(lineage: Lineage): Revision[] {
    const now = this.#hold?.time ?? Date.now();
    const isRecent = (revision: Revision): boolean =>
      now - revision.time < RACE_MS || revision === this.#kept.unwritten;
    return this.#revisions.filter((revision) => isRecent(revision) && isAhead(revision.lineage, lineage));
  }

  /** Some writes that `lineage` lacks, from a text of just the writes that both have. */
  findLost(lineage: Lineage): LostWrites | undefined {
    for (const result of this.aheadOf(lineage).reverse()) {
      const isCommon = (base: Writes): boolean =>
        everyWriter([base, result.lineage.writes, lineage.writes], (common, a, b) => common === Math.min(a, b));
      const base = this.#baseFor(result, isCommon);
      if (base) return { base, result };
    }
    return undefined;
  }

  /** With no text of the common writes, a tab can still repeat its own, from what it had before them. */
  findOwnLost(lineage: Lineage): LostWrites | undefined {
    const own = (writes: Writes): number => Math.max(writes[this.writer] ?? 0, floorOf(lineage.writes));
    const stored = own(lineage.writes);
    const result = this.aheadOf(lineage).find((revision) => own(revision.lineage.writes) > stored);
    if (!result) return undefined;
    const after = result.lineage.writes;
    const baseWhere = (test: (before: number, after: number) => boolean): Revision | undefined =>
      this.#baseFor(
        result,
        (writes) => own(writes) <= stored && everyWriter([{ ...writes, [this.writer]: own(after) }, after], test),
      );
    const base = baseWhere((a, b) => a === b) ?? baseWhere((a, b) => a <= b);
    return base && { base, result };
  }

  #keepOnly(test: (revision: Revision) => boolean): void {
    for (const revision of this.#revisions) if (!test(revision)) this.#pool.release(revision.text);
    this.#revisions = this.#revisions.filter(test);
  }

  /** The oldest texts go first. */
  #trim(room: number): void {
    for (const old of this.#revisions.slice(0, -1)) {
      const { length } = this.#revisions;
      if (length <= MIN_TEXTS || (length <= MAX_TEXTS && this.#pool.size <= room)) return;
      if (!Object.values(this.#kept).includes(old) && !this.#hold?.revisions.has(old)) this.remove(old);
    }
  }

  /** The nearest earlier text that fits, or else any. */
  #baseFor(result: Revision, fits: (writes: Writes) => boolean): Revision | undefined {
    const isBase = ({ lineage }: Revision): boolean =>
      lineage.cleared === result.lineage.cleared && fits(lineage.writes);
    const at = this.#revisions.indexOf(result);
    return this.#revisions.slice(0, at).findLast(isBase) ?? this.#revisions.slice(at + 1).find(isBase);
  }
}
