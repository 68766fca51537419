import { measure } from 'mitata';
import type { Run } from './workload.js';

const WARM_UP_MS = 200;
const SAMPLE_MS = 10;
const MEASURE_MS = 300;
const MIN_PREPARED_STEPS = 4;
const SLOW_MS = 3000;

/** Runs until the code is optimised, and finds how many steps fill a sample. */
async function warmUp(run: Run): Promise<number> {
  const end = performance.now() + (run.workload.warmUpMs ?? WARM_UP_MS);
  let stepsPerSample = 1;
  while (performance.now() < end) {
    const start = performance.now();
    await run.advance(stepsPerSample);
    if (performance.now() - start < SAMPLE_MS / 2) stepsPerSample *= 2;
  }
  return stepsPerSample;
}

/** mitata cannot stop its clock for a preparation, so these steps are timed one by one. */
async function timePrepared(run: Run): Promise<number> {
  const end = performance.now() + MEASURE_MS;
  let spent = 0;
  let steps = 0;
  for (; steps < MIN_PREPARED_STEPS || performance.now() < end; steps++) spent += await run.advance(1);
  return (spent * 1e6) / steps;
}

/** Nanoseconds a step: the mean of all samples, since a median would hide garbage collection and rehashing. */
export async function time(run: Run): Promise<number> {
  // A first step may build something once, an index say, which must not use up the warm-up.
  await run.advance(1);
  // Collecting discards some optimised code, so it comes before the warm-up, not after.
  retainedBytes();
  const stepsPerSample = await warmUp(run);
  if (run.trial.prepare) return timePrepared(run);
  const { avg } = await measure(() => run.advance(stepsPerSample), {
    gc: false,
    min_samples: 2,
    min_cpu_time: MEASURE_MS * 1e6,
    samples_threshold: Number.POSITIVE_INFINITY,
    warmup_samples: 0,
  });
  return avg / stepsPerSample;
}

/** As `time`, but a first step that takes seconds has warmed itself up, and is the figure. */
export async function timeOnceIfSlow(run: Run): Promise<number> {
  const first = await run.advance(1);
  return first > SLOW_MS ? first * 1e6 : time(run);
}

/** Nanoseconds a step with no warm-up: the mean of `count` steps after the first `skipped`. */
export async function timeCold(run: Run, skipped: number, count: number): Promise<number> {
  // The clock's own first use is slow.
  await run.advance(0);
  await run.advance(skipped);
  return ((await run.advance(count)) * 1e6) / count;
}

/** Collects the garbage and counts what is left, typed arrays included. */
function retainedBytes(): number {
  if (!globalThis.gc) throw new Error('Run the worker with --expose-gc');
  // The buffers of dead typed arrays are only released by the second collection.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The bytes that a step retains: the mean of `count` steps after the first `skipped`, which leave compiled code. */
export async function weigh(run: Run, skipped = 0, count = 1): Promise<number> {
  await run.advance(skipped);
  const before = retainedBytes();
  await run.advance(count);
  return (retainedBytes() - before) / count;
}
