import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { type Case, caseKey, type Figure, type Figures } from './case.js';

const WORKER = fileURLToPath(new URL('../dist/worker.js', import.meta.url));

/** A case that has used this much gets no further process, so that the slowest peers do not take up the whole run. */
const BUDGET_PER_RUN_MS = 2000;

function measureOnce(subject: Case): number {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--expose-gc', '--max-old-space-size=4096', WORKER, subject.workload, subject.contender, String(subject.size)],
    { encoding: 'utf8', env: { ...process.env, NODE_ENV: 'production' } },
  );
  if (status !== 0) throw new Error(`${caseKey(subject)} failed:\n${stderr}`);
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

/** Measures each distinct case in up to `runs` processes. Cases take turns, so that a slow spell hits all alike. */
export function measureAll(cases: Case[], runs: number, onProgress: (text: string) => void): Figures {
  const tallies = new Map(cases.map((subject) => [caseKey(subject), { subject, spent: 0, values: [] as number[] }]));
  for (let run = 1; run <= runs; run++) {
    for (const [key, tally] of tallies) {
      if (tally.spent > runs * BUDGET_PER_RUN_MS) continue;
      onProgress(`run ${run} of ${runs}: ${key}`);
      const start = performance.now();
      tally.values.push(measureOnce(tally.subject));
      tally.spent += performance.now() - start;
    }
  }
  return new Map([...tallies].map(([key, { values }]) => [key, summarise(values)]));
}
