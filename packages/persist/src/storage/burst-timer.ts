const QUIET_MS = 100;
/** Edits that never pause are still saved after this many periods. */
const MAX_PERIODS = 10;

/** Calls back once after a burst of pokes. A poke sets no timer of its own, so it costs next to nothing. */
export class BurstTimer {
  #timer: ReturnType<typeof setTimeout> | undefined;
  #pokedAgain = false;

  constructor(private readonly onQuiet: () => void) {}

  poke(): void {
    if (this.#timer === undefined) this.#wait(1);
    else this.#pokedAgain = true;
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #wait(period: number): void {
    this.#pokedAgain = false;
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      if (this.#pokedAgain && period < MAX_PERIODS) this.#wait(period + 1);
      else this.onQuiet();
    }, QUIET_MS);
  }
}
