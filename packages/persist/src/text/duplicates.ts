import type { Lineage } from '../format/lineage.js';
import type { Client } from '../storage/session.js';

/** A session that has not stopped. */
export interface Registration {
  readonly client: Client;
  readonly copy: { readonly lineage: Lineage };
}

const running = new WeakMap<object, Set<Registration>>();

/** Returns the function that ends the registration. */
export function register(session: Registration): () => void {
  const sessions = running.get(session.client.target) ?? new Set();
  running.set(session.client.target, sessions.add(session));
  return () => void sessions.delete(session);
}

/**
 * Another client that keeps the same collection where `client` has read `lineage`. Two storage objects may be one place.
 * Writers' names are random, so a text that shares a name proves that they are.
 */
export function findDuplicate(client: Client, { writes }: Lineage): Client | undefined {
  const { key, header } = client.codec;
  const isDuplicate = ({ client: other, copy }: Registration): boolean =>
    other !== client &&
    other.codec.key === key &&
    other.codec.header.version >= header.version &&
    Object.keys(copy.lineage.writes).some((writer) => writer in writes);
  return [...(running.get(client.target) ?? [])].find(isDuplicate)?.client;
}
