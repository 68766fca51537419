import { IllegalStateError } from '../contracts/errors.js';
import { blockFastPath, unblockFastPath } from './fast-path.js';
import { writeName } from './write-name.js';

/** A view while it runs its callbacks. */
export interface Computation {
  /** Adds every feed and rule whose change would change the view. */
  collectUpstream(found: Set<unknown>): void;
}

/** Outermost first. A callback may read another view, which then computes too. */
const running: Computation[] = [];

/** What each depends on, from the first write that its callbacks make. */
const upstreams: (Set<unknown> | undefined)[] = [];

export function isComputing(computation?: Computation): boolean {
  return running.length > 0 && (!computation || running.includes(computation));
}

/** Locks all that the view depends on. Asking at a write, which is rare, spares each edit a walk up the graph. */
export function beginComputing(computation: Computation): void {
  running.push(computation);
  blockFastPath();
}

export function endComputing(): void {
  running.pop();
  upstreams[running.length] = undefined;
  unblockFastPath();
}

export function checkUnlocked(target: object): void {
  for (let at = 0; at < running.length; at++) {
    const found = upstreams[at] ?? new Set();
    if (!upstreams[at]) running[at].collectUpstream(found);
    upstreams[at] = found;
    if (found.has(target)) {
      throw new IllegalStateError(`${writeName}: the callback of a view may not change its source`);
    }
  }
}
