// A write to a collection that nothing observes goes straight to its structure. That must stop for all collections at
// once while a transaction journals, or a view's callback may be about to write to its own source.

/** How many transactions and callbacks are open. While there is one, every write is checked. */
export let fastPathBlocks = 0;

/** Permits a run of unchecked writes. The next block revokes it. */
export interface FastPathToken {
  isValid: boolean;
}

export const REVOKED: FastPathToken = { isValid: false };
let token = REVOKED;

export function fastPathToken(): FastPathToken {
  if (!token.isValid) token = { isValid: true };
  return token;
}

export function revokeFastPath(): void {
  token.isValid = false;
}

export function blockFastPath(): void {
  fastPathBlocks++;
  revokeFastPath();
}

export function unblockFastPath(): void {
  fastPathBlocks--;
}
