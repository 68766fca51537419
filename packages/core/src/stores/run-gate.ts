import { fastPathToken, REVOKED } from '../engine/fast-path.js';
import type { Observer } from '../graph/feed.js';
import { Gate } from './gate.js';

/** The gate of an array, where counting each edit at an end would cost as much as making it. */
export class RunGate<T> extends Gate<T> {
  /** Lasts while a run of plain edits goes on that is counted already. */
  #countedRun = REVOKED;

  override get version(): number {
    this.#countedRun = REVOKED;
    return super.version;
  }

  override get structure(): number {
    this.#countedRun = REVOKED;
    return super.structure;
  }

  override add(observer: Observer<T>): void {
    this.#countedRun = REVOKED;
    super.add(observer);
  }

  /**
   * Counts the insert or removal that the caller is about to make, if it is `plain`, and says whether it is. Edits with
   * no look at the counters in between count once, so that each further one costs a single test.
   */
  countIfPlain(): boolean {
    return this.#countedRun.isValid === true || this.#beginRun();
  }

  #beginRun(): boolean {
    if (!this.plain) return false;
    this.count('insert');
    this.#countedRun = fastPathToken();
    return true;
  }
}
