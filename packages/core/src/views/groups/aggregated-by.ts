import type { Recorder } from '../../changes/recorder.js';
import { applyChange, mapChange } from '../../changes/records.js';
import { BaseMap } from '../../collections/base/base-map.js';
import type { Change } from '../../contracts/change.js';
import { checkFunction } from '../../contracts/checks.js';
import type { ReadonlySequencedMap } from '../../contracts/map.js';
import type { Sequence } from '../../contracts/sequence.js';
import type { Aggregation } from '../../contracts/view.js';
import { currentEntry, type Entry, sameEntry } from '../../structures/entry.js';
import { FoldingTree } from '../../structures/folding-tree.js';
import type { Steps } from '../../structures/iterator.js';
import { checkedAggregation } from '../aggregated.js';
import { inputOf } from '../kernel/input.js';
import { Rule } from '../kernel/rule.js';
import { MapSource } from '../mapped/map-source.js';
import { entriesOf, lookupOf, stepsByKey } from './live-map.js';
import { LoggingPartition } from './logging-partition.js';
import { Bucket } from './partition.js';

/** Stands for the parts of one key at one moment: whenever they change, a new revision replaces it. */
interface Revision<K, R> {
  readonly tally: Tally<K, R>;
}

class Tally<K, R> extends Bucket<Entry<K, R>, K, Revision<K, R>> {
  readonly parts = new FoldingTree<R>();
  /** The latest result, which stays if the next is the same. */
  entry: Entry<K, R> | undefined = undefined;
  override shown = { tally: this };
}

/** Keeps the parts of each key. It leaves `combine` to the next view, since a partition must not throw half-way. */
class TallySource<K, R> extends LoggingPartition<Entry<K, R>, K, Revision<K, R>, Tally<K, R>> {
  protected open(key: K): Tally<K, R> {
    return new Tally(key);
  }

  protected itemFor(tally: Tally<K, R>): Revision<K, R> {
    return tally.shown;
  }

  protected follow(tally: Tally<K, R>, changes: Change<Entry<K, R>>[], out: Recorder<Revision<K, R>>): void {
    for (const change of changes)
      applyChange(
        tally.parts,
        mapChange(change, (entry) => entry[1]),
      );
    const [position, previous] = [this.positionOf(tally), tally.shown];
    tally.shown = { tally };
    if (position >= 0) out.replace(position, tally.shown, previous);
  }
}

/** @internal */
export class TotalsSource<K, R> extends MapSource<Revision<K, R>, Entry<K, R>> {
  override equality = sameEntry;
  override lookup = lookupOf(this);

  shownFor(key: unknown): Entry<K, R> | undefined {
    const position = this.indexOfKey(key);
    return position < 0 ? undefined : this.get(position);
  }

  override indexOfKey(key: unknown): number {
    return this.inputs[0].indexOfKey(key);
  }

  override steps(backward: boolean): Steps<Entry<K, R>> {
    return stepsByKey(this, super.steps(backward), backward);
  }
}

/**
 * A live, read-only map from each key to what `aggregated` would give for its group, in the order of the groups' first
 * items. One `key` and one `of` call for each new item, and O(log n) `combine` calls for an edit.
 */
export function aggregatedBy<T, K, R>(
  source: Sequence<T>,
  key: (item: T) => K,
  aggregation: Aggregation<T, R>,
): ReadonlySequencedMap<K, R> {
  checkFunction('aggregatedBy', key);
  const { empty, of, combine } = checkedAggregation('aggregatedBy', aggregation);
  const tallies = new TallySource<K, R>(entriesOf(inputOf('aggregatedBy', source), key, of), (entry) => entry[0]);
  const total = ({ tally }: Revision<K, R>): Entry<K, R> => {
    tally.entry = currentEntry(tally.entry, tally.key, tally.parts.total(empty, combine));
    return tally.entry;
  };
  return new BaseMap(new TotalsSource(tallies, new Rule(total)));
}
