import type { Change } from '@sequenced/core';
import { fingerprint } from '../format/encode.js';

// An item of a list has no key, so two sets of contents cannot tell a changed item from a new one. A link can: it
// holds the hashes of what an item was and of what it became.

/** How many links of earlier saves a rewrite of all items keeps. */
export const USUAL_LINKS = 128;

/** 32-bit FNV-1a over UTF-16 code units, in base 36. Stored texts rely on it. */
function hashOf(print: unknown): string {
  const text = typeof print === 'string' ? print : '';
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** One link for each item that `changes` replace. */
export function linksOf(changes: readonly Change<unknown>[], printOf = fingerprint): string[] {
  return changes.flatMap((change) =>
    change.type === 'replace'
      ? change.items.map((item, index) => `${hashOf(printOf(change.previous[index]))}>${hashOf(fingerprint(item))}`)
      : [],
  );
}

/** Gives one name to all fingerprints that the links join. */
export function familiesOf(links: readonly string[]): (print: unknown) => string {
  const parents = new Map<string, string>();
  const rootOf = (hash: string): string => {
    let root = hash;
    while (parents.has(root)) root = parents.get(root) as string;
    for (let at = hash; at !== root; ) {
      const next = parents.get(at) as string;
      parents.set(at, root);
      at = next;
    }
    return root;
  };
  for (const link of links) {
    const [from, to = from] = link.split('>').map(rootOf);
    if (from !== to) parents.set(to, from);
  }
  return (print) => rootOf(hashOf(print));
}
