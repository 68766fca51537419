import { PersistError, type PersistErrorCode } from '../storage/persist-error.js';
import { READ_FAILED } from '../storage/session.js';
import { LAYOUT } from './layout.js';
import type { StoredKey } from './stored-key.js';

function describe({ codec }: StoredKey, code: PersistErrorCode, cause: unknown): PersistError {
  if (cause instanceof PersistError) return cause;
  if ((cause as Error | undefined)?.name === 'VersionError') return codec.newer(`a later layout than ${LAYOUT}`);
  const problem = code === 'read-failed' ? READ_FAILED : 'the database could not be written';
  return new PersistError(code, codec.key, problem, { cause });
}

/** Why keys were not served in a round. Each key's client hears of its first failure. */
export class Failures extends Map<StoredKey, PersistError> {
  add(keys: readonly StoredKey[], code: PersistErrorCode, cause: unknown): void {
    for (const key of keys) {
      if (this.has(key)) continue;
      const error = describe(key, code, cause);
      this.set(key, error);
      key.client.report(error);
    }
  }
}
