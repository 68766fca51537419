import { invertChanges } from '../../changes/records.js';
import type { Change } from '../../contracts/change.js';
import { onRollback } from '../../engine/journal.js';
import { View } from './view.js';

/** A view whose callbacks make objects. A rollback must give the very same ones back, so it keeps a journal. */
export abstract class JournaledView<T, I> extends View<T, I> {
  /** Counts connections, so that a journal entry can tell whether it belongs to this one. */
  #connection = 0;

  protected override connect(): void {
    super.connect();
    this.rewind.hasJournal = true;
  }

  protected override disconnect(): void {
    super.disconnect();
    this.#connection++;
  }

  /** Notes how to take back the work that has just given the records `given`. */
  protected journal(given: readonly Change<T>[], undo: (inverse: Change<T>[]) => void): void {
    const connection = this.#connection;
    if (!this.observed) return;
    onRollback(() => {
      if (connection !== this.#connection) return;
      const inverse = invertChanges(given);
      undo(inverse);
      this.invalidate();
      if (inverse.length > 0) this.publish(inverse);
    });
  }
}
