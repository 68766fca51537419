// A write to a collection that nothing observes goes straight to its structure. That must stop for all collections at
// once while a transaction journals, or a view's callback may be about to write to its own source.

/** How many reasons there are to check every write. */
export let vigilance = 0;

/** A time without any such reason. Each new reason ends it, and so every run of unchecked writes. */
export interface Calm {
  lasts: boolean;
}

export const NO_CALM: Calm = { lasts: false };
let calm = NO_CALM;

export function presentCalm(): Calm {
  if (!calm.lasts) calm = { lasts: true };
  return calm;
}

export function raiseVigilance(): void {
  vigilance++;
  calm.lasts = false;
}

export function lowerVigilance(): void {
  vigilance--;
}
