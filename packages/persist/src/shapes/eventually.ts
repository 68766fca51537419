import type { Path } from '../json/path.js';
import { isThenable } from '../json/values.js';
import type { Shape } from './shape.js';

// Shapes build at once. For async schemas a value is therefore built twice: a first pass starts every check, and when
// all have ended a second pass builds from their results. Schemas are the leaves, so both passes meet the same ones.

interface Pass {
  answer(check: () => unknown): unknown;
  /** Whether some value of this pass is only a stand-in. */
  isDraft: boolean;
}

let pass: Pass | undefined;

function within<R>(next: Pass | undefined, body: () => R): R {
  const outer = pass;
  pass = next;
  try {
    return body();
  } finally {
    pass = outer;
  }
}

/** The result of a schema's check. A schema may itself call `parse`, which is no part of the pass. */
export function answerOf<R>(check: () => R): R {
  return pass ? (pass.answer(() => within(undefined, check)) as R) : check();
}

/** Whether what is being built will be thrown away, so that keys and comparators must not see it. */
export function isDraft(): boolean {
  return pass?.isDraft === true;
}

async function buildLater<T>(build: () => T, answers: unknown[]): Promise<{ value: T }> {
  const outcomes = (await Promise.allSettled(answers)).reverse();
  const answer = (check: () => unknown): unknown => {
    const outcome = outcomes.pop();
    if (outcome?.status === 'rejected') throw outcome.reason;
    return outcome ? outcome.value : check();
  };
  return { value: within({ answer, isDraft: false }, build) };
}

/** As `shape.build`, with a promise where a schema is async. */
export function buildEventually<T>(shape: Shape<T>, value: unknown, path: Path): { value: T } | Promise<{ value: T }> {
  const build = (): T => shape.build(value, [...path]);
  const answers: unknown[] = [];
  const first: Pass = {
    isDraft: false,
    answer(check) {
      const answer = check();
      answers.push(answer);
      first.isDraft ||= isThenable(answer);
      return first.isDraft ? { value: undefined } : answer;
    },
  };
  try {
    const built = within(first, build);
    if (!first.isDraft) return { value: built };
  } catch (error) {
    if (!first.isDraft) throw error;
  }
  return buildLater(build, answers);
}
