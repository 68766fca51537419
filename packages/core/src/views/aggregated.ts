import type { Recorder } from '../changes/recorder.js';
import { applyChange } from '../changes/records.js';
import { areBulkSplices, spliceAll } from '../changes/splicing.js';
import type { Change } from '../contracts/change.js';
import { checkFunction, optionsOf, orError } from '../contracts/checks.js';
import type { Sequence } from '../contracts/sequence.js';
import type { Aggregate, Aggregation } from '../contracts/view.js';
import type { Source } from '../graph/source.js';
import { subscribe } from '../graph/subscription.js';
import { FoldingTree } from '../structures/folding-tree.js';
import { inputOf } from './kernel/input.js';
import { View } from './kernel/view.js';

/** A view of one item, the result, so that it is scheduled, rolled back and repaired like any other. */
class FoldSource<T, R> extends View<R, T> {
  private readonly tree = new FoldingTree<R>();
  private result: R;

  constructor(
    input: Source<T>,
    private readonly aggregation: Aggregation<T, R>,
  ) {
    super([input]);
    this.result = aggregation.empty;
  }

  get size(): number {
    return 1;
  }

  get(): R {
    return this.result;
  }

  slice(): R[] {
    return [this.result];
  }

  acceptsReset(): boolean {
    return true;
  }

  protected rebuild(out: Recorder<R>): void {
    this.tree.load(this.partsOf(this.inputs[0].read()));
    this.refold(out);
  }

  protected update(changes: Change<T>[], out: Recorder<R>): void {
    if (areBulkSplices(changes, this.tree.size))
      this.tree.load(spliceAll(this.tree.toArray(), changes, this.aggregation.of));
    else
      for (const change of changes) {
        if (change.type === 'insert') this.tree.insert(change.index, this.partsOf(change.items));
        else if (change.type === 'replace') this.tree.replace(change.index, this.partsOf(change.items));
        else applyChange(this.tree, change as Change<never>);
      }
    this.refold(out);
  }

  private partsOf(items: readonly T[]): R[] {
    const { of } = this.aggregation;
    return items.map((item) => of(item));
  }

  private refold(out: Recorder<R>): void {
    const { empty, combine } = this.aggregation;
    const result = this.tree.total(empty, combine);
    out.replace(0, result, this.result);
    this.result = result;
  }
}

class Aggregated<R> implements Aggregate<R> {
  readonly #source: Source<R>;

  constructor(source: Source<R>) {
    this.#source = source;
  }

  get value(): R {
    this.#source.refresh();
    return this.#source.get(0);
  }

  subscribe(listener: (value: R) => void): () => void {
    checkFunction('subscribe', listener);
    return subscribe(this.#source, ({ changes }) => {
      const replacements = changes as Extract<Change<R>, { type: 'replace' }>[];
      const [value] = replacements[replacements.length - 1].items;
      if (!Object.is(value, replacements[0].previous[0])) listener(value);
    });
  }

  /** Shows the value in Node's console. */
  [Symbol.for('nodejs.util.inspect.custom')](): unknown {
    return orError(() => ({ value: this.value }));
  }
}

export function checkedAggregation<T, R>(operation: string, aggregation: Aggregation<T, R>): Aggregation<T, R> {
  const { empty, of, combine } = optionsOf(operation, aggregation) as Aggregation<T, R>;
  checkFunction(operation, of);
  checkFunction(operation, combine);
  return { empty, of, combine };
}

/**
 * The live `array.map(of).reduce(combine, empty)`, for an associative `combine`. One `of` call for
 * each new item and O(log n) `combine` calls for an edit.
 */
export function aggregated<T, R>(source: Sequence<T>, aggregation: Aggregation<T, R>): Aggregate<R> {
  const checked = checkedAggregation('aggregated', aggregation);
  return new Aggregated(new FoldSource(inputOf('aggregated', source), checked));
}
