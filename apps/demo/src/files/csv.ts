import Papa from 'papaparse';
import { formatCount } from '../model/format';
import { isArtistList, meaningOf } from './column-names';
import { type Columns, findColumns, type Row } from './columns';
import { lineCounter } from './decode';
import { ImportError, type PlaylistFile } from './playlist-file';
import { quotesAreText, withoutSpacesAroundQuotes, withQuotesMended } from './quoting';
import type { Sink } from './sink';
import { readTable } from './table';

const DELIMITERS = [',', ';', '\t', '|'];
const OWN_HEADER = ['Title', 'Artist', 'Album', 'Duration (ms)', 'Location'];
const HEADER_SEARCH_LINES = 30;

/** What a spreadsheet would run. Leading apostrophes count too, so that removing one always undoes the escape. */
const FORMULA = /^'*[=+\-@]/;

interface Header {
  readonly names: string[];
  readonly delimiter: string;
  readonly line: number;
  /** Where the rows begin. */
  readonly end: number;
  readonly knownFields: number;
}

/** The header decides the delimiter: of the first lines, the earliest that names a title and most other fields. */
function findHeader(text: string): Header {
  let best: Header | undefined;
  let end = 0;
  for (const [index, content] of text.split('\n', HEADER_SEARCH_LINES).entries()) {
    end += content.length + 1;
    for (const delimiter of DELIMITERS) {
      const [names = []] = Papa.parse<string[]>(withoutSpacesAroundQuotes(content, delimiter), { delimiter }).data;
      const fields = new Set(names.flatMap((name) => meaningOf(name)?.field ?? []));
      if (fields.has('title') && fields.size > (best?.knownFields ?? 0)) {
        best = { names, delimiter, line: index + 1, end, knownFields: fields.size };
      }
    }
    if (best && best.knownFields > 1) break;
  }
  if (best) return best;
  throw new ImportError(
    'No header names a title column. Start the file with a line such as “title,artist,duration”.',
    lineCounter(text)(text.search(/\S/)),
  );
}

function unescapeFormula(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}

function filledLength(cells: readonly string[]): number {
  return cells.findLastIndex((cell) => cell.trim() !== '') + 1;
}

export function readCsv(text: string, sink: Sink): Columns {
  const { names, delimiter, line: headerLine, end } = findHeader(text);
  const columns = { ...findColumns(names, headerLine, sink), mayHaveTotal: names.join() !== OWN_HEADER.join() };
  const width = filledLength(names);
  const raw = text.slice(end);
  const literal = quotesAreText(names, raw, delimiter);
  const body = literal ? raw : withQuotesMended(raw, delimiter, names.length);
  const artistList = names.findIndex(isArtistList);
  const lineAt = lineCounter(body);
  const rows: Row[] = [];
  let offset = 0;

  Papa.parse<string[]>(body, {
    delimiter,
    // The fast mode gives quotes no meaning.
    fastMode: literal,
    newline: '\n',
    step({ data: cells, errors, meta }) {
      const line = headerLine + lineAt(offset);
      offset = meta.cursor;
      sink.progress(offset / body.length / 2);
      if (errors.length > 0) {
        throw new ImportError('A quoted value is not closed properly. Write a quote inside a value as "".', line);
      }
      const length = filledLength(cells);
      const repeatsHeader = width > 1 && length === width && cells.every((cell, index) => cell === names[index]);
      if (length === 0 || repeatsHeader) return;
      if (length > width || (cells.length === 1 && width > 1)) {
        const counts = `The row has ${formatCount(length, 'value')}, but the header has ${width}.`;
        const separator = JSON.stringify(delimiter);
        throw new ImportError(`${counts} Separate values with ${separator}, and quote those that contain one.`, line);
      }
      if (artistList in cells) cells[artistList] = cells[artistList].replaceAll('\\,', ',');
      rows.push({ cells: cells.map(unescapeFormula), line });
    },
  });
  readTable(columns, rows, sink);
  return columns;
}

export function writeCsv({ tracks }: PlaylistFile): string {
  const data = tracks.map((track) => [track.title, track.artist, track.album, track.durationMs, track.location]);
  // Quoted, because some spreadsheets split at semicolons. The byte-order mark makes Excel read UTF-8.
  const quotes = (value: unknown): boolean => typeof value === 'string' && value.includes(';');
  return `\ufeff${Papa.unparse({ fields: OWN_HEADER, data }, { escapeFormulae: FORMULA, quotes })}\r\n`;
}
