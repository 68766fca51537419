import type { Recorder } from '../changes/recorder.js';
import { growthOf, shiftChange } from '../changes/records.js';
import { BaseLiveView } from '../collections/base/base-view.js';
import type { Change } from '../contracts/change.js';
import type { Sequence } from '../contracts/sequence.js';
import type { LiveView } from '../contracts/view.js';
import { inputOf } from './kernel/input.js';
import type { Mail } from './kernel/inputs.js';
import { View } from './kernel/view.js';

/** @internal Holds no items, only how many of each input it has accounted for. */
export class ConcatSource<T> extends View<T, T> {
  override equality = this.inputs.every(({ equality }) => equality === this.inputs[0].equality)
    ? this.inputs[0]?.equality
    : undefined;
  private sizes: number[] = [];
  private total = 0;

  get size(): number {
    return this.total;
  }

  get(index: number): T {
    return this.slice(index, index + 1)[0];
  }

  slice(from: number, to: number): T[] {
    let offset = 0;
    const parts = this.inputs.map((input) => {
      const start = Math.max(0, from - offset);
      const end = Math.min(input.size, to - offset);
      offset += input.size;
      return start < end ? input.slice(start, end) : [];
    });
    // `concat` copies blocks, where `flat` would visit each item.
    return ([] as T[]).concat(...parts);
  }

  /** It has no callbacks to fail, so it rebuilds only before any observer holds its items, and owes no records. */
  protected rebuild(): void {
    this.feed.count(this.inputsInPlace ? 'replace' : 'move');
    this.sizes = this.inputs.map((input) => input.size);
    this.total = this.sizes.reduce((total, size) => total + size, 0);
  }

  /** Unobserved, it may pass on the stand-ins of a sorted input, and those cannot be replayed. */
  protected override publishOutput(out: Recorder<T>): void {
    if (this.observed) super.publishOutput(out);
    else if (out.changes.length > 0) this.publish(out.changes);
  }

  protected update(_first: Change<T>[], out: Recorder<T>, mail: Mail<T>): void {
    let offset = 0;
    this.sizes.forEach((_, input) => {
      for (const change of mail[input] ?? []) {
        this.sizes[input] += growthOf(change);
        out.add(shiftChange(change, offset));
      }
      offset += this.sizes[input];
    });
    this.total = offset;
  }
}

type ItemOf<S> = S extends Sequence<infer T> ? T : never;

/** The live `a.concat(b, …)`. It copies nothing: O(sources) for an edit, plus a lookup in one source for a read. */
export function concatenated<S extends Sequence<unknown>[]>(...sources: S): LiveView<ItemOf<S[number]>>;
export function concatenated<T>(...sources: Sequence<T>[]): LiveView<T>;
export function concatenated<T>(...sources: Sequence<T>[]): LiveView<T> {
  const inputs = sources.map((source) => inputOf('concatenated', source));
  return new BaseLiveView(new ConcatSource(inputs));
}
