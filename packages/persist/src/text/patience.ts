const PATIENCE_MS = 1000;

/** Gives another tab a moment to repeat writes that this tab cannot repeat itself. */
export class Patience {
  #waiting: Promise<void> | undefined;
  #isSpent = false;

  constructor(private readonly onSpent: () => void) {}

  /** Whether the next text may be put off. It may not right after a wait. */
  allowsWait(): boolean {
    const wasSpent = this.#isSpent;
    this.#isSpent = false;
    return !wasSpent;
  }

  wait(): Promise<void> {
    this.#waiting ??= new Promise((resolve) => {
      setTimeout(() => {
        this.#waiting = undefined;
        this.#isSpent = true;
        resolve();
        this.onSpent();
      }, PATIENCE_MS);
    });
    return this.#waiting;
  }
}
