import { cancelOut } from '../../changes/cancelling.js';
import { Recorder, replaceEach } from '../../changes/recorder.js';
import type { Change } from '../../contracts/change.js';
import { ConcurrentModificationError } from '../../contracts/errors.js';
import { sameItems } from '../../contracts/order.js';
import type { Source } from '../../graph/source.js';
import { Projection } from '../../mirrors/map-parts.js';
import { DONE, type Steps } from '../../structures/iterator.js';
import { reread } from '../kernel/reread.js';

/** An item, and what it was mapped to. */
export type Mapping<I, T> = readonly [item: I, result: T];

/** The results in a sequence of mappings. */
export class Results<I, T> extends Projection {
  constructor(mappings: Source<Mapping<I, T>>) {
    super(mappings as Source<unknown>, 1);
  }

  /** Unobserved, a sort cannot tell a replaced item from a shift. A loop goes on while the results are the same. */
  override steps(backward: boolean): Steps<unknown> {
    if (this.observed) return super.steps(backward);
    const results = reread(this);
    let { version } = this;
    let visited = 0;
    return () => {
      this.refresh();
      if (this.version !== version && !sameItems(results, reread(this))) {
        throw new ConcurrentModificationError('next: items shifted during a loop');
      }
      version = this.version;
      return visited < results.length ? results[backward ? results.length - ++visited : visited++] : DONE;
    };
  }

  /** A new mapping may have the old result. */
  override translate(changes: readonly Change<unknown>[]): Change<unknown>[] {
    const out = new Recorder<unknown>();
    for (const change of super.translate(changes)) {
      if (change.type !== 'replace') out.add(change);
      else replaceEach(out, change.index, change.items, change.previous);
    }
    // Observers that accept a reset may have got stand-ins, and mind no needless record.
    return !this.feed.mayReset && cancelOut(out.changes, this) ? [] : out.changes;
  }
}
