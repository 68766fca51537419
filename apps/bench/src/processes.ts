import { spawnSync } from 'node:child_process';
import { BASELINE_WORKER, WORKER } from './bundles.js';
import type { Case, Figure } from './case.js';

export interface ProcessOptions {
  /** Takes a few steps and checks them, so the figure means nothing. */
  check?: boolean;
  timeoutMs?: number;
}

/** The figure from one new process, or `undefined` if the time ran out. Throws if the result is wrong. */
export function measureOnce(subject: Case, { check, timeoutMs }: ProcessOptions): number | undefined {
  const worker = subject.baseline ? BASELINE_WORKER : WORKER;
  const work = [subject.workload, subject.contender, String(subject.size), check ? 'check' : 'measure'];
  const { status, stdout, stderr, error } = spawnSync(
    process.execPath,
    ['--expose-gc', '--max-old-space-size=4096', worker, ...work],
    { encoding: 'utf8', env: { ...process.env, NODE_ENV: 'production' }, timeout: timeoutMs },
  );
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ETIMEDOUT') return undefined;
  if (status !== 0) throw new Error(stderr.slice(0, 2000) || error?.message);
  return Number(stdout);
}

function median(values: number[]): number {
  const ordered = values.toSorted((a, b) => a - b);
  return (ordered[(values.length - 1) >> 1] + ordered[values.length >> 1]) / 2;
}

export function summarise(values: number[]): Figure {
  const middle = median(values);
  const deviation = median(values.map((value) => Math.abs(value - middle))) / middle;
  return { median: middle, deviation, processes: values.length };
}
