import type { BatchOptions } from '../contracts/change.js';
import { type Scope, scope } from '../engine/scope.js';

/** The option of the outermost open batch that has it. */
export function outermost<K extends keyof BatchOptions>(name: K, open: Scope = scope): BatchOptions[K] {
  return (open.outer && outermost(name, open.outer)) ?? open.options?.[name];
}

export function isUndoable(open: Scope = scope): boolean {
  return open.options?.undoable !== false && (!open.outer || isUndoable(open.outer));
}
