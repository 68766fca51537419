const PAUSE_MS = 1000;
const MAX_PAUSES = 30;

/** Gives other tabs time to repeat writes that this tab cannot repeat itself. Only time tells a slow tab from a closed one. */
export class GracePeriod {
  #pause: Promise<void> | undefined;
  #pauses = 0;

  constructor(private readonly afterPause: () => void) {}

  get isOver(): boolean {
    return this.#pauses >= MAX_PAUSES;
  }

  renew(): void {
    this.#pauses = 0;
  }

  pause(): Promise<void> {
    this.#pause ??= new Promise((resolve) => {
      setTimeout(() => {
        this.#pause = undefined;
        this.#pauses++;
        resolve();
        this.afterPause();
      }, PAUSE_MS);
    });
    return this.#pause;
  }
}
