import { BaseLiveView } from '../../collections/base/base-view.js';
import { checkFunction } from '../../contracts/checks.js';
import type { Sequence } from '../../contracts/sequence.js';
import type { MappedView } from '../../contracts/view.js';
import type { Source } from '../../graph/source.js';
import { inputOf } from '../kernel/input.js';
import { Rule } from '../kernel/rule.js';
import type { Order } from '../sorted/order.js';
import type { SortSource } from '../sorted/sort-source.js';
import { MapSource } from './map-source.js';
import { type Mapping, Results } from './results.js';

class BaseMappedView<I, T> extends BaseLiveView<T> implements MappedView<I, T> {
  readonly #setMapper: (convert: (item: I) => T) => void;

  constructor(source: Source<T>, setMapper: (convert: (item: I) => T) => void) {
    super(source);
    this.#setMapper = setMapper;
  }

  setMapper(convert: (item: I) => T): void {
    checkFunction('setMapper', convert);
    this.#setMapper(convert);
  }
}

/** The live `array.map(convert)`. `convert` runs once for each new item and never for a move. O(log n) an edit. */
export function mapped<I, T>(source: Sequence<I>, convert: (item: I) => T): MappedView<I, T> {
  checkFunction('mapped', convert);
  const input = inputOf('mapped', source) as Source<I> & Partial<SortSource<I>>;
  // Each setting is a new function, so that setting the same one again maps anew.
  const create = <R>(
    wrap: (fn: (item: I) => T) => (item: I) => R,
    build: (rule: Rule<(item: I) => R>) => Source<T>,
  ): MappedView<I, T> => {
    const rule = new Rule(wrap(convert));
    return new BaseMappedView<I, T>(build(rule), (fn) => rule.change('setMapper', wrap(fn)));
  };
  if (!input.derive)
    return create(
      (fn) => (item) => fn(item),
      (rule) => new MapSource(input, rule),
    );
  // Following a sorted view would make it sort everything. Mapping first and sorting then gives the same.
  const sort = input as SortSource<I>;
  const byItem = ({ compare, through }: Order<I>): Order<Mapping<I, T>> =>
    through?.((mapping) => mapping[0]) ?? {
      compare: (a, b) => compare((a as Mapping<I, T>)[0], (b as Mapping<I, T>)[0]),
    };
  return create(
    (fn) =>
      (item): Mapping<I, T> => [item, fn(item)],
    (rule) => new Results(sort.derive(new MapSource(sort.inputs[0], rule), byItem)) as Source<T>,
  );
}
