import type { Recorder } from '../../changes/recorder.js';
import type { Change } from '../../contracts/change.js';
import { View } from './view.js';

/**
 * A view that may put off working out some of its items. A record about one of those names a stand-in position, and
 * reading one does the work. So until the view is complete, it neither compares its contents nor replays its records.
 */
export abstract class LazyView<T, I> extends View<T, I> {
  /** Whether the view was incomplete as its latest update began. */
  protected gaveStandIns = false;

  abstract get isComplete(): boolean;

  /** `transition` for new contents that are worked out already, and may be incomplete. */
  protected transitionTo(out: Recorder<T>, willBeComplete: boolean, replaceContents: () => void): void {
    if (this.isComplete && willBeComplete) this.transition(out, replaceContents);
    else {
      replaceContents();
      this.publishReset();
    }
  }

  protected override publishOutput(out: Recorder<T>): void {
    if (!this.gaveStandIns) super.publishOutput(out);
    else if (out.changes.length > 0) this.publish(out.changes);
    this.gaveStandIns = false;
  }

  protected override contentsBefore(unpublished: readonly Change<T>[]): T[] | undefined {
    return this.isComplete ? super.contentsBefore(unpublished) : undefined;
  }
}
