import type { Sequence } from '@sequenced/core';
import { decodeItem } from '../format/decode.js';
import { encodeItem, fingerprint } from '../format/encode.js';
import { type Envelope, FORMAT, type Header, readEnvelope, writeEnvelope } from '../format/envelope.js';
import { isObject, isPair, show } from '../json/values.js';
import { wrongType } from '../shapes/mismatch.js';
import type { Shape } from '../shapes/shape.js';
import type { PersistOptions } from './options.js';
import { PersistError, type PersistErrorCode } from './persist-error.js';

/** Turns items into stored text and back, under one set of options. It throws only `PersistError`s. */
export class Codec {
  readonly #header: Header;
  readonly #item: Shape<unknown> | undefined;
  /** The item texts of the last save, which the shape need not check again. */
  #checked: ReadonlySet<string> = new Set();

  constructor(
    private readonly options: PersistOptions<unknown>,
    isMap: boolean,
  ) {
    this.#header = { version: options.version ?? 0, kind: isMap ? 'map' : 'collection' };
    this.#item = options.shape?.item;
  }

  /** The text to store, and a warning if some item will not come back as it is. */
  encode(collection: Sequence<unknown>): { text: string; warning: PersistError | undefined } {
    return this.#attempt('unstorable', 'nothing was saved', undefined, () => {
      const items = collection.toArray();
      const texts = items.map((item, index) => encodeItem(item, index, this.#item !== undefined));
      return { text: writeEnvelope(this.#header, texts), warning: this.#item && this.#rehearseLoad(items, texts) };
    });
  }

  decode(text: string): unknown[] {
    const readOrDamaged = <R>(read: () => R): R => this.#attempt('damaged', 'the stored data is damaged', text, read);
    const envelope = this.#refuseNewer(
      readOrDamaged(() => readEnvelope(text)),
      text,
    );
    const { version, kind } = this.#header;
    const outdated = envelope.version < version;
    const shaped = outdated || this.#item !== undefined;
    const items = readOrDamaged(() => envelope.items.map((json, index) => decodeItem(json, index, shaped)));
    const buildAll = (stored: unknown[]): unknown[] => stored.map((item, index) => this.#build(item, index));
    if (outdated) {
      const problem = `the stored data could not be migrated from version ${envelope.version} to ${version}`;
      return this.#attempt('migration-failed', problem, text, () => buildAll(this.#migrate(items, envelope.version)));
    }
    return readOrDamaged(() => {
      if (envelope.kind !== kind) throw new TypeError(`it holds a ${envelope.kind}, not a ${kind}`);
      return buildAll(items);
    });
  }

  #refuseNewer(envelope: ReturnType<typeof readEnvelope>, text: string): Envelope {
    const { version } = this.#header;
    if ('version' in envelope && envelope.version <= version) return envelope;
    const age =
      'version' in envelope
        ? `version ${envelope.version}, and this code has ${version}`
        : `format ${envelope.laterFormat}, and this release reads ${FORMAT}`;
    throw new PersistError('newer', this.options.key, `the stored data has ${age}; nothing is saved over it`, { text });
  }

  #migrate(items: unknown[], storedVersion: number): unknown[] {
    const { migrate } = this.options;
    if (!migrate) throw new TypeError('there is no migrate option');
    const migrated = migrate(items, storedVersion);
    if (isObject(migrated) && Symbol.iterator in migrated) return [...migrated];
    throw new TypeError(`migrate must return the items at once, not ${show(migrated)}`);
  }

  #build(item: unknown, index: number): unknown {
    if (this.#header.kind === 'map' && !isPair(item)) throw wrongType('a [key, value] pair', item, [index]);
    return this.#item ? this.#item.build(item, [index]) : item;
  }

  /** One item that the shape refuses would make the whole text unreadable, so new items are loaded on trial. */
  #rehearseLoad(items: readonly unknown[], texts: readonly string[]): PersistError | undefined {
    let altered: number | undefined;
    texts.forEach((text, index) => {
      if (this.#checked.has(text)) return;
      const loaded = this.#build(decodeItem(JSON.parse(text), index, true), index);
      if (fingerprint(loaded) !== fingerprint(items[index])) altered ??= index;
    });
    this.#checked = new Set(texts);
    if (altered === undefined) return undefined;
    const problem = `the shape will load the item at $[${altered}] with other fields, values or classes than it has now`;
    return new PersistError('altered', this.options.key, problem);
  }

  #attempt<R>(code: PersistErrorCode, problem: string, text: string | undefined, body: () => R): R {
    try {
      return body();
    } catch (cause) {
      throw new PersistError(code, this.options.key, problem, { cause, text });
    }
  }
}
