/**
 * What is writing, where the records alone do not say.
 * - `received`: a replica applies the edits of its copy, which has seen this user's pending ones.
 * - `echo`: pending edits go back on top of an external write.
 */
export type Phase = 'received' | 'echo';

export let phase: Phase | undefined;

export function inPhase(inner: Phase, body: () => void): void {
  const outer = phase;
  phase = inner;
  try {
    body();
  } finally {
    phase = outer;
  }
}
