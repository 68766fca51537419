import type { Change } from '../../contracts/change.js';
import type { Source } from '../../graph/source.js';
import { RecordLog } from './record-log.js';

/** The state of one input that an unobserved view's contents follow from, and its place in that input's log. */
export class Bookmark<T> {
  readonly #source: Source<T>;
  #version = -1;
  #structure = -1;
  #log: RecordLog<T> | undefined;
  #place = 0;
  #size = 0;

  constructor(source: Source<T>) {
    this.#source = source;
  }

  /** Whether items were at most replaced since. */
  get isInPlace(): boolean {
    return this.#structure === this.#source.structure;
  }

  /** Whether the log has every record since. */
  get isInLog(): boolean {
    return !!this.#log?.reaches(this.#place);
  }

  unread(): Change<T>[] | undefined {
    return this.#log?.since(this.#place);
  }

  /** Says whether the contents are the same. Then it passes over the records, which a rollback has cancelled. */
  skipIfUnchanged(): boolean {
    const isSame = this.#version === this.#source.version;
    if (isSame && this.isInLog) this.set(this.#size);
    return isSame;
  }

  /** `size` is how many items a rebuild would read. */
  set(size: number): void {
    const source = this.#source;
    if (!this.#log?.isWhole) {
      this.clear();
      this.#log = RecordLog.of(source);
      this.#log.readers++;
    }
    this.#version = source.version;
    this.#structure = source.structure;
    this.#size = size;
    this.#place = this.#log.markRead(size);
  }

  clear(): void {
    if (this.#log && --this.#log.readers === 0) this.#log.abandon();
    this.#log = undefined;
    this.#version = this.#structure = -1;
  }
}
