import { parseArgs } from 'node:util';
import { markdownTable } from 'markdown-table';
import { BUDGETS } from './budgets.js';
import { describeModules, measureSize, titleOf } from './sizes.js';

const { values: options } = parseArgs({ options: { modules: { type: 'boolean' } } });

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(2)} kB`;

const table = [['Import', 'Minified', 'Gzipped']];
const breakdowns: string[] = [];
for (const budget of BUDGETS) {
  const { limit } = budget;
  const size = await measureSize(budget);
  const over = limit !== undefined && size.gzipped > limit;
  table.push([titleOf(budget), kilobytes(size.minified), kilobytes(size.gzipped)]);
  if (over || options.modules) breakdowns.push(`${titleOf(budget)}, minified:\n${describeModules(size)}`);
}
console.log([markdownTable(table, { align: ['l', 'r', 'r'] }), ...breakdowns].join('\n\n'));
