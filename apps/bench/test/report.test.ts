import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { caseKey } from '../src/case.js';
import { CHART, renderChart } from '../src/chart.js';
import { summarise } from '../src/processes.js';
import { PAGE } from '../src/publish.js';
import { renderTable, withBlock } from '../src/report.js';
import { casesOf, select } from '../src/rows.js';
import { TABLES } from '../src/tables.js';
import * as workloads from '../src/workloads/index.js';

const selectRows = (names) => select(TABLES, names).flatMap(({ rows }) => rows);

function figuresFor(rows, figureOf) {
  return new Map(rows.flatMap(casesOf).map((subject) => [caseKey(subject), summarise([figureOf(subject)])]));
}

it('takes the median, which an outlier does not move', () => {
  expect(summarise([90, 5000, 100])).toEqual({ median: 100, deviation: 0.1, processes: 3 });
  expect(summarise([30, 10]).median).toBe(20);
});

it('selects rows by name, family or table, and refuses an unknown one', () => {
  expect(selectRows(['tree', 'queue-mixed']).map((row) => row.name)).toEqual(['queue-mixed', 'tree-get', 'tree-edit']);
  expect(select(TABLES, ['small'])).toEqual(TABLES.filter(({ name }) => name === 'small'));
  expect(() => selectRows(['tre'])).toThrow('No row or table is named tre');
});

it('has a row for every contender, and a contender for every row', () => {
  const shown = TABLES.flatMap(({ rows }) => rows.flatMap(casesOf)).map((each) => `${each.workload} ${each.contender}`);
  const written = Object.entries(workloads).flatMap(([name, { contenders }]) =>
    Object.keys(contenders).map((contender) => `${name} ${contender}`),
  );
  expect(new Set(shown)).toEqual(new Set(written));
});

it('leads with the strongest rival, and marks a loss', () => {
  const rows = selectRows(['edit']);
  const times = {
    Sequenced: 10,
    'Sequenced, string ids': 10.2,
    'TanStack DB': 19_000,
    MobX: 130,
    'Array in a signal': 500,
  };
  const figures = figuresFor(rows, ({ contender, size }) => (size > 100_000 ? 31 : times[contender]));
  const table = renderTable(rows, figures);
  expect(table).toContain('| 10 ns | MobX: 130 ns | 13× faster | Array in a signal: 500 ns; TanStack DB: 19 µs |');
  expect(table).toContain('| 10.2 ns | Integer ids: 10 ns | level |');
  expect(table).toContain('| 1,000,000 | 31 ns | At 100,000 rows: 10 ns | **3.1× slower** |');
});

it('gives memory in bytes, and no ratio of two differences', () => {
  const rows = selectRows(['external-heap', 'memory-map']);
  const table = renderTable(
    rows,
    figuresFor(rows, ({ contender, size }) => (contender === 'Sequenced' ? 2 : 1) * (size > 100_000 ? 30 : -1500)),
  );
  expect(table).toContain('| -3 kB | No history, nothing pending: -1.5 kB | |');
  expect(table).toContain('| 60 B | Native Map: 30 B | **2× larger** |');
});

it('rewrites one marked block, and leaves the rest of the page', () => {
  const page = 'A\n<!-- bench: a -->\nold\n<!-- /bench -->\nB\n<!-- bench: b -->\nold\n<!-- /bench -->\n';
  expect(withBlock(page, 'a', '$1')).toBe(page.replace('old', () => '\n$1\n'));
  expect(() => withBlock(page, 'c', '')).toThrow('no place marked');
});

it('has a place in the docs for each table', () => {
  const places = [...readFileSync(PAGE, 'utf8').matchAll(/<!-- bench: (\w+) -->/g)].map(([, name]) => name);
  expect(places.sort()).toEqual(TABLES.map(({ name }) => name).sort());
});

it('draws a labelled line for each contender', () => {
  const svg = renderChart(figuresFor(CHART.rows, ({ contender, size }) => contender.length * size));
  expect(svg).toContain('>Sequenced: 9 ms<');
  expect(svg).toContain('>MobX: 4 ms<');
  expect(svg).not.toContain('NaN');
});
