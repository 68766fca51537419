// Values as text, for `localStorage`. The tags are those of `persist`: see docs/formats.md.

import { BAD_TAG, isJsonScalar, isPlainObject, payloadOf, tagOf, untag } from '@sequenced/core/internal';
import { demand } from '../rows/checks.js';

function withParts(value: unknown, convert: (part: unknown) => unknown): unknown {
  if (isJsonScalar(value)) return value;
  if (Array.isArray(value)) return Array.from(value, convert);
  demand(isPlainObject(value), 'a value cannot be written as text');
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [name, convert(part)]));
}

/** Throws on what only IndexedDB can hold, such as a `Blob` or a value that contains itself. */
export function toJson(value: unknown): unknown {
  const tag = tagOf(value);
  return tag ? { $: tag, value: withParts(payloadOf(tag, value), toJson) } : withParts(value, toJson);
}

export function fromJson(json: unknown): unknown {
  if (!isPlainObject(json) || !('$' in json)) return withParts(json, fromJson);
  const value = untag(json.$, withParts(json.value, fromJson));
  demand(value !== BAD_TAG, 'a stored value has an unknown tag');
  return value;
}
