import { isBytesTag } from '@sequenced/core/internal';
import { isWhole } from '../json/values.js';

/** What a text, a head and a journal part say of their items. */
export interface Header {
  /** The user's own version of the data, or `BYTES_VERSION`. */
  readonly version: number;
  /** The user's version, where `version` is `BYTES_VERSION`. */
  readonly dataVersion?: unknown;
  readonly kind: 'collection' | 'map';
}

/**
 * The first releases take the tags of bytes for damage, and would replace the data. With this version they report it as
 * newer, and leave it alone. Unlike a new layout, that needs no upgrade, which a frozen tab could block.
 */
const BYTES_VERSION = 2 ** 52 - 1;

export function dataVersionOf({ version, dataVersion }: Header): number {
  return version === BYTES_VERSION && isWhole(dataVersion) ? dataVersion : version;
}

function holdsBytes(text: string): boolean {
  for (const [, tag] of text.matchAll(/\{"\$":"(\w+)"/g)) if (isBytesTag(tag)) return true;
  return false;
}

/** The header to store with these texts of items. O(their length). */
export function headerFor(header: Header, texts: readonly string[]): Header {
  if (!texts.some(holdsBytes)) return header;
  return { version: BYTES_VERSION, dataVersion: dataVersionOf(header), kind: header.kind };
}
