import { quote } from '../model/format';
import { cleanText, type Track } from '../model/track';
import { readDurations, UNIT_NAMES, type Unit } from './durations';
import { ImportError, type Sink } from './playlist-file';

// CSV rows and JSON objects are both read as a table of named columns.

/** The best name first, and English before other languages. Case, accents, spaces and punctuation do not count. */
const NAMES = {
  title: 'title trackname tracktitle songtitle songname song name track titel titre titulo titolo nom nombre nome naam',
  artist:
    'artist artistnames artistname artists trackartist performer creator interpret kunstler kunstlerin artiste artista artiest',
  album: 'album albumname albumtitle',
  location: 'location path filepath file filename url uri trackuri ort emplacement ubicacion',
  duration: 'duration trackduration length tracklength time totaltime dauer lange duree duracion duracao durata duur',
};

type Field = keyof typeof NAMES;

interface Meaning {
  readonly field: Field;
  readonly rank: number;
  readonly unit?: Unit;
}

export type Columns = Partial<Record<Field, Meaning & { readonly index: number }>>;

export interface Row {
  readonly cells: readonly (string | number | undefined)[];
  readonly line: number;
}

const meanings = new Map<string, Meaning>();
for (const [field, names] of Object.entries(NAMES) as [Field, string][]) {
  for (const [rank, name] of names.split(' ').entries()) meanings.set(name, { field, rank });
}
for (const [rank, name] of [...NAMES.duration.split(' '), ''].entries()) {
  for (const clock of ['mmss', 'hhmmss']) meanings.set(name + clock, { field: 'duration', rank });
  for (const [unit, suffixes] of Object.entries(UNIT_NAMES) as [Unit, string[]][]) {
    // A column that states its unit is the better source.
    for (const suffix of suffixes) meanings.set(name + suffix, { field: 'duration', rank: rank - 0.5, unit });
  }
}

export function meaningOf(name: string): Meaning | undefined {
  return meanings.get(
    name
      .toLowerCase()
      .normalize('NFD')
      .replace(/[^\p{L}\p{N}#]/gu, ''),
  );
}

export function findColumns(header: readonly string[], line: number): Columns {
  const columns: Columns = {};
  for (const [index, name] of header.entries()) {
    const meaning = meaningOf(name);
    if (!meaning) continue;
    const rival = columns[meaning.field];
    if (rival?.rank === meaning.rank && rival.unit === meaning.unit) {
      const both = `${quote(header[rival.index])} and ${quote(name)}`;
      throw new ImportError(`Both ${both} could be the ${meaning.field}. Remove or rename one.`, line);
    }
    if (!rival || meaning.rank < rival.rank) columns[meaning.field] = { ...meaning, index };
  }
  return columns;
}

/** Whether the last row is a spreadsheet's sum of the others, and no track. */
function endsInTotal(tracks: readonly Track[]): boolean {
  const last = tracks.at(-1);
  if (!last || tracks.length < 3 || last.artist || !/^((grand )?totals?|sum):?$/i.test(last.title)) return false;
  const others = tracks.slice(0, -1).reduce((sum, track) => sum + (track.durationMs ?? 0), 0);
  return last.durationMs === null || Math.abs(last.durationMs - others) <= 1000 * tracks.length;
}

/** The second half of a reader's progress; parsing is the first. */
export function readTable(columns: Columns, rows: readonly Row[], sink: Sink): void {
  const cellOf = ({ cells }: Row, field: Field): string | number => cells[columns[field]?.index ?? -1] ?? '';
  const durationCells = rows.map((row) => {
    const value = cellOf(row, 'duration');
    // The compatibility form turns full-width digits and narrow spaces into plain ones.
    return { value: typeof value === 'string' ? cleanText(value).normalize('NFKC') : value, line: row.line };
  });
  const durations = readDurations(durationCells, columns.duration?.unit, sink);
  const tracks = rows.map((row, index): Track => {
    const text = (field: Field): string => cleanText(String(cellOf(row, field)));
    sink.progress(0.5 + index / rows.length / 2);
    const durationMs = durations[index];
    return {
      title: text('title'),
      artist: text('artist'),
      album: text('album'),
      durationMs,
      location: text('location'),
    };
  });
  if (endsInTotal(tracks)) {
    tracks.pop();
    sink.note(`Line ${rows[tracks.length].line} is a total, so it was left out.`);
  }
  for (const [index, track] of tracks.entries()) sink.add(track, rows[index].line);
}
