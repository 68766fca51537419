import { payloadOf, tagOf } from '@sequenced/core/internal';
import { className, hasToJson, isObject, type PlainObject, show } from '../json/values.js';
import { JsonWriter } from '../json/writer.js';
import { collectionTagOf, hasFunctionOption, optionsOf, type StoredCollection, type StoredOptions } from './classes.js';

/** The envelope and its `items` array. */
const ENVELOPE_DEPTH = 2;

/** Writes what JSON lacks as `{"$": tag, "value": …}`. */
class TaggedWriter extends JsonWriter {
  constructor(
    index: number,
    private readonly shaped: boolean,
  ) {
    super([index], ENVELOPE_DEPTH);
  }

  protected override negativeZero(): void {
    this.other(-0);
  }

  protected override plainObject(object: PlainObject): void {
    const writeMembers = (): void => this.members(this.entriesOf(object));
    const tag = tagOf(object);
    if (tag) this.#tagged(tag, writeMembers);
    else writeMembers();
  }

  protected entriesOf(object: PlainObject): [string, unknown][] {
    return Object.entries(object);
  }

  protected other(value: unknown): void {
    const tag = tagOf(value);
    if (tag) this.#tagged(tag, () => this.value(payloadOf(tag, value)));
    else if (isObject(value)) this.#instance(value);
    else this.refuse(`is ${show(value)}, which cannot be stored`);
  }

  /** What only a shape can turn into the value again. */
  protected standIn(value: { toJSON(): unknown }): void {
    this.#tagged('shaped', () => this.value(value.toJSON()));
  }

  protected refusal(message: string): Error {
    return new TypeError(message);
  }

  #instance(value: object): void {
    const tag = collectionTagOf(value);
    const collection = value as StoredCollection;
    if (tag && !hasFunctionOption(collection))
      this.#tagged(tag, () => this.items([...collection]), optionsOf(collection));
    else if (!hasToJson(value)) this.refuse(`is ${show(value)}, which needs a toJSON method and a shape to rebuild it`);
    else if (this.shaped) this.standIn(value);
    else
      this.refuse(`is ${show(value)}${tag ? ' with a function as an option' : ''}, which needs a shape to rebuild it`);
  }

  #tagged(tag: string, writeValue: () => void, options: StoredOptions = {}): void {
    const fields = Object.entries(options).map(([name, value]) => `"${name}":${value},`);
    this.open(`{"$":"${tag}",${fields.join('')}"value":`);
    writeValue();
    this.close('}');
  }
}

class FingerprintWriter extends TaggedWriter {
  /** Schemas put fields in their own order, which makes no other item. */
  protected override entriesOf(object: PlainObject): [string, unknown][] {
    return Object.entries(object).sort(([a], [b]) => (a < b ? -1 : 1));
  }

  protected override standIn(value: { toJSON(): unknown }): void {
    this.emit(className(value));
    super.standIn(value);
  }
}

/** The stored text of the item at `index`, or a `TypeError` that names what cannot be stored. O(its size). */
export function encodeItem(item: unknown, index: number, shaped: boolean): string {
  return new TaggedWriter(index, shaped).write(item);
}

/** A key for a `Map` that values of equal types and contents share. O(the value's size). */
export function fingerprint(value: unknown): unknown {
  try {
    return new FingerprintWriter(0, true).write(value);
  } catch {
    // What cannot be stored is no string, so it equals only itself.
    return value;
  }
}
