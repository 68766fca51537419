import { type Path, showPath } from '../json/path.js';
import { show } from '../json/values.js';

/** A value does not fit its shape. It has no position, because it may have come from storage or a migration. */
export class Mismatch extends TypeError {
  readonly path: Path;
  /** Whether the fault is in the last key of the path, not in its value. */
  inKey = false;

  constructor(
    readonly problem: string,
    path: Path,
    options?: ErrorOptions,
  ) {
    super(`${problem} at ${showPath(path)}`, options);
    this.path = [...path];
  }
}

export function wrongType(expected: string, value: unknown, path: Path): Mismatch {
  return new Mismatch(`expected ${expected} but found ${value === undefined ? 'nothing' : show(value)}`, path);
}
