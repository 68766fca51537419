import type { Lineage } from '../format/lineage.js';
import type { Client } from '../storage/session.js';

/** A session that has not stopped. */
export interface Rival {
  readonly client: Client;
  readonly copy: { readonly lineage: Lineage };
}

const running = new WeakMap<object, Set<Rival>>();

/** Returns the function that withdraws it. */
export function enlist(rival: Rival): () => void {
  const rivals = running.get(rival.client.target) ?? new Set();
  running.set(rival.client.target, rivals.add(rival));
  return () => void rivals.delete(rival);
}

/**
 * Another client that keeps the same collection where `client` has read `lineage`. Two storage objects may be one place.
 * Writers' names are random, so a text that shares one proves it.
 */
export function findRival(client: Client, { writes }: Lineage): Client | undefined {
  const { key, version = 0 } = client.options;
  const isRival = ({ client: other, copy }: Rival): boolean =>
    other !== client &&
    other.options.key === key &&
    (other.options.version ?? 0) >= version &&
    Object.keys(copy.lineage.writes).some((writer) => writer in writes);
  return [...(running.get(client.target) ?? [])].find(isRival)?.client;
}
