import type { Recorder } from '../changes/recorder.js';
import { growthOf, shiftChange } from '../changes/records.js';
import { BaseCollection } from '../collections/base-collection.js';
import type { Change } from '../contracts/change.js';
import type { ReadonlySequencedCollection } from '../contracts/collection.js';
import type { Sequence } from '../contracts/sequence.js';
import { inputOf } from './input.js';
import { View } from './view.js';

/** Holds no items, only how many of each input it has accounted for. */
class ConcatSource<T> extends View<T, T> {
  private sizes: number[] = [];
  private structures: number[] = [];

  get size(): number {
    return this.offsetOf(this.sizes.length);
  }

  get(index: number): T {
    return this.slice(index, index + 1)[0];
  }

  slice(from: number, to: number): T[] {
    let result: T[] = [];
    let offset = 0;
    for (const input of this.inputs) {
      const start = Math.max(0, from - offset);
      const end = Math.min(input.size, to - offset);
      if (start < end) result = result.concat(input.slice(start, end));
      offset += input.size;
    }
    return result;
  }

  /** It has no callbacks to fail, so it rebuilds only while unobserved, and owes no records. */
  protected rebuild(): void {
    const shifted = this.inputs.some((input, at) => input.structure !== this.structures[at]);
    this.count(shifted ? 'move' : 'replace');
    this.sizes = this.inputs.map((input) => input.size);
    this.structures = this.inputs.map((input) => input.structure);
  }

  protected update(changes: Change<T>[], out: Recorder<T>, input: number): void {
    const offset = this.offsetOf(input);
    for (const change of changes) {
      this.sizes[input] += growthOf(change);
      out.add(shiftChange(change, offset));
    }
  }

  private offsetOf(input: number): number {
    let offset = 0;
    for (let at = 0; at < input; at++) offset += this.sizes[at];
    return offset;
  }
}

type ItemOf<S> = S extends Sequence<infer T> ? T : never;

/** The live `a.concat(b, …)`. It copies nothing: O(sources) for an edit, plus a lookup in one source for a read. */
export function concatenated<S extends Sequence<unknown>[]>(
  ...sources: S
): ReadonlySequencedCollection<ItemOf<S[number]>>;
export function concatenated<T>(...sources: Sequence<T>[]): ReadonlySequencedCollection<T>;
export function concatenated<T>(...sources: Sequence<T>[]): ReadonlySequencedCollection<T> {
  const inputs = sources.map((source) => inputOf('concatenated', source));
  const view = new ConcatSource(inputs);
  if (inputs.every((input) => input.equality === inputs[0].equality)) view.equality = inputs[0]?.equality;
  return new BaseCollection(view);
}
