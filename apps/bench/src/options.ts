import { parseArgs } from 'node:util';
import type { Table } from './rows.js';

export function usage(tables: Table[]): string {
  const list = tables.map(({ name, rows }) => `  ${name}: ${[...new Set(rows.map((row) => row.name))].join(', ')}`);
  return `bench [TABLE or ROW…] [options]

  --runs N         The most processes for each figure; 5 by default. Slow cases and distant rivals get fewer.
  --minutes N      Stops after this long. Every case gets a first process before any gets a second.
  --size N         Measures only the rows of this size.
  --only TEXT      Measures only the contenders whose name contains this.
  --without TEXT   Leaves those out. Without Zero, nothing is installed.
  --baseline FILE  Adds a contender, Baseline: ours on another build of core, such as ../old/dist/index.js.
  --check          Only checks the results, with at most 1,000 rows and a few steps.
  --keep           Adds to the figures of earlier runs, which are in figures.json. With --runs 0, only shows them.
  --write          Puts each table that has all its figures in docs/performance.md, and draws the chart.
  --chart          Also measures edit cost against size, for the chart.

A name includes the rows that continue it: tree is tree-get and tree-edit. Without any name, all run.

${list.join('\n')}`;
}

function numberOf(option: string, text: string, kind: string, isValid: (value: number) => boolean): number {
  if (!text.trim() || !isValid(Number(text))) throw new Error(`--${option} needs ${kind}, not ${text}`);
  return Number(text);
}

export function readOptions() {
  const { values, positionals: names } = parseArgs({
    allowPositionals: true,
    options: {
      runs: { type: 'string', default: '5' },
      minutes: { type: 'string', default: 'Infinity' },
      size: { type: 'string' },
      only: { type: 'string', default: '' },
      without: { type: 'string' },
      baseline: { type: 'string' },
      check: { type: 'boolean' },
      keep: { type: 'boolean' },
      write: { type: 'boolean' },
      chart: { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  if (values.check && values.write) throw new Error('--check takes no figures, so it cannot go with --write');
  const isCount = (value: number): boolean => Number.isInteger(value) && value >= 0;
  return {
    ...values,
    names,
    runs: values.check ? 1 : numberOf('runs', values.runs, 'a whole number', isCount),
    minutes: numberOf('minutes', values.minutes, 'a positive number', (value) => value > 0),
    size: values.size === undefined ? undefined : numberOf('size', values.size, 'a whole number', isCount),
  };
}

export type Options = ReturnType<typeof readOptions>;
