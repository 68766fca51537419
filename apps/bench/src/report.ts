import { arch, availableParallelism, cpus, totalmem, type } from 'node:os';
import { markdownTable } from 'markdown-table';
import { type Case, caseKey, type Figure, type Figures, isWeighed, nameOf } from './case.js';
import { formatBytes, formatNumber, formatTime } from './format.js';
import type { Row } from './rows.js';

const amountOf = (subject: Case, { median }: Figure): string => (isWeighed(subject) ? formatBytes : formatTime)(median);

/** How ours stands, where `cost` is our figure divided by the rival's. A loss is in bold. */
function standing(cost: number, weighed: boolean): string {
  const times = Number(Math.max(cost, 1 / cost).toPrecision(2));
  if (times === 1) return 'level';
  const [better, worse] = weighed ? ['smaller', 'larger'] : ['faster', 'slower'];
  return cost < 1 ? `${formatNumber(times)}× ${better}` : `**${formatNumber(times)}× ${worse}**`;
}

/** The cells for ours, the strongest rival, how we stand to it, and the other rivals. */
function cellsOf({ ours, rivals, withoutRatio }: Row, figures: Figures): string[] {
  const our = figures.get(caseKey(ours));
  const [strongest, ...others] = rivals
    .flatMap((rival) => {
      const figure = figures.get(caseKey(rival));
      return figure ? [{ ...figure, text: `${rival.label ?? nameOf(rival)}: ${amountOf(rival, figure)}` }] : [];
    })
    .sort((a, b) => a.median - b.median);
  const spread = our && our.processes > 1 ? ` ±${Math.round(our.deviation * 100)}%` : '';
  return [
    our ? amountOf(ours, our) + spread : '',
    strongest?.text ?? '',
    our && strongest && !withoutRatio ? standing(our.median / strongest.median, isWeighed(ours)) : '',
    others.map(({ text }) => text).join('; '),
  ];
}

/** A Markdown table of what was measured. It leaves out empty columns, and the size if all rows share it. */
export function renderTable(rows: Row[], figures: Figures): string {
  const sized = rows.some(({ ours }) => ours.size !== rows[0].ours.size);
  const lines = rows.map((row) => [row.title, sized ? formatNumber(row.ours.size) : '', ...cellsOf(row, figures)]);
  const used = (_: string, column: number): boolean => lines.some((cells) => cells[column]);
  const header = ['Work', 'Rows', 'Sequenced', 'Strongest rival', 'Sequenced is', 'Others'];
  return markdownTable(
    [header, ...lines].map((cells) => cells.filter(used)),
    { align: ['l', 'r', 'r', 'l', 'r', 'l'].filter(used), alignDelimiters: false },
  );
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

/** The page with `text` between `<!-- bench: name -->` and `<!-- /bench -->`. */
export function withBlock(page: string, name: string, text: string): string {
  const block = new RegExp(`(<!-- bench: ${name} -->\n)[^]*?(<!-- /bench -->)`);
  if (!block.test(page)) throw new Error(`The page has no place marked <!-- bench: ${name} -->`);
  return page.replace(block, (_, start, end) => `${start}\n${text}\n\n${end}`);
}
