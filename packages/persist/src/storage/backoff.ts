const FIRST_DELAY_MS = 500;
const MAX_TRIES = 6;

/** Repeats an attempt that failed, after growing delays, and gives up after half a minute. */
export class Backoff {
  #timer: ReturnType<typeof setTimeout> | undefined;
  #tries = 0;
  #hasFailed = false;

  /** `attempt` never rejects. When it fails, `onFailure` is called before it resolves. */
  constructor(private readonly attempt: () => Promise<void>) {}

  onFailure(): void {
    this.#hasFailed = true;
    if (this.#timer !== undefined || this.#tries === MAX_TRIES) return;
    this.#timer = setTimeout(() => this.#retry(), FIRST_DELAY_MS * 2 ** this.#tries++);
    // A waiting retry would keep Node running.
    (this.#timer as { unref?(): void }).unref?.();
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  async #retry(): Promise<void> {
    this.#timer = undefined;
    this.#hasFailed = false;
    await this.attempt();
    if (!this.#hasFailed) this.#tries = 0;
  }
}
