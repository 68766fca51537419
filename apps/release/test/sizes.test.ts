import { expect, it } from 'vitest';
import { BUDGETS } from '../src/budgets.js';
import { PACKAGES } from '../src/packages.js';
import { describeModules, measureSize, titleOf } from '../src/sizes.js';

it('measures every package', () => {
  expect(new Set(BUDGETS.map(({ id }) => id))).toEqual(new Set(PACKAGES.map(({ id }) => id)));
});

for (const budget of BUDGETS.filter(({ limit }) => limit !== undefined)) {
  it(`${titleOf(budget)} is at most ${budget.limit} bytes, minified and gzipped`, async () => {
    const size = await measureSize(budget);
    expect(size.gzipped, `Minified modules:\n${describeModules(size)}\n`).toBeLessThanOrEqual(budget.limit);
  });
}
