import { Graph as DagreGraph, layout } from '@dagrejs/dagre';
import type { Graph } from '../graph.js';

export const NODE_WIDTH = 196;
export const NODE_HEIGHT = 58;

export interface Layout {
  readonly width: number;
  readonly height: number;
  /** Each node's top left corner, by id. */
  readonly places: ReadonlyMap<number, { left: number; top: number }>;
  /** An SVG path for each edge. */
  readonly edges: readonly string[];
}

/** Text that is equal for graphs with the same nodes and edges. */
export const shapeOf = (graph: Graph): string =>
  [...graph.values()].map(({ id, inputs }) => `${id}<${inputs.map((input) => input.id)}`).join(' ');

/** The parts that no edge joins. Drawn apart, they can wrap to the panel's width. */
export function componentsOf(graph: Graph): Graph[] {
  const components = new Map<number, Set<number>>();
  for (const { id, inputs } of graph.values()) {
    const joined = new Set([id, ...inputs.flatMap((input) => [...(components.get(input.id) ?? [])])]);
    for (const member of joined) components.set(member, joined);
  }
  return [...new Set(components.values())].map((ids) => new Map([...graph].filter(([id]) => ids.has(id))));
}

/** Places each node below its inputs. */
export function layOut(graph: Graph): Layout {
  const drawing = new DagreGraph().setGraph({ nodesep: 14, ranksep: 22, marginx: 7, marginy: 7 });
  for (const { id, inputs } of graph.values()) {
    drawing.setNode(String(id), { width: NODE_WIDTH, height: NODE_HEIGHT });
    for (const input of inputs) drawing.setEdge(String(input.id), String(id), {});
  }
  // Dagre needs `structuredClone` to reduce crossings, and Jest's jsdom has none.
  layout(drawing, { disableOptimalOrderHeuristic: typeof structuredClone === 'undefined' });
  const { width = 0, height = 0 } = drawing.graph();
  const places = [...graph.keys()].map((id) => {
    const { x, y } = drawing.node(String(id));
    return [id, { left: x - NODE_WIDTH / 2, top: y - NODE_HEIGHT / 2 }] as const;
  });
  const edges = drawing.edges().map((edge: { v: string; w: string }) => {
    const points: { x: number; y: number }[] = drawing.edge(edge).points;
    return `M${points.map(({ x, y }) => `${x},${y}`).join('L')}`;
  });
  return { width, height, places: new Map(places), edges };
}
