import type { Path } from '../json/path.js';
import { isObject, isPair, isPlainObject, messageOf, type PlainObject, show } from '../json/values.js';
import { Mismatch } from '../shapes/mismatch.js';
import { STORED_CLASSES } from './classes.js';

const NUMBERS = ['NaN', 'Infinity', '-Infinity', '-0'];

/** Turns tagged JSON into values again. It works in place, on JSON that nothing else holds. */
class Decoder {
  constructor(
    private readonly path: Path,
    private readonly shaped: boolean,
  ) {}

  value(json: unknown): unknown {
    if (!isObject(json)) return json;
    if (Array.isArray(json)) return this.#items(json);
    return Object.hasOwn(json, '$') ? this.#tagged(json as PlainObject) : this.#members(json as PlainObject);
  }

  #tagged({ $: tag, value, capacity, accessOrder }: PlainObject): unknown {
    const text = typeof value === 'string' ? value : '';
    if (tag === 'undefined' && value === null) return undefined;
    if (tag === 'number' && NUMBERS.includes(text)) return Number(text);
    if (tag === 'bigint' && /^-?\d+$/.test(text)) return BigInt(text);
    if (tag === 'Date' && new Date(text).toJSON() === value) return new Date(text);
    if (tag === 'object' && isPlainObject(value)) return this.#members(value);
    if (tag === 'dictionary' && isPlainObject(value)) return Object.setPrototypeOf(this.#members(value), null);
    if (tag === 'shaped' && value !== undefined) {
      return this.shaped ? this.value(value) : this.#fail('a value that was saved with a shape needs one to be loaded');
    }
    const Collection = STORED_CLASSES.get(tag as string);
    if (!Collection || !Array.isArray(value)) return this.#fail(`the tag ${show(tag)} cannot hold ${show(value)}`);
    const items = this.#items(value);
    if ((tag as string).endsWith('Map') && !items.every(isPair)) this.#fail(`a ${tag} needs [key, value] pairs`);
    let collection: { size: number };
    try {
      collection = new Collection(items as never[], {
        capacity: capacity as number | undefined,
        accessOrder: accessOrder === true,
      });
    } catch (error) {
      return this.#fail(messageOf(error));
    }
    return collection.size === items.length ? collection : this.#fail(`a ${tag} has duplicates or too many items`);
  }

  #items(items: unknown[]): unknown[] {
    for (let index = 0; index < items.length; index++) items[index] = this.#child(index, items[index]);
    return items;
  }

  #members(object: PlainObject): PlainObject {
    for (const key of Object.keys(object)) object[key] = this.#child(key, object[key]);
    return object;
  }

  #child(step: string | number, json: unknown): unknown {
    this.path.push(step);
    const value = this.value(json);
    this.path.pop();
    return value;
  }

  #fail(problem: string): never {
    throw new Mismatch(problem, this.path);
  }
}

/** Most items have no tag, and this finds that out without making anything. */
function hasTag(json: object): boolean {
  if (Array.isArray(json)) {
    for (let index = 0; index < json.length; index++) if (isObject(json[index]) && hasTag(json[index])) return true;
    return false;
  }
  for (const key in json) {
    const member = (json as PlainObject)[key];
    if (key === '$' || (isObject(member) && Object.hasOwn(json, key) && hasTag(member))) return true;
  }
  return false;
}

/** The item that `encodeItem` wrote as `json`, which this takes over. O(its size). */
export function decodeItem(json: unknown, index: number, shaped: boolean): unknown {
  return isObject(json) && hasTag(json) ? new Decoder([index], shaped).value(json) : json;
}
