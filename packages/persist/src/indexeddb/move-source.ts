import { writeEnvelope } from '../format/envelope.js';
import type { Codec } from '../storage/codec.js';
import { run } from '../storage/job.js';
import type { PersistStorage } from '../storage/options.js';
import { decodeText } from '../text/decode.js';
import { Slot } from '../text/slot.js';

/** One key of the storage that `moveFrom` names. */
export class MoveSource {
  readonly #slot: Slot;
  /** The text that was loaded, until it is removed. */
  #text: string | null = null;

  constructor(
    private readonly storage: PersistStorage,
    private readonly codec: Codec,
  ) {
    this.#slot = new Slot(storage, codec.key);
  }

  /** Whether the next save is followed by the removal of the old text. */
  get isMoving(): boolean {
    return this.#text !== null;
  }

  async read(): Promise<{ items: readonly unknown[] } | undefined> {
    const text = await run(this.#slot.read());
    const decoded = text === null ? undefined : await run(decodeText(this.codec, text));
    this.#text = text;
    return decoded;
  }

  /** Leaves the text where it is, because it holds something that was not loaded. */
  keep(): void {
    this.#text = null;
  }

  /** Removes the text that was read, now that the database has its items. */
  async removeLoaded(): Promise<void> {
    const text = this.#text;
    this.#text = null;
    try {
      if (text !== null && text === (await run(this.#slot.read()))) await this.storage.removeItem?.(this.codec.key);
    } catch {
      // A text that stays is never read again.
    }
  }

  clear(): Promise<void> {
    this.#text = null;
    return run(this.#slot.erase(writeEnvelope(this.codec.header, [])));
  }
}
