import { isSequence, isSequencedMap } from '@sequenced/core';
import { hasToJson, type PlainObject, show } from './values.js';
import { JsonWriter } from './writer.js';

class PlainWriter extends JsonWriter {
  protected override plainObject(object: PlainObject): void {
    if (typeof object.toJSON === 'function') this.other(object);
    else super.plainObject(object);
  }

  protected other(value: unknown): void {
    if (isSequencedMap(value) || value instanceof Map) this.#map([...value]);
    else if (isSequence(value) || value instanceof Set) this.items([...value]);
    else if (value instanceof Date && Number.isNaN(value.getTime())) this.refuse('is an invalid date');
    else if (hasToJson(value)) this.value(value.toJSON());
    else this.refuse(`is ${show(value)}, which JSON cannot hold`);
  }

  protected refusal(message: string): Error {
    return new TypeError(`stringify: ${message}`);
  }

  #map(entries: [unknown, unknown][]): void {
    if (entries.every((entry): entry is [string, unknown] => typeof entry[0] === 'string')) this.members(entries);
    else this.items(entries);
  }
}

/**
 * Writes plain JSON: a sequence or set as an array, a map as an ordered object where all its keys are strings, else
 * as pairs, and anything else with a `toJSON` method as what that returns. What JSON would lose, such as `undefined`,
 * `NaN` or the class of an instance, is a `TypeError` that names the path. Never counts as an access. O(n).
 */
export function stringify(value: unknown): string {
  return new PlainWriter().write(value);
}
