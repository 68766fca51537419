import { IllegalStateError } from '../contracts/errors.js';
import { lowerVigilance, raiseVigilance } from './vigilance.js';
import { writeName } from './write-name.js';

/** A view while it runs its callbacks. */
export interface Computation {
  /** Whether a change of `target`, a store's feed or a rule, would change the view. */
  dependsOn(target: object): boolean;
}

/** Outermost first. A callback may read another view, which then computes too. */
const running: Computation[] = [];

export function isComputing(computation?: Computation): boolean {
  return running.length > 0 && (!computation || running.includes(computation));
}

/** Locks all that the view depends on. Asking at a write, which is rare, spares each edit a walk up the graph. */
export function beginComputing(computation: Computation): void {
  running.push(computation);
  raiseVigilance();
}

export function endComputing(): void {
  running.pop();
  lowerVigilance();
}

export function checkUnlocked(target: object): void {
  for (let at = 0; at < running.length; at++) {
    if (running[at].dependsOn(target)) {
      throw new IllegalStateError(`${writeName}: the callback of a view may not change its source`);
    }
  }
}
