import fc from 'fast-check';

// The same cases on every run. SEED and RUNS explore further.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 431), endOnFailure: !!process.env.QUICK });
