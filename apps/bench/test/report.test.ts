import { expect, it } from 'vitest';
import { caseKey } from '../src/case.js';
import { CHART_ROWS, renderChart } from '../src/chart.js';
import { summarise } from '../src/processes.js';
import { renderTable } from '../src/report.js';
import { selectRows } from '../src/rows.js';

function figuresFor(rows, figureOf) {
  const cases = rows.flatMap(({ ours, rivals }) => [ours, ...rivals]);
  return new Map(cases.map((subject) => [caseKey(subject), summarise([figureOf(subject)])]));
}

it('takes the median, which an outlier does not move', () => {
  expect(summarise([90, 5000, 100])).toEqual({ median: 100, deviation: 0.1, processes: 3 });
  expect(summarise([30, 10]).median).toBe(20);
});

it('selects rows by name or family, and refuses an unknown one', () => {
  expect(selectRows(['tree', 'queue-mixed']).map((row) => row.name)).toEqual(['queue-mixed', 'tree-get', 'tree-edit']);
  expect(() => selectRows(['tre'])).toThrow('No row is named tre');
});

it('judges each rival by its own target', () => {
  const rows = selectRows(['edit']);
  const times = { Sequenced: 10, 'TanStack DB': 130, MobX: 19_000, 'Array in a signal': 20_000 };
  const table = renderTable(
    rows,
    figuresFor(rows, ({ contender, size }) => (size > 100_000 ? 31 : times[contender])),
  );
  expect(table).toMatch(/TanStack DB.* 130 ns .* 13× faster .* met /);
  expect(table).toMatch(/MobX.* 19 µs .* 1,900× faster .*missed/);
  expect(table).toMatch(/signal.* 2,000× faster .* met /);
  expect(table).toMatch(/ 3.1× the cost .*≤ 3×.*missed/);
});

it('draws a labelled line for each contender', () => {
  const svg = renderChart(figuresFor(CHART_ROWS, ({ contender, size }) => contender.length * size));
  expect(svg).toContain('>Sequenced: 9 ms<');
  expect(svg).toContain('>MobX: 4 ms<');
  expect(svg).not.toContain('NaN');
});
