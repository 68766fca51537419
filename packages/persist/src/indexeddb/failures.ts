import { PersistError } from '../storage/persist-error.js';
import { CLEAR_ADVICE } from '../storage/session.js';
import { LAYOUT } from './layout.js';
import type { Member } from './member.js';

function describe({ codec, key }: Member, code: PersistError['code'], cause: unknown): PersistError {
  if (cause instanceof PersistError) return cause;
  if ((cause as Error | undefined)?.name === 'VersionError') return codec.newer(`a later layout than ${LAYOUT}`);
  const problem =
    code === 'read-failed'
      ? `the stored data could not be read, so nothing is saved (${CLEAR_ADVICE})`
      : 'the database could not be written';
  return new PersistError(code, key, problem, { cause });
}

/** Why members were not served in a round. Each is told of its first failure. */
export class Failures {
  readonly #errors = new Map<Member, PersistError>();

  has(member: Member): boolean {
    return this.#errors.has(member);
  }

  get(member: Member): PersistError | undefined {
    return this.#errors.get(member);
  }

  add(members: readonly Member[], code: PersistError['code'], cause: unknown): void {
    for (const member of members) {
      if (this.has(member)) continue;
      const error = describe(member, code, cause);
      this.#errors.set(member, error);
      member.client.report(error);
    }
  }
}
