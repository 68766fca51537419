import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Graph, type GraphNode, titleOf } from '../graph.js';
import { count } from '../text.js';
import { componentsOf, layOut, NODE_HEIGHT, NODE_WIDTH, shapeOf } from './layout.js';

interface Props {
  graph: Graph;
  changed: ReadonlySet<number>;
  chosenId: number | undefined;
  choose(id: number): void;
}

function Facts({ node }: { node: GraphNode }): JSX.Element {
  const { name, kind, size, observers, rebuilds = 1, sortedAll, omittedInputs } = node;
  return (
    <>
      <span>
        <b>{titleOf(node)}</b> {name && <span class="muted">{kind}</span>}
      </span>{' '}
      <span class="muted">
        {rebuilds === 0 ? 'not computed' : count(size, 'item')}, {count(observers, 'observer')}
      </span>{' '}
      <span>
        {rebuilds > 1 && <mark>rebuilt ×{rebuilds - 1}</mark>} {sortedAll && <mark>sorted all</mark>}{' '}
        {omittedInputs > 0 && <span class="muted">+{count(omittedInputs, 'input')}</span>}
      </span>
    </>
  );
}

function Drawing({ graph, changed, chosenId, choose }: Props): JSX.Element {
  const { width, height, places, edges } = useMemo(() => layOut(graph), [shapeOf(graph)]);
  return (
    <div style={{ width, height }}>
      <svg width={width} height={height} aria-hidden="true">
        {edges.map((path) => (
          <path class="edge" d={path} marker-end="url(#arrow)" />
        ))}
      </svg>
      {[...graph.values()].map((node) => (
        <button
          key={node.id}
          type="button"
          class={changed.has(node.id) ? 'node changed' : 'node'}
          style={{ ...places.get(node.id), width: NODE_WIDTH, height: NODE_HEIGHT }}
          title={[`${titleOf(node)}: ${node.kind}`, ...node.inputs.map((one) => `from ${titleOf(one)}`)].join(', ')}
          aria-pressed={node.id === chosenId}
          onClick={() => choose(node.id)}
        >
          <Facts node={node} />
        </button>
      ))}
    </div>
  );
}

export function GraphPane({ graph, ...shared }: Props): JSX.Element {
  return (
    <section class="graph" aria-label="Graph">
      <svg width={0} height={0} aria-hidden="true">
        <marker id="arrow" viewBox="0 0 6 6" refX="6" refY="3" markerWidth="5" markerHeight="5" orient="auto">
          <path d="M0,0L6,3L0,6z" />
        </marker>
      </svg>
      {graph.size === 0 && <p>No collection or view was given.</p>}
      {componentsOf(graph).map((component) => (
        <Drawing key={component.keys().next().value} graph={component} {...shared} />
      ))}
    </section>
  );
}
