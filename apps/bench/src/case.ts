import type * as workloads from './workloads/index.js';

export type WorkloadName = keyof typeof workloads;

/** What one process measures. */
export interface Case {
  workload: WorkloadName;
  contender: string;
  size: number;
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

export function caseKey({ workload, contender, size }: Case): string {
  return `${workload} / ${contender} / ${size}`;
}
