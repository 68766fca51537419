import { isPlainObject } from '@sequenced/core/internal';
import { readJson } from '../json/read.js';
import { isWhole } from '../json/values.js';
import { type Lineage, readLineage, writeLineage } from './lineage.js';

/** Anything that this release could not read needs a higher number, and every earlier number must stay readable. */
export const FORMAT = 1;

export interface Header {
  /** The user's own version of the data. */
  readonly version: number;
  readonly kind: 'collection' | 'map';
}

export interface Envelope extends Header {
  /** Still tagged. */
  readonly items: unknown[];
  readonly lineage: Lineage | undefined;
}

export function writeEnvelope({ version, kind }: Header, itemTexts: readonly string[], lineage?: Lineage): string {
  return `{"format":${FORMAT},"version":${version},"kind":"${kind}","items":[${itemTexts.join(',')}]${writeLineage(lineage)}}`;
}

/** Of a later format only the number is known. Throws when the text is no envelope at all. */
export function readEnvelope(text: string): Envelope | { readonly laterFormat: number } {
  const json = readJson(text);
  if (!isPlainObject(json) || !isWhole(json.format)) throw new TypeError('it is JSON, but has no "format" number');
  const { format, version, kind, items } = json;
  if (format > FORMAT) return { laterFormat: format };
  if (format !== FORMAT) throw new TypeError(`there is no format ${format}`);
  if (!isWhole(version)) throw new TypeError('its "version" is no whole number');
  if (kind !== 'collection' && kind !== 'map') throw new TypeError('its "kind" is neither "collection" nor "map"');
  if (!Array.isArray(items)) throw new TypeError('its "items" are no array');
  return { version, kind, items, lineage: readLineage(json) };
}
