import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { type Case, caseKey, type Figures } from './case.js';
import { formatNumber, formatTime } from './format.js';
import { casesOf, peersOf, type Row, type Table } from './rows.js';
import { OURS } from './workload.js';

const SIZES = [1e3, 1e4, 1e5, 1e6];
const CONTENDERS = [OURS, ...peersOf('viewEdit')];

// Mid-tones on no background: an image cannot know the theme of the page that shows it.
const INK = '#757e8a';
const COLOURS = ['#2f81f7', '#c9700a', '#2a9461', '#b45fd0'];

/** The points of the chart, as rows of the table. */
const ROWS: Row[] = SIZES.map((size) => {
  const [ours, ...rivals] = CONTENDERS.map((contender): Case => ({ workload: 'viewEdit', contender, size }));
  return { name: 'chart', title: 'Edit cost against size', ours, rivals };
});

export const CHART: Table = { name: 'chart', rows: ROWS };

interface Point extends Case {
  time: number;
}

/** Labels for the right ends of the lines, raised where they would overlap. */
function endLabels(points: Point[], gap: number): (Point & { height: number })[] {
  const ends = points.filter((point) => point.size === SIZES.at(-1)).sort((a, b) => a.time - b.time);
  let height = 0;
  return ends.map((point) => {
    height = Math.max(point.time, height * gap);
    return { ...point, height };
  });
}

export function renderChart(figures: Figures): string {
  const points = ROWS.flatMap(casesOf).flatMap((subject): Point[] => {
    const figure = figures.get(caseKey(subject));
    return figure ? [{ ...subject, time: figure.median }] : [];
  });
  const decades = points.map((point) => Math.log10(point.time));
  const lowest = Math.floor(Math.min(...decades));
  const span = Math.ceil(Math.max(...decades)) - lowest;
  const ticks = Array.from({ length: span + 1 }, (_, decade) => 10 ** (lowest + decade));
  const svg = Plot.plot({
    document: parseHTML('<html></html>').document,
    ariaLabel: 'Time for one edit against the number of rows, on logarithmic axes',
    width: 760,
    height: 420,
    marginTop: 48,
    marginRight: 210,
    marginBottom: 50,
    marginLeft: 64,
    x: {
      type: 'log',
      label: 'Rows',
      labelAnchor: 'center',
      labelArrow: 'none',
      ticks: SIZES,
      tickFormat: formatNumber,
    },
    y: {
      type: 'log',
      label: 'Time to replace one row under filter, sort and slice (lower is better)',
      labelArrow: 'none',
      domain: [ticks[0], ticks[span]],
      ticks,
      tickFormat: formatTime,
    },
    color: { domain: CONTENDERS, range: COLOURS },
    marks: [
      Plot.gridY(ticks, { strokeOpacity: 0.3 }),
      Plot.line(points, { x: 'size', y: 'time', stroke: 'contender', strokeWidth: 2.5, marker: 'dot' }),
      Plot.text(endLabels(points, 10 ** (span / 18)), {
        x: 'size',
        y: 'height',
        text: (point: Point) => `${point.contender}: ${formatTime(point.time)}`,
        fill: 'contender',
        fontWeight: 600,
        textAnchor: 'start',
        dx: 12,
      }),
    ],
  });
  svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  svg.setAttribute('color', INK);
  svg.setAttribute('font-size', '13');
  return `${svg.outerHTML}\n`;
}
