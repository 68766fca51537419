import { type Description, isSequencedMap, type Sequence } from '@sequenced/core';
import { describeNode, type NodeDescription } from '@sequenced/core/internal';
import type { Named } from './parts.js';

/** A `flatMapped` view has an input for each item of its source, which no drawing could hold. */
export const MAX_INPUTS = 8;

const MAPS = ['LinkedHashMap', 'TreeMap', 'grouped', 'keyed', 'aggregatedBy'];
/** The kinds whose items are those of their inputs. */
const SAME_ITEMS = [
  'filtered',
  'sorted',
  'sliced',
  'distinct',
  'concatenated',
  'reversed',
  'range',
  'subList',
  'unmodifiable',
  'sequencedEntrySet',
];

/** A collection or view, as it was at one moment. */
export interface GraphNode extends Omit<NodeDescription, 'inputs'> {
  /** The names that the user gave it, if any. */
  readonly name: string | undefined;
  readonly sequence: Sequence<unknown>;
  readonly inputs: readonly GraphNode[];
  /** Whether its items are `[key, value]` pairs. */
  readonly hasEntries: boolean;
}

/** By id, each node after its inputs. */
export type Graph = ReadonlyMap<number, GraphNode>;

export const titleOf = ({ name, kind, id }: GraphNode): string => name ?? `${kind} #${id}`;

export const isView = (node: Pick<Description, 'rebuilds'>): boolean => node.rebuilds !== undefined;

/** A user's own `Sequence` does not count: it may compute when it is subscribed to. */
export const isCollection = (node: GraphNode): boolean =>
  node.inputs.length === 0 && !isView(node) && node.kind !== 'Sequence';

function hasEntries(kind: string, inputs: readonly GraphNode[]): boolean {
  // A group's input is the map of all groups, and its items are those of that map's source.
  if (kind === 'group') return inputs[0].inputs[0].hasEntries;
  if (SAME_ITEMS.includes(kind)) return inputs.length > 0 && inputs.every((input) => input.hasEntries);
  return MAPS.includes(kind);
}

/** The named sequences and all that they are made from. It computes no view. */
export function readGraph(named: readonly Named<Sequence<unknown>>[]): Graph {
  const roots = named.map(([name, sequence]) => ({ name, sequence, id: describeNode(sequence, 0).id }));
  const graph = new Map<number, GraphNode>();

  function add(sequence: Sequence<unknown>): GraphNode {
    const description = describeNode(sequence, MAX_INPUTS);
    const { id, kind } = description;
    const known = graph.get(id);
    if (known) return known;
    const own = roots.filter((root) => root.id === id);
    const inputs = description.inputs.map(add);
    const node: GraphNode = {
      ...description,
      name: own.map((root) => root.name).join(', ') || undefined,
      sequence,
      inputs,
      hasEntries: own.some((root) => isSequencedMap(root.sequence)) || hasEntries(kind, inputs),
    };
    graph.set(id, node);
    return node;
  }

  for (const { sequence } of roots) add(sequence);
  return graph;
}
