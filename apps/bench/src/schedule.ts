import { type Case, caseKey, isWeighed } from './case.js';
import { summarise } from './processes.js';
import { casesOf, type Row } from './rows.js';

/** Each process's figure, by `caseKey`. */
export type Samples = Record<string, number[]>;

export interface Plan {
  rows: Row[];
  includes(subject: Case): boolean;
  /** The most processes for a case. */
  runs: number;
  /** No process runs beyond this many milliseconds from the start. */
  limitMs: number;
  /** Gives `undefined` if it took longer than `timeoutMs`. */
  measure(subject: Case, timeoutMs: number, run: number): number | undefined;
  now(): number;
}

/** A case that has used this much gets no further process, so that the slowest peers do not take up the whole run. */
const BUDGET_PER_RUN_MS = 2000;

/** More processes would not change the verdict on a rival that is this many times behind the strongest. */
const FAR_BEHIND = 3;

/** Ours, and the rivals that may be the strongest or are close to ours. Memory does not vary between processes. */
function worthRepeating({ ours, rivals }: Row, samples: Samples): Case[] {
  if (isWeighed(ours)) return [];
  const figureOf = (subject: Case): number => summarise(samples[caseKey(subject)] ?? [Infinity]).median;
  const best = Math.min(...rivals.map(figureOf));
  const isClose = (rival: Case): boolean =>
    figureOf(rival) <= FAR_BEHIND * best || Math.abs(Math.log(figureOf(rival) / figureOf(ours))) < Math.log(FAR_BEHIND);
  return [ours, ...rivals.filter(isClose)];
}

/** Measures in rounds, so that a slow spell hits all alike. A case that fails is dropped, and the others go on. */
export function measureAll(plan: Plan): { samples: Samples; failures: string[] } {
  const deadline = plan.now() + plan.limitMs;
  const samples: Samples = {};
  const spent = new Map<string, number>();
  const failures = new Map<string, string>();
  for (let run = 1; run <= plan.runs; run++) {
    const cases = plan.rows.flatMap((row) => (run === 1 ? casesOf(row) : worthRepeating(row, samples)));
    for (const [key, subject] of new Map(cases.filter(plan.includes).map((each) => [caseKey(each), each]))) {
      const used = spent.get(key) ?? 0;
      if (failures.has(key) || used > plan.runs * BUDGET_PER_RUN_MS) continue;
      const start = plan.now();
      try {
        const value = start < deadline ? plan.measure(subject, deadline - start, run) : undefined;
        if (value !== undefined) samples[key] = [...(samples[key] ?? []), value];
        else if (run === 1) failures.set(key, 'The time ran out before its first process ended.');
      } catch (error) {
        failures.set(key, (error as Error).message);
        delete samples[key];
      }
      spent.set(key, used + plan.now() - start);
    }
  }
  return { samples, failures: [...failures].map(([key, reason]) => `${key}: ${reason}`) };
}
