import * as Y from 'yjs';
import type { Fields } from './paths.js';

/** The header has a key for each layout, so that no concurrent write can hide a later one. */
const LAYOUT = '1';
/** Layout 1 with path keys and bytes. A name gets this key only when it first holds one of those. */
export const EXTENDED = '1.1';

export type Kind = 'collection' | 'map';

export interface Incompatibility {
  readonly code: 'foreign' | 'newer';
  readonly reason: string;
}

const headerNameOf = (name: string): string => `${name}:layout`;

/** Reads a root without claiming its type: a claim would lock the app out of a root of its own. */
function rootOf(doc: Y.Doc, name: string): Y.AbstractType<unknown> | undefined {
  return doc.share.get(name) as Y.AbstractType<unknown> | undefined;
}

function isUsed(root: Y.AbstractType<unknown> | undefined): boolean {
  return root !== undefined && (root._start !== null || root._map.size > 0);
}

function canBe(root: object | undefined, type: unknown): boolean {
  return !root || root.constructor === Y.AbstractType || root.constructor === type;
}

export function holdsName(doc: Y.Doc, name: string): boolean {
  return isUsed(rootOf(doc, headerNameOf(name)));
}

/** Why the document's `name` cannot be shared as `kind`, if there is a reason. O(1). */
export function incompatibilityOf(doc: Y.Doc, name: string, kind: Kind): Incompatibility | undefined {
  const foreign = (reason: string): Incompatibility => ({ code: 'foreign', reason });
  const root = rootOf(doc, name);
  const header = rootOf(doc, headerNameOf(name));
  for (const [layout, { deleted, content }] of header?._map ?? []) {
    if (deleted) continue;
    if (+layout > +EXTENDED) {
      return { code: 'newer', reason: `it has layout ${layout}, and this release reads layout ${EXTENDED}` };
    }
    const stored = content.getContent().at(-1);
    const isOurs = (layout === LAYOUT || layout === EXTENDED) && (stored === 'map' || stored === 'collection');
    if (!isOurs) return foreign('its header is not ours');
    if (stored !== kind) return foreign(`it holds a ${stored}, and this is a ${kind}`);
  }
  if (!canBe(header, Y.Map) || header?._start) return foreign('its header is not ours');
  if (!canBe(root, Y.Array) || (isUsed(root) && !isUsed(header)))
    return foreign('it holds data that bind did not write');
  return undefined;
}

export function writeHeader(doc: Y.Doc, name: string, kind: Kind, layout = LAYOUT): void {
  const header = doc.getMap(headerNameOf(name));
  if (!header.has(layout)) header.set(layout, kind);
}

/**
 * Runs the first write of a name under a client id that is a hash of its rows. Peers that start with the same items
 * then make the very same update, which Yjs takes once. So the id must change whenever the update would.
 */
export function asSeed(doc: Y.Doc, name: string, kind: Kind, rows: readonly Fields[], write: () => void): void {
  const text = JSON.stringify([LAYOUT, name, kind, rows], (_, part) =>
    part instanceof Map ? { map: [...part] } : part,
  );
  // FNV-1a
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  const own = doc.clientID;
  if (!doc.store.clients.has(hash >>> 0)) doc.clientID = hash >>> 0;
  try {
    write();
  } finally {
    doc.clientID = own;
  }
}
