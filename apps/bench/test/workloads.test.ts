import { describe, expect, it } from 'vitest';
import { Run, ZERO } from '../src/workload.js';
import * as workloads from '../src/workloads/index.js';

// Small enough for many edits to reach the first page, large enough for the page to be full.
const SIZE = 300;

describe.each(Object.entries(workloads))('%s', (_, workload) => {
  // Zero is not installed with the workspace: `bench --check` covers it.
  it.each(Object.entries(workload.contenders).filter(([name]) => name !== ZERO))(
    '%s reaches the expected result',
    { timeout: 60_000 },
    async (_, start) => {
      const run = new Run(workload, SIZE, await start(SIZE));
      for (const steps of [1, 2, 40]) {
        await run.advance(steps);
        run.verify();
      }
    },
  );

  it('rejects a contender that skips the work', async () => {
    const trial = await workload.contenders.Sequenced(SIZE);
    const run = new Run(workload, SIZE, { ...trial, step() {} });
    await run.advance(43);
    expect(() => run.verify()).toThrow(/deep-equal|strictly equal/);
  });
});
