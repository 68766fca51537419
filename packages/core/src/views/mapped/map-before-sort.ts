// Following a sorted view would make it sort everything. So `mapped` maps the sort's input, and sorts the mappings by
// their items under the same rule. The result is the same, and is sorted only as far as it is read.

import { NO_RECORDS, type Observer } from '../../graph/feed.js';
import type { Source, Walk } from '../../graph/source.js';
import type { Rule } from '../kernel/rule.js';
import { type Convert, MapSource } from './map-source.js';
import { type Mapping, Results } from './results.js';

type Sorted<I> = Source<I> & Required<Pick<Source<I>, 'sortHolders'>>;

/** Maps the input of `sorted`. Whoever observes the result expects `sorted` to be kept up to date too. */
export class Mappings<I, T> extends MapSource<I, Mapping<I, T>> {
  readonly #keeper: Observer<I> = {
    ...NO_RECORDS,
    // When `sorted` recovers, the mail here still has the item that the comparator threw for.
    receive: (changes) => changes.length === 0 && this.invalidate(),
  };

  constructor(
    input: Source<I>,
    rule: Rule<Convert<I, Mapping<I, T>>>,
    readonly sorted: Source<I>,
  ) {
    super(input, rule);
  }

  protected override refreshInputs(walk: Walk): void {
    // A comparator that throws does so once, for the view that the user made.
    if (this.observed) this.sorted.refresh(walk);
    super.refreshInputs(walk);
  }

  protected override connect(): void {
    super.connect();
    this.sorted.observe(this.#keeper);
  }

  protected override disconnect(): void {
    this.sorted.unobserve(this.#keeper);
    super.disconnect();
  }
}

export function offersSort<I>(source: Source<I>): source is Sorted<I> {
  return source.sortHolders !== undefined;
}

export function mapBeforeSort<I, T>(sorted: Sorted<I>, rule: Rule<Convert<I, Mapping<I, T>>>): Source<T> {
  const mappings = sorted.sortHolders(
    (input) => new Mappings(input, rule, sorted),
    (mapping) => mapping[0],
  );
  return new Results(mappings) as Source<T>;
}
