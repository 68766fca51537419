import type { Sequence } from '@sequenced/core';
import { type Graph, type GraphNode, isCollection, readGraph, titleOf } from './graph.js';
import { Log } from './log.js';
import type { Named } from './parts.js';

/** Holds the latest reading of the graph, and logs the change sets of the collections in it. */
export class Watcher {
  readonly log = new Log();
  graph: Graph = new Map();
  /** The ids of the nodes whose version differed between the last two readings. */
  changed: ReadonlySet<number> = new Set();
  #named: readonly Named<Sequence<unknown>>[];
  readonly #subscriptions = new Map<number, () => void>();

  constructor(named: readonly Named<Sequence<unknown>>[]) {
    this.#named = named;
    this.poll();
  }

  /** Reads the graph again. Collections come and go as inputs of a `flatMapped` view. */
  poll(): void {
    const before = this.graph;
    const graph = new Map<number, GraphNode>();
    const changed = new Set<number>();
    for (const [id, node] of readGraph(this.#named)) {
      // The log's own subscription is not the app's.
      graph.set(id, this.#subscriptions.has(id) ? { ...node, observers: node.observers - 1 } : node);
      if ((before.get(id) ?? node).version !== node.version) changed.add(id);
      if (isCollection(node) && !this.#subscriptions.has(id)) this.#subscribe(node);
    }
    for (const [id, unsubscribe] of this.#subscriptions) {
      if (graph.has(id)) continue;
      unsubscribe();
      this.#subscriptions.delete(id);
    }
    this.graph = graph;
    this.changed = changed;
  }

  /** Lets go of every collection and view. */
  stop(): void {
    this.#named = [];
    this.poll();
  }

  #subscribe(node: GraphNode): void {
    const source = { title: titleOf(node), hasEntries: node.hasEntries };
    this.#subscriptions.set(
      node.id,
      node.sequence.subscribe((changeSet) => this.log.record(source, changeSet)),
    );
  }
}
