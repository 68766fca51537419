import { type Branded, SOURCE } from '../../collections/brand.js';
import { checkSequence } from '../../collections/guards.js';
import type { Sequence } from '../../contracts/sequence.js';
import type { Source } from '../../graph/source.js';
import { ForeignSource } from '../kernel/input.js';
import { SortSource } from '../sorted/sort-source.js';
import { type GraphNode, nodeOf } from './nodes.js';

/** What `describe` returns. */
export interface Description {
  /** The same number whenever this collection or view is described. */
  readonly id: number;
  /** Its class, such as `'LinkedHashMap'`, or the call that made it, such as `'filtered'` or `'reversed'`. */
  readonly kind: string;
  /** For a view, as last computed. */
  readonly size: number;
  /** For a view, as last computed. */
  readonly version: number;
  /** What it is made from. An input that several paths lead to is one object. */
  readonly inputs: readonly Description[];
  /** How many listeners, histories and observed views follow it. */
  readonly observers: number;
  /** False for a view that must compute from all its items after the next edit. */
  readonly incremental: boolean;
  /** For a view: how often it had to be built, the first time included. A new rule and a bulk edit do not count. */
  readonly rebuilds?: number;
  /** For a sorted view: whether it keeps every item in order, and not only those that were read. */
  readonly sortedAll?: boolean;
}

const ids = new WeakMap<object, number>();
let lastId = 0;

function idOf(node: object): number {
  if (!ids.has(node)) ids.set(node, ++lastId);
  return ids.get(node) as number;
}

/** Views compare the contents of a user's own `Sequence`. */
function describeForeign(sequence: Sequence<unknown>): Description {
  const { size, version } = sequence;
  return { id: idOf(sequence), kind: 'Sequence', size, version, inputs: [], observers: 0, incremental: false };
}

/** All of a description but its inputs. */
export function factsOf(source: Source<unknown>, { kind, view }: GraphNode): Omit<Description, 'inputs'> {
  if (source instanceof ForeignSource) return describeForeign(source.sequence);
  return {
    id: idOf(source),
    kind,
    size: source.size,
    version: source.version,
    observers: (source.feed.observers?.size ?? 0) - source.feed.passiveObservers,
    incremental: view?.isIncremental ?? true,
    ...(view && { rebuilds: view.rebuilds }),
    ...(source instanceof SortSource && { sortedAll: source.rebuilds > 0 && source.isComplete }),
  };
}

function describeSource(source: Source<unknown>, known: Map<object, Description>): Description {
  const identity = source instanceof ForeignSource ? source.sequence : source;
  let description = known.get(identity);
  if (description) return description;
  const node = nodeOf(source);
  const inputs: Description[] = [];
  description = { ...factsOf(source, node), inputs };
  for (const input of node.inputs) inputs.push(describeSource(input, known));
  known.set(identity, description);
  return description;
}

/**
 * Plain data about a collection or view and all that it is made from, for debugging. It computes, sorts and
 * subscribes to nothing. O(nodes), plus the items of each `flatMapped` view's source.
 */
export function describe(sequence: Sequence<unknown>): Description {
  checkSequence('describe', sequence);
  const source = (sequence as Partial<Branded<unknown>>)[SOURCE];
  return source ? describeSource(source, new Map()) : describeForeign(sequence);
}
