// A write to a collection that nothing observes goes straight to its structure. That must stop for all collections at
// once while a transaction journals, or a view's callback may be about to write to its own source.

/** How many reasons there are to check every write. */
export let vigilance = 0;
/** Rises with each new reason, which ends every run of unchecked writes. */
export let alerts = 0;

export function raiseVigilance(): void {
  vigilance++;
  alerts = (alerts + 1) & 0x3fffffff;
}

export function lowerVigilance(): void {
  vigilance--;
}
