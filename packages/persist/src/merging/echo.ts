/**
 * Notices when all that is unsent is what pending edits put back on top of received ones. That waits for them to
 * settle, or two tabs with pending edits of one field would answer each other without end.
 */
export class Echo {
  /** The collection's version while there is nothing but an echo to send. */
  version: number | undefined;
  /** How often the replica has prompted since a `receive` that found nothing unsent. */
  #prompts = Infinity;

  expect(): void {
    this.#prompts = 0;
  }

  countPrompt(): void {
    this.#prompts++;
  }

  /** Pending edits go back as the batch ends, which prompts once. A listener's write would prompt again. */
  endBatch(version: number | undefined): void {
    if (this.#prompts <= 1) this.version = version;
    this.#prompts = Infinity;
  }
}
