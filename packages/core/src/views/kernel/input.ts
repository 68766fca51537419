import type { Recorder } from '../../changes/recorder.js';
import { type Branded, SOURCE } from '../../collections/brand.js';
import { checkSequence } from '../../collections/guards.js';
import type { Sequence } from '../../contracts/sequence.js';
import { onRollback } from '../../engine/journal.js';
import { touchWorld } from '../../graph/feed.js';
import type { Source } from '../../graph/source.js';
import { TreeView } from './tree-view.js';

/** Follows a user's own implementation of `Sequence`. Its records arrive late, so this compares contents: O(n). */
export class ForeignSource<T> extends TreeView<T, never> {
  private seenVersion: number | undefined;
  private unsubscribe: (() => void) | undefined;

  constructor(readonly sequence: Sequence<T>) {
    super([]);
  }

  override refresh(): void {
    // Only asking tells whether it has changed.
    touchWorld();
    if (this.seenVersion !== this.sequence.version) this.invalidate();
    super.refresh();
  }

  protected update(): void {}

  protected rebuild(out: Recorder<T>): void {
    this.transition(out, () => {
      this.tree.load([...this.sequence]);
      this.seenVersion = this.sequence.version;
    });
    // A rollback of what lies behind the sequence is silent, so it takes a fresh look.
    onRollback(() => this.invalidate());
  }

  protected override connect(): void {
    super.connect();
    this.unsubscribe = this.sequence.subscribe(() => this.refresh());
  }

  protected override disconnect(): void {
    super.disconnect();
    this.unsubscribe?.();
  }
}

/** The source to compute a view from. */
export function inputOf<T>(operation: string, sequence: Sequence<T>): Source<T> {
  const source = (sequence as Partial<Branded<T>> | undefined)?.[SOURCE];
  if (source) return source;
  checkSequence(operation, sequence);
  return new ForeignSource<T>(sequence);
}
