import { cleanText, type Track } from '../model/track';
import { type Columns, type Row, reportColumns, textOf } from './columns';
import { type DurationCell, readDuration, type Scale, scaleOf } from './durations';
import type { Sink } from './playlist-file';

const TOTAL = /^((grand |sub)?totals?|sum|summe|gesamt|totale|totaal):?( \(?\d+ \w+\)?)?$/i;
const DATE = /\b\d{1,4}([./-]) ?\d\d?\1 ?\d{1,4}\b/;

function durationCell({ of }: Columns, { cells, line }: Row): DurationCell {
  const value = cells[of.duration?.[0].index ?? -1] ?? '';
  // The compatibility form turns full-width digits and narrow spaces into plain ones.
  return { value: typeof value === 'string' ? cleanText(value).normalize('NFKC') : value, line };
}

/** A DJ's history opens with a row for the whole session: it has no artist, and a date where tracks have a time. */
function isSession(columns: Columns, [first, second]: readonly Row[]): boolean {
  const start = columns.header.findIndex((name) => /^start.?time$/i.test(name.trim()));
  if (start < 0 || !second || textOf(columns, first, 'artist') !== '') return false;
  const isDated = ({ cells }: Row): boolean => DATE.test(String(cells[start]));
  return DATE.test(textOf(columns, first, 'title')) || (isDated(first) && !isDated(second));
}

function isCalledTotal(columns: Columns, row: Row): boolean {
  if (!columns.mayHaveTotal) return false;
  return TOTAL.test(textOf(columns, row, 'title')) && textOf(columns, row, 'artist') === '';
}

/** The rows that are tracks, and the unit of their durations. A summary must have no say in that unit. */
function withoutSummaries<R extends Row>(columns: Columns, all: readonly R[], sink: Sink): [R[], Scale] {
  const rows = all.filter((row) => textOf(columns, row, 'title') !== '' || sink.skip(row.line));
  if (isSession(columns, rows)) sink.note(`Line ${rows.shift()?.line} sums up the session, so it was left out.`);

  const last = rows.length > 2 && isCalledTotal(columns, rows[rows.length - 1]) ? rows.pop() : undefined;
  const cells = rows.map((row) => durationCell(columns, row));
  const scale = scaleOf(cells, columns.of.duration?.[0].unit, sink);
  if (last) {
    const total = readDuration(durationCell(columns, last), scale);
    const sum = cells.reduce((ms, cell) => ms + (readDuration(cell, scale) ?? 0), 0);
    if (total !== null && Math.abs(total - sum) > 1000 * all.length) rows.push(last);
    else sink.note(`Line ${last.line} is a total, so it was left out.`);
  }
  return [rows, scale];
}

/** The second half of a reader's progress; parsing is the first. `listOf` gives the playlist that a row belongs to. */
export function readTable<R extends Row>(
  columns: Columns,
  all: readonly R[],
  listOf: (row: R) => Track[],
  sink: Sink,
): void {
  sink.columns(reportColumns(columns));
  const [rows, scale] = withoutSummaries(columns, all, sink);
  for (const [index, row] of rows.entries()) {
    const track = {
      title: textOf(columns, row, 'title'),
      artist: textOf(columns, row, 'artist'),
      album: textOf(columns, row, 'album'),
      durationMs: readDuration(durationCell(columns, row), scale, sink),
      location: textOf(columns, row, 'location'),
    };
    sink.add(listOf(row), track, row.line);
    sink.progress(0.5 + index / rows.length / 2);
  }
}

/** Gives each row the playlist that its own column names, or else `name`. */
export function listsByColumn(columns: Columns, sink: Sink, name = ''): (row: Row) => Track[] {
  const lists = new Map<string, Track[]>();
  return (row) => {
    const own = textOf(columns, row, 'playlist') || name;
    const list = lists.get(own) ?? sink.playlist(own);
    lists.set(own, list);
    return list;
  };
}
