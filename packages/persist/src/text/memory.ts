import { floorOf, type Lineage, type Writes } from '../format/lineage.js';

/** A text that this tab wrote, read or heard of. */
export interface Sighting {
  /** `undefined` stands for no items. */
  readonly text: string | undefined;
  readonly lineage: Lineage;
  readonly time: number;
}

/** Writes that a text lacks: those that lead from `base` to `result`. */
export interface LostWrites {
  readonly base: Sighting;
  readonly result: Sighting;
}

/** A race is over in moments. A text that lacks older writes was put there on purpose. */
export const RACE_MS = 60_000;
const MAX_TEXTS = 256;
const MIN_TEXTS = 4;
const MAX_CHARACTERS = 2_000_000;

/** Whether `test` holds for the numbers of every writer. */
function everyWriter(all: readonly Writes[], test: (...numbers: number[]) => boolean): boolean {
  const floor = Math.max(...all.map(floorOf));
  const writers = all.flatMap((writes) => Object.keys(writes));
  return writers.every((writer) => test(...all.map((writes) => Math.max(floor, writes[writer] ?? 0))));
}

/** The latest texts of one key. From them a tab repeats writes that another tab replaced without having seen them. */
export class Memory {
  #sightings: Sighting[] = [];
  /** The latest text of another writer. It stays, as that writer may have seen nothing later. */
  #anchor: Sighting | undefined;

  constructor(private readonly writer: string) {}

  has(text: string): boolean {
    return this.#sightings.some((sighting) => sighting.text === text);
  }

  add(text: string | undefined, lineage: Lineage, isAnchor = false): void {
    const sighting = { text, lineage, time: Date.now() };
    if (isAnchor) this.#anchor = sighting;
    else if (text !== undefined && this.has(text)) return;
    const sightings = [...this.#sightings, sighting];
    let size = sightings.reduce((sum, { text = '' }) => sum + text.length, 0);
    while (sightings.length > MAX_TEXTS || (sightings.length > MIN_TEXTS && size > MAX_CHARACTERS)) {
      size -= sightings.splice(sightings[0] === this.#anchor ? 1 : 0, 1)[0].text?.length ?? 0;
    }
    this.#sightings = sightings;
  }

  remove(text: string | undefined): void {
    this.#sightings = this.#sightings.filter((sighting) => sighting.text !== text);
  }

  forget(): void {
    this.#sightings = [];
  }

  /** The recent texts that have writes which `lineage` lacks, oldest first. */
  aheadOf({ writes, cleared }: Lineage): Sighting[] {
    const isAhead = (lineage: Lineage): boolean => !everyWriter([lineage.writes, writes], (a, b) => a <= b);
    return this.#sightings.filter(
      ({ lineage, time }) => lineage.cleared === cleared && Date.now() - time < RACE_MS && isAhead(lineage),
    );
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

  /** The nearest earlier text that fits, or else any. */
  #baseFor(result: Sighting, fits: (writes: Writes) => boolean): Sighting | undefined {
    const isBase = ({ lineage }: Sighting): boolean =>
      lineage.cleared === result.lineage.cleared && fits(lineage.writes);
    const at = this.#sightings.indexOf(result);
    return this.#sightings.slice(0, at).findLast(isBase) ?? this.#sightings.slice(at + 1).find(isBase);
  }
}
