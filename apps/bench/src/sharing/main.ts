// Prints the sharing tables of docs/performance.md: pnpm --filter @sequenced/bench bench:sharing [--runs 3] [--sizes 1000,10000]

import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { markdownTable } from 'markdown-table';
import { summarise } from '../processes.js';
import { CONTENDERS } from './contenders.js';

const WORKER = fileURLToPath(new URL('../../dist/sharing.js', import.meta.url));
const NAMES = Object.keys(CONTENDERS);
const GROWTH_SIZE = 10_000;

const { values } = parseArgs({
  options: { runs: { type: 'string', default: '3' }, sizes: { type: 'string', default: '1000,10000,100000' } },
});

const number = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 3 });
const micro = (value: number): string => `${number(value)} µs`;
const bytes = (value: number): string => `${Math.round(value)} B`;
const mega = (value: number): string => `${number(value / 1e6)} MB`;

const COSTS: [figure: string, title: string, format: (value: number) => string][] = [
  ['plain local field', 'Change a field', micro],
  ['plain local move', 'Move', micro],
  ['plain incoming field', 'Receive a changed field', micro],
  ['watched incoming field', '… through to a sorted window', micro],
  ['plain incoming move', 'Receive a move', micro],
  ['watched incoming move', '… through to a sorted window', micro],
  ['load', 'Load', (value) => `${number(value / 1000)} ms`],
  ['heap', 'Memory', mega],
  ['document', 'Document', mega],
  ['plain bytes field', 'Update for a field', bytes],
  ['plain bytes move', 'Update for a move', bytes],
];
const GROWTH = {
  none: 'Before them',
  field: 'Changed fields',
  move: 'Moves',
  turnover: 'Additions and removals in turn',
};

/** The figures of each contender, from a process of its own. */
function measure(task: string, size: number): Record<string, number>[] {
  return NAMES.map((name) => {
    const options = ['--expose-gc', '--max-old-space-size=4096', WORKER, task, name, String(size)];
    return JSON.parse(execFileSync(process.execPath, options, { encoding: 'utf8' }));
  });
}

await build({
  entryPoints: [fileURLToPath(new URL('worker.ts', import.meta.url))],
  outfile: WORKER,
  bundle: true,
  format: 'esm',
  platform: 'node',
});

const measured = values.sizes.split(',').map((size) => ({
  size: Number(size),
  runs: Array.from({ length: Number(values.runs) }, () => measure('costs', Number(size))),
}));
const costRows = COSTS.flatMap(([figure, title, format]) =>
  measured.map(({ size, runs }, at) => {
    const medians = NAMES.map((_, contender) => summarise(runs.map((run) => run[contender][figure])).median);
    const [ours, theirs, ...rest] = medians.map(format);
    return [at === 0 ? title : '', number(size), ours, theirs, (medians[0] / medians[1]).toFixed(2), ...rest];
  }),
);
const header = ['', 'Rows', NAMES[0], NAMES[1], 'Ratio', ...NAMES.slice(2)];
console.log(markdownTable([header, ...costRows], { alignDelimiters: false }), '\n');

const grown = measure('growth', GROWTH_SIZE);
const growthRows = Object.entries(GROWTH).map(([kind, title]) => [title, ...grown.map((sizes) => mega(sizes[kind]))]);
console.log(markdownTable([['100,000 edits', ...NAMES], ...growthRows], { alignDelimiters: false }));
