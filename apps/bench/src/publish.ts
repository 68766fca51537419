import { readFileSync, writeFileSync } from 'node:fs';
import { caseKey, type Figures } from './case.js';
import { CHART, renderChart } from './chart.js';
import { renderTable, withBlock } from './report.js';
import { casesOf, type Table } from './rows.js';
import { TABLES } from './tables.js';

export const PAGE = new URL('../../../docs/performance.md', import.meta.url);
const CHART_FILE = new URL('../../../docs/images/edit-cost.svg', import.meta.url);

/** Rewrites each table of the page, and the chart, that has all its figures. Gives their names. */
export function publish(figures: Figures): string[] {
  const isComplete = ({ rows }: Table): boolean => rows.flatMap(casesOf).every((each) => figures.has(caseKey(each)));
  let page = readFileSync(PAGE, 'utf8');
  for (const { name, rows } of TABLES.filter(isComplete)) page = withBlock(page, name, renderTable(rows, figures));
  writeFileSync(PAGE, page);
  if (isComplete(CHART)) writeFileSync(CHART_FILE, renderChart(figures));
  return [...TABLES, CHART].filter(isComplete).map(({ name }) => name);
}
