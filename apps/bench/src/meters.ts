import { measure } from 'mitata';
import type { Run } from './workload.js';

const WARM_UP_MS = 200;
const SAMPLE_MS = 10;
const MEASURE_MS = 300;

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

/** Nanoseconds a step: the mean of all samples, since a median would hide garbage collection and rehashing. */
export async function time(run: Run): Promise<number> {
  // A first step may build something once, an index say, which must not use up the warm-up.
  await run.advance(1);
  // Collecting discards some optimised code, so it comes before the warm-up, not after.
  retainedBytes();
  const stepsPerSample = await warmUp(run);
  const { avg } = await measure(() => run.advance(stepsPerSample), {
    gc: false,
    min_samples: 2,
    min_cpu_time: MEASURE_MS * 1e6,
    samples_threshold: Number.POSITIVE_INFINITY,
    warmup_samples: 0,
  });
  return avg / stepsPerSample;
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

/** The bytes that one step retains. */
export async function weigh(run: Run): Promise<number> {
  const before = retainedBytes();
  await run.advance(1);
  return retainedBytes() - before;
}
