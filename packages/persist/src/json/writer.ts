import { isPlainObject, MAX_DEPTH } from '@sequenced/core/internal';
import { type Path, showPath } from './path.js';
import { className, isObject, type PlainObject } from './values.js';

const PIECES_PER_JOIN = 4096;

/** Writes what JSON holds exactly, and leaves every other value to a subclass. One writer serves one call. */
export abstract class JsonWriter {
  readonly #ancestors = new Set<object>();
  #pieces: string[] = [];
  #text = '';

  /** `path` and `depth` say where the text will stand in a larger one. */
  constructor(
    private readonly path: Path = [],
    private depth = 0,
  ) {}

  write(value: unknown): string {
    this.value(value);
    return this.#text + this.#pieces.join('');
  }

  protected abstract other(value: unknown): void;

  protected abstract refusal(message: string): Error;

  protected refuse(problem: string): never {
    throw this.refusal(`the value at ${showPath(this.path)} ${problem}`);
  }

  protected value(value: unknown): void {
    if (typeof value === 'string') this.emit(JSON.stringify(value));
    else if (Object.is(value, -0)) this.negativeZero();
    else if (value === null || typeof value === 'boolean' || Number.isFinite(value)) this.emit(String(value));
    else if (isObject(value)) this.#container(value);
    else this.other(value);
  }

  protected negativeZero(): void {
    this.emit('-0');
  }

  protected plainObject(object: PlainObject): void {
    this.members(Object.entries(object));
  }

  protected members(entries: readonly (readonly [string, unknown])[]): void {
    this.open('{');
    entries.forEach(([key, value], index) => {
      this.emit(`${index > 0 ? ',' : ''}${JSON.stringify(key)}:`);
      this.#child(key, value);
    });
    this.close('}');
  }

  protected items(items: readonly unknown[]): void {
    this.open('[');
    for (let index = 0; index < items.length; index++) {
      if (index > 0) this.emit(',');
      this.#child(index, items[index]);
    }
    this.close(']');
  }

  protected open(text: string): void {
    if (++this.depth > MAX_DEPTH) this.refuse(`is nested deeper than ${MAX_DEPTH} levels`);
    this.emit(text);
  }

  protected close(text: string): void {
    this.depth--;
    this.emit(text);
  }

  /** Joins in blocks, because a string grown piece by piece keeps a node for each piece. */
  protected emit(piece: string): void {
    if (this.#pieces.push(piece) < PIECES_PER_JOIN) return;
    this.#text += this.#pieces.join('');
    this.#pieces = [];
  }

  #child(step: string | number, value: unknown): void {
    this.path.push(step);
    this.value(value);
    this.path.pop();
  }

  #container(value: object): void {
    if (this.#ancestors.has(value)) this.refuse('contains itself');
    this.#ancestors.add(value);
    if (Array.isArray(value) && className(value) === 'Array') this.#array(value);
    else if (isPlainObject(value)) this.#object(value);
    else this.other(value);
    this.#ancestors.delete(value);
  }

  #array(array: unknown[]): void {
    const keys = Object.keys(array);
    // Named properties come after the indexes.
    const dense = keys.length === array.length && (keys.length === 0 || keys.at(-1) === String(keys.length - 1));
    if (!dense) this.refuse('is an array with holes or named properties');
    this.items(array);
  }

  #object(object: PlainObject): void {
    for (const symbol of Object.getOwnPropertySymbols(object)) {
      if (Object.prototype.propertyIsEnumerable.call(object, symbol)) this.refuse('has a symbol as a key');
    }
    this.plainObject(object);
  }
}
