import { BaseSequence } from '../collections/base/base-sequence.js';
import { type Branded, KIND, type Kind, SOURCE, WRAP } from '../collections/brand.js';
import { checkSequence } from '../collections/guards.js';
import type { Sequence } from '../contracts/sequence.js';
import type { Source } from '../graph/source.js';
import { type Description, describe, factsOf } from '../views/describe/describe.js';
import { nodeOf } from '../views/describe/nodes.js';

/** A node of any kind, with only the reads of `Sequence`. */
class BaseInput<T> extends BaseSequence<T> {
  get [KIND](): Kind {
    return 'collection';
  }

  [WRAP](source: Source<T>): BaseInput<T> {
    return new BaseInput(source);
  }
}

export interface NodeDescription extends Omit<Description, 'inputs'> {
  /** Read-only, in the order of `describe`. A map's items are entries. */
  readonly inputs: readonly Sequence<unknown>[];
  /** How many more it has. Among these, an inner sequence of `flatMapped` counts each time that it occurs. */
  readonly omittedInputs: number;
}

/** What `describe` says of one node, with up to `maxInputs` of its inputs. It does not visit the others. */
export function describeNode(sequence: Sequence<unknown>, maxInputs: number): NodeDescription {
  checkSequence('describeNode', sequence);
  const source = (sequence as Partial<Branded<unknown>>)[SOURCE];
  if (!source) return { ...describe(sequence), inputs: [], omittedInputs: 0 };
  const node = nodeOf(source, maxInputs);
  const inputs = node.inputs.slice(0, maxInputs).map((input) => new BaseInput(input));
  const omittedInputs = node.inputs.length - inputs.length + (node.omittedInputs ?? 0);
  return { ...factsOf(source, node), inputs, omittedInputs };
}
