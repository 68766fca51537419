import * as workloads from './workloads/index.js';

export type WorkloadName = keyof typeof workloads;

/** What one process measures. */
export interface Case {
  workload: WorkloadName;
  contender: string;
  size: number;
  /** Whether it runs on the other build of core that `--baseline` names. */
  baseline?: boolean;
}

/** Nanoseconds or bytes an operation, over several processes. */
export interface Figure {
  median: number;
  /** The median distance from the median, as a share of it. */
  deviation: number;
  processes: number;
}

/** Figures by `caseKey`. */
export type Figures = ReadonlyMap<string, Figure>;

export function nameOf({ contender, baseline }: Case): string {
  return baseline ? 'Baseline' : contender;
}

export function caseKey({ workload, contender, size, baseline }: Case): string {
  return `${workload} / ${contender} / ${size}${baseline ? ' / baseline' : ''}`;
}

export function isWeighed({ workload }: Case): boolean {
  return { ...workloads }[workload].weighs === true;
}
