import { BaseSequence } from '../../collections/base/base-sequence.js';
import { type Branded, KIND, type Kind, SOURCE, WRAP } from '../../collections/brand.js';
import { checkSequence } from '../../collections/guards.js';
import type { Sequence } from '../../contracts/sequence.js';
import type { Source } from '../../graph/source.js';
import { nodeOf } from './nodes.js';

/** A node of any kind, with only the reads of `Sequence`. */
class BaseInput<T> extends BaseSequence<T> {
  get [KIND](): Kind {
    return 'collection';
  }

  [WRAP](source: Source<T>): BaseInput<T> {
    return new BaseInput(source);
  }
}

/** A read-only sequence for each of the `inputs` that `describe` gives, in their order. A map's items are entries. */
export function inputsOf(sequence: Sequence<unknown>): Sequence<unknown>[] {
  checkSequence('inputsOf', sequence);
  const source = (sequence as Partial<Branded<unknown>>)[SOURCE];
  return source ? nodeOf(source).inputs.map((input) => new BaseInput(input)) : [];
}
