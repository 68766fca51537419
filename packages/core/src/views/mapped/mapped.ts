import { BaseLiveView } from '../../collections/base/base-view.js';
import { checkFunction } from '../../contracts/checks.js';
import type { Sequence } from '../../contracts/sequence.js';
import type { MappedView } from '../../contracts/view.js';
import type { Source } from '../../graph/source.js';
import { inputOf } from '../kernel/input.js';
import { Rule } from '../kernel/rule.js';
import { mapBeforeSort, offersSort } from './map-before-sort.js';
import { type Convert, MapSource } from './map-source.js';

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
  const input = inputOf('mapped', source);
  // Each setting is a new function, so that setting the same one again maps anew.
  const create = <R>(
    wrap: (fn: Convert<I, T>) => Convert<I, R>,
    build: (rule: Rule<Convert<I, R>>) => Source<T>,
  ): MappedView<I, T> => {
    const rule = new Rule(wrap(convert));
    return new BaseMappedView<I, T>(build(rule), (fn) => rule.swap('setMapper', wrap(fn)));
  };
  if (offersSort(input))
    return create(
      (fn) => (item) => [item, fn(item)] as const,
      (rule) => mapBeforeSort(input, rule),
    );
  return create(
    (fn) => (item) => fn(item),
    (rule) => new MapSource(input, rule),
  );
}
