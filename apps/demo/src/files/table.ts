import { cleanText, type Track } from '../model/track';
import { type Columns, type Row, textOf } from './columns';
import { type DurationCell, readDuration, type Scale, scaleOf } from './durations';
import type { Sink } from './sink';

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

/** The rows that are tracks, and the unit of their durations. A summary must have no say in that unit. */
function withoutSummaries(columns: Columns, all: readonly Row[], sink: Sink): [Row[], Scale] {
  const rows: Row[] = [];
  for (const row of all) {
    if (textOf(columns, row, 'title') === '') sink.skipped.push(row.line);
    else rows.push(row);
  }
  if (isSession(columns, rows)) sink.notes.push(`Line ${rows.shift()?.line} sums up the session, so it was left out.`);

  const isTotal = (row: Row) => TOTAL.test(textOf(columns, row, 'title')) && textOf(columns, row, 'artist') === '';
  const last = columns.mayHaveTotal && rows.length > 2 && isTotal(rows[rows.length - 1]) && rows.pop();
  const cells = rows.map((row) => durationCell(columns, row));
  const scale = scaleOf(cells, columns.of.duration?.[0].unit, sink);
  if (last) {
    const total = readDuration(durationCell(columns, last), scale);
    const sum = cells.reduce((ms, cell) => ms + (readDuration(cell, scale) ?? 0), 0);
    if (total !== null && Math.abs(total - sum) > 1000 * all.length) rows.push(last);
    else sink.notes.push(`Line ${last.line} is a total, so it was left out.`);
  }
  return [rows, scale];
}

/** The second half of a reader's progress; parsing is the first. A row that names no playlist goes to one called `name`. */
export function readTable(columns: Columns, all: readonly Row[], sink: Sink, name = ''): void {
  const lists = new Map<string, Track[]>();
  const [rows, scale] = withoutSummaries(columns, all, sink);
  for (const [index, row] of rows.entries()) {
    const track = {
      title: textOf(columns, row, 'title'),
      artist: textOf(columns, row, 'artist'),
      album: textOf(columns, row, 'album'),
      durationMs: readDuration(durationCell(columns, row), scale, sink),
      location: textOf(columns, row, 'location'),
    };
    const listName = textOf(columns, row, 'playlist') || name;
    const list = row.list ?? lists.get(listName) ?? sink.playlist(listName);
    lists.set(listName, list);
    sink.add(list, track, row.line);
    sink.progress(0.5 + index / rows.length / 2);
  }
}
