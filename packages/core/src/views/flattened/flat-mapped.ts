import { BaseLiveView } from '../../collections/base/base-view.js';
import { isSequence } from '../../collections/guards.js';
import { checkFunction, collect } from '../../contracts/checks.js';
import type { Sequence } from '../../contracts/sequence.js';
import type { LiveView } from '../../contracts/view.js';
import { inputOf } from '../kernel/input.js';
import { Rule } from '../kernel/rule.js';
import { MapSource } from '../mapped/map-source.js';
import { FlattenSource } from './flatten-source.js';
import type { Inner } from './segment.js';

/**
 * The live `array.flatMap((item) => [...expand(item)])`. Where `expand` gives a `Sequence`, its edits are followed too;
 * one that would contain the result is an `IllegalStateError`, and more than 512 such views inside each other a
 * `RangeError`. `expand` runs once for each new item. O(log n) for each item of the result that an edit
 * touches. Unobserved, a read also asks each inner sequence, and compares the items of one that changed.
 */
export function flatMapped<I, T>(source: Sequence<I>, expand: (item: I) => Iterable<T>): LiveView<T> {
  checkFunction('flatMapped', expand);
  const innerOf = (item: I): Inner<T> => {
    const items = expand(item);
    return isSequence(items) ? inputOf('flatMapped', items) : collect('flatMapped', items);
  };
  return new BaseLiveView(new FlattenSource([new MapSource(inputOf('flatMapped', source), new Rule(innerOf))]));
}
