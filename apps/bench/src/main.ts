import { mkdirSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { CHART_ROWS, renderChart } from './chart.js';
import { measureAll } from './processes.js';
import { describeSetting, renderTable } from './report.js';
import { ROWS, selectRows } from './rows.js';

const CHART_FILE = new URL('../../../docs/images/edit-cost.svg', import.meta.url);

const USAGE = `bench [ROW…] [--only CONTENDER] [--runs N] [--chart]

  ROW      ${ROWS.map((row) => row.name).join(', ')}
           A name includes the rows that continue it: tree is tree-get and tree-edit. Without any, all run.
  --only   Measures only the contenders whose name contains this.
  --runs   The most processes for each figure; 5 by default. Slow cases get fewer.
  --chart  Also measures edit cost against size, and draws docs/images/edit-cost.svg.`;

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

function main(): void {
  const { values: options, positionals: names } = parseArgs({
    allowPositionals: true,
    options: {
      only: { type: 'string', default: '' },
      runs: { type: 'string', default: '5' },
      chart: { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  if (options.help) {
    console.log(USAGE);
    return;
  }
  const runs = Number(options.runs);
  if (!Number.isInteger(runs) || runs < 1) throw new Error(`--runs needs a positive integer, not ${options.runs}`);
  if (options.chart && options.only) throw new Error('--chart needs every contender, so it cannot go with --only');

  const rows = [...(names.length ? selectRows(names) : ROWS), ...(options.chart ? CHART_ROWS : [])];
  const cases = rows
    .flatMap(({ ours, rivals }) => [ours, ...rivals])
    .filter(({ contender }) => contender.toLowerCase().includes(options.only.toLowerCase()));
  if (!cases.length) throw new Error(`No contender in these rows is named ${options.only}`);

  const figures = measureAll(cases, runs, showProgress);
  showProgress('');
  console.log(`${renderTable(rows, figures)}\n\n${describeSetting(figures)}`);
  if (options.chart) {
    mkdirSync(new URL('.', CHART_FILE), { recursive: true });
    writeFileSync(CHART_FILE, renderChart(figures));
  }
}

try {
  main();
} catch (error) {
  showProgress('');
  console.error((error as Error).message);
  process.exitCode = 1;
}
