import { floorOf, type Lineage, type Writes } from '../format/lineage.js';
import { isText, Shelf, type Shelved } from './shelf.js';

/** A text that this tab wrote, read or heard of. */
export interface Sighting {
  /** An empty text stands for no items. */
  readonly text: Shelved;
  readonly lineage: Lineage;
  readonly time: number;
}

/** Writes that a text lacks: those that lead from `base` to `result`. */
export interface LostWrites {
  readonly base: Sighting;
  readonly result: Sighting;
}

/**
 * The latest text in each role stays. `theirs`: another writer's, who may have seen nothing later. `stored`: the one that
 * this tab takes to be in the storage. `owed`: the one that it has yet to put there, which never grows old.
 */
type Role = 'theirs' | 'stored' | 'owed';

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
export class Memory {
  #sightings: Sighting[] = [];
  readonly #shelf = new Shelf();
  readonly #kept: Partial<Record<Role, Sighting | undefined>> = {};
  /** What was known when a race proved to be open. Until it is over, these texts neither age nor make room. */
  #hold: { readonly sightings: ReadonlySet<Sighting>; readonly time: number } | undefined;

  constructor(private readonly writer: string) {}

  get isHolding(): boolean {
    return this.#hold !== undefined;
  }

  hold(): void {
    this.#hold ??= { sightings: new Set(this.#sightings), time: Date.now() };
  }

  release(): void {
    this.#hold = undefined;
  }

  has(text: string): boolean {
    return this.#sightings.some((sighting) => isText(sighting.text, text));
  }

  add(text: string, lineage: Lineage, ...roles: Role[]): void {
    const known = this.#sightings.findLast((sighting) => isText(sighting.text, text));
    // Another writer's text is seen anew, unless this tab is only looking again while it waits.
    const isNew = !known || (roles.includes('theirs') && !(this.#hold && known === this.#kept.theirs));
    const sighting = isNew ? { text: this.#shelf.put(text), lineage, time: Date.now() } : known;
    if (roles.includes('stored')) this.#kept.owed = undefined;
    for (const role of roles) this.#kept[role] = sighting;
    if (!isNew) return;
    this.#sightings.push(sighting);
    this.#trim(text.length + MAX_CHARACTERS);
  }

  remove(sighting: Sighting): void {
    this.#keepOnly((other) => other !== sighting);
  }

  forget(): void {
    this.#keepOnly(() => false);
  }

  /** Forgets all but what this tab owes, and gives the lineage of the text that it owes that to. */
  forgetStored(): Lineage | undefined {
    const { stored, owed } = this.#kept;
    this.#keepOnly((sighting) => owed !== undefined && (sighting === stored || sighting === owed));
    return owed && stored?.lineage;
  }

  /** The recent texts that have writes which `lineage` lacks, oldest first. */
  aheadOf(lineage: Lineage): Sighting[] {
    const now = this.#hold?.time ?? Date.now();
    const isRecent = (sighting: Sighting): boolean => now - sighting.time < RACE_MS || sighting === this.#kept.owed;
    return this.#sightings.filter((sighting) => isRecent(sighting) && isAhead(sighting.lineage, lineage));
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
    const result = this.aheadOf(lineage).find((sighting) => own(sighting.lineage.writes) > stored);
    if (!result) return undefined;
    const after = result.lineage.writes;
    const baseWhere = (test: (before: number, after: number) => boolean): Sighting | undefined =>
      this.#baseFor(
        result,
        (writes) => own(writes) <= stored && everyWriter([{ ...writes, [this.writer]: own(after) }, after], test),
      );
    const base = baseWhere((a, b) => a === b) ?? baseWhere((a, b) => a <= b);
    return base && { base, result };
  }

  #keepOnly(test: (sighting: Sighting) => boolean): void {
    for (const sighting of this.#sightings) if (!test(sighting)) this.#shelf.takeOff(sighting.text);
    this.#sightings = this.#sightings.filter(test);
  }

  /** The oldest texts go first. */
  #trim(room: number): void {
    for (const old of this.#sightings.slice(0, -1)) {
      const { length } = this.#sightings;
      if (length <= MIN_TEXTS || (length <= MAX_TEXTS && this.#shelf.size <= room)) return;
      if (!Object.values(this.#kept).includes(old) && !this.#hold?.sightings.has(old)) this.remove(old);
    }
  }

  /** The nearest earlier text that fits, or else any. */
  #baseFor(result: Sighting, fits: (writes: Writes) => boolean): Sighting | undefined {
    const isBase = ({ lineage }: Sighting): boolean =>
      lineage.cleared === result.lineage.cleared && fits(lineage.writes);
    const at = this.#sightings.indexOf(result);
    return this.#sightings.slice(0, at).findLast(isBase) ?? this.#sightings.slice(at + 1).find(isBase);
  }
}
