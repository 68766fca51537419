import { isPlainObject } from '@sequenced/core/internal';
import { readStoredJson } from '../json/native.js';
import { isWhole } from '../json/values.js';
import { type Header, headerFor } from './header.js';
import { type Lineage, readLineage, writeLineage } from './lineage.js';

/** What an earlier release would misread needs a higher number, and every earlier number must stay readable. */
export const FORMAT = 1;

export interface Envelope extends Header {
  /** Still tagged. */
  readonly items: unknown[];
  readonly lineage: Lineage | undefined;
}

export function writeEnvelope(header: Header, itemTexts: readonly string[], lineage?: Lineage): string {
  const items = itemTexts.join(',');
  const fields = JSON.stringify(headerFor(header, [items])).slice(1, -1);
  return `{"format":${FORMAT},${fields},"items":[${items}]${writeLineage(lineage)}}`;
}

/** Of a later format only the number is known. Throws when the text is no envelope at all. */
export function readEnvelope(text: string): Envelope | { readonly laterFormat: number } {
  const json = readStoredJson(text);
  if (!isPlainObject(json) || !isWhole(json.format)) throw new TypeError('it is JSON, but has no "format" number');
  const { format, version, dataVersion, kind, items } = json;
  if (format > FORMAT) return { laterFormat: format };
  if (format !== FORMAT) throw new TypeError(`there is no format ${format}`);
  if (!isWhole(version)) throw new TypeError('its "version" is no whole number');
  if (kind !== 'collection' && kind !== 'map') throw new TypeError('its "kind" is neither "collection" nor "map"');
  if (!Array.isArray(items)) throw new TypeError('its "items" are no array');
  return { version, dataVersion, kind, items, lineage: readLineage(json) };
}
