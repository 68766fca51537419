import { arch, availableParallelism, cpus, totalmem, type } from 'node:os';
import { markdownTable } from 'markdown-table';
import { type Case, caseKey, type Figure, type Figures } from './case.js';
import { formatNumber, formatTime } from './format.js';
import type { Row, Target } from './rows.js';
import * as workloads from './workloads/index.js';

function describeFigure(subject: Case, { median, deviation, processes }: Figure): string {
  const amount = { ...workloads }[subject.workload].weighs ? `${formatNumber(median)} B` : formatTime(median);
  return processes > 1 ? `${amount} ±${Math.round(deviation * 100)}%` : amount;
}

/** The cells for ratio, target and verdict, where `cost` is our figure divided by the rival's. */
function judge(cost: number, target?: Target): string[] {
  const faster = `${formatNumber(1 / cost)}× faster`;
  const multiple = `${formatNumber(cost)}× the cost`;
  if (!target) return [cost < 1 ? faster : multiple];
  const verdict = (met: boolean): string => (met ? 'met' : '**missed**');
  return 'faster' in target
    ? [faster, `≥ ${formatNumber(target.faster)}×`, verdict(1 / cost >= target.faster)]
    : [multiple, `≤ ${formatNumber(target.atMost)}×`, verdict(cost <= target.atMost)];
}

function linesOf({ name, title, ours, rivals }: Row, figures: Figures): string[][] {
  const ourFigure = figures.get(caseKey(ours));
  const lines = [{ ...ours, target: undefined }, ...rivals].flatMap((subject) => {
    const figure = figures.get(caseKey(subject));
    if (!figure) return [];
    const comparison = ourFigure && figure !== ourFigure ? judge(ourFigure.median / figure.median, subject.target) : [];
    return [[formatNumber(subject.size), subject.contender, describeFigure(subject, figure), ...comparison]];
  });
  return lines.map((cells, index) => (index === 0 ? [name, title, ...cells] : ['', '', ...cells]));
}

/** A Markdown table of the cases that were measured. */
export function renderTable(rows: Row[], figures: Figures): string {
  const header = ['Row', 'Work', 'Size', 'Contender', 'Figure', 'Ours is', 'Target', 'Result'];
  const lines = rows.flatMap((row) => linesOf(row, figures));
  return markdownTable([header, ...lines], { align: ['l', 'l', 'r', 'l', 'r', 'r', 'r', 'l'] });
}

export function describeSetting(figures: Figures): string {
  const counts = [...figures.values()].map((figure) => figure.processes);
  const processes = [...new Set([Math.min(...counts), Math.max(...counts)])].join(' to ');
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return [
    `Processes for each figure: ${processes}. A figure is their median, ± the median deviation.`,
    `${cpus()[0].model}, ${availableParallelism()} cores, ${memory}, ${type()} ${arch()}, Node ${process.versions.node}.`,
  ].join('\n');
}
