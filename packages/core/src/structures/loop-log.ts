import { ConcurrentModificationError } from '../contracts/errors.js';

/** Who is editing the table, other than an ordinary call. */
type Replay = 'rollback' | 'history';

const REMOVED = 0;
/** A rollback takes an added item out again. */
const WITHDRAWN = 1;
/** A rollback puts back the latest removal that it has not put back yet. */
const RESTORED = 2;
/** An undo or redo inserts an item, which a loop may have visited. */
const REPLAYED = 3;

/** Events as `kind, slot, previous, next`. */
interface Page {
  events: number[];
  later?: Page;
}

const PAGE_LENGTH = 4 * 256;

/**
 * What happened to the slots of a chain, for running loops to find their place again. The log holds only the newest
 * page and loops hold older ones, so the pages of an abandoned loop are collected with it.
 */
export class LoopLog {
  #replay: Replay | undefined = undefined;
  /** Absent while no loop runs. */
  page: Page | undefined = undefined;
  private loops = 0;

  during(replay: Replay, edit: () => void): void {
    this.#replay = replay;
    try {
      edit();
    } finally {
      this.#replay = undefined;
    }
  }

  removed(slot: number, previous: number, next: number): void {
    this.write(this.#replay === 'rollback' ? WITHDRAWN : REMOVED, slot, previous, next);
  }

  inserted(slots: readonly number[]): void {
    if (!this.#replay) return;
    // A run was removed first to last, so it comes back last to first.
    for (const slot of slots.slice().reverse())
      this.write(this.#replay === 'rollback' ? RESTORED : REPLAYED, slot, 0, 0);
  }

  /** Starts a loop. Given the slot that it visited last, the result says from which to go on. */
  follow(backward: boolean): (visited: number) => number {
    this.loops++;
    this.page ??= { events: [] };
    let { page } = this;
    let seen = page.events.length;
    let lost = false;
    return (visited) => {
      let place = visited;
      /** For each removal that a rollback could yet restore, whether it took the loop's slot. */
      let hits: boolean[] | undefined;
      let hitCount = 0;
      let withdrawn = false;
      for (; ; page = page.later, seen = 0) {
        for (const { events } = page; seen < events.length; seen += 4) {
          const kind = events[seen];
          if (kind === REPLAYED) lost ||= hitCount > 0;
          else if (kind === RESTORED) {
            // It went before the loop's last step, so only a slot that is still there tells on which side it returns.
            if (!hits?.length) lost ||= withdrawn;
            if (!hits?.pop()) continue;
            hitCount--;
            place = events[seen + 1];
          } else {
            // A loop whose slot was removed falls back to the neighbour that it came from.
            const hit = events[seen + 1] === place;
            if (hit) place = events[seen + (backward ? 3 : 2)];
            withdrawn ||= hit && kind === WITHDRAWN;
            if (kind === WITHDRAWN) continue;
            hits ??= [];
            hits.push(hit);
            hitCount += +hit;
          }
        }
        if (!page.later) break;
      }
      if (lost) throw new ConcurrentModificationError('next: an undo, redo or rollback put items back during a loop');
      return place;
    };
  }

  /** Ends a loop. */
  release(): void {
    if (--this.loops === 0) this.page = undefined;
  }

  private write(kind: number, slot: number, previous: number, next: number): void {
    const { page } = this;
    if (page && page.events.push(kind, slot, previous, next) >= PAGE_LENGTH) {
      page.later = { events: [] };
      this.page = page.later;
    }
  }
}
