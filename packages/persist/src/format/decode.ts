import { BAD_TAG, isPlainObject, untag } from '@sequenced/core/internal';
import type { Path } from '../json/path.js';
import { isObject, isPair, messageOf, type PlainObject, show } from '../json/values.js';
import { Mismatch } from '../shapes/mismatch.js';
import { STORED_CLASSES, type StoredOptions } from './classes.js';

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
    if (tag === 'shaped' && value !== undefined) {
      return this.shaped ? this.value(value) : this.#fail('a value that was saved with a shape needs one to be loaded');
    }
    if (Array.isArray(value) && (tag === 'Set' || tag === 'Map' || STORED_CLASSES.has(tag as string))) {
      const options = { capacity: capacity as number | undefined, accessOrder: accessOrder === true };
      return this.#collection(tag as string, this.#items(value), options);
    }
    const untagged = untag(tag, isPlainObject(value) ? this.#members(value) : value);
    return untagged === BAD_TAG ? this.#fail(`the tag ${show(tag)} cannot hold ${show(value)}`) : untagged;
  }

  #collection(tag: string, items: unknown[], options: StoredOptions): unknown {
    if (tag.endsWith('Map') && !items.every(isPair)) this.#fail(`a ${tag} needs [key, value] pairs`);
    const Collection = STORED_CLASSES.get(tag);
    let collection: { size: number };
    try {
      collection = Collection ? new Collection(items as never[], options) : (untag(tag, items) as Set<unknown>);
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
