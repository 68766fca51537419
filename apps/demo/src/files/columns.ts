import { quote } from '../model/format';
import { cleanText, type Track } from '../model/track';
import { type Meaning, meaningOf } from './column-names';
import { type Field, ImportError } from './playlist-file';
import type { Sink } from './sink';

// CSV rows and JSON objects are both read as a table of named columns.

type Column = Meaning & { readonly index: number };

export interface Columns {
  readonly header: readonly string[];
  /** One column a field, or several numbered ones in their order. */
  readonly of: Partial<Record<Field, readonly Column[]>>;
  /** Whether a last row called “Total” may be a sum. Only spreadsheets add one. */
  readonly mayHaveTotal?: boolean;
}

export interface Row {
  readonly cells: readonly (string | number | undefined)[];
  readonly line: number;
  /** Its playlist, where the file has several lists. */
  readonly list?: Track[];
}

export function findColumns(header: readonly string[], line: number, sink: Sink): Columns {
  const of: Partial<Record<Field, Column[]>> = {};
  for (const [index, name] of header.entries()) {
    const meaning = meaningOf(name);
    if (!meaning) continue;
    const { field, rank, unit, part } = meaning;
    const rivals = of[field] ?? [];
    const twin = rivals.find((rival) => rival.rank === rank && rival.unit === unit && rival.part === part);
    if (twin) {
      const both = `${quote(header[twin.index])} and ${quote(name)}`;
      if (field === 'title') throw new ImportError(`Both ${both} could be the title. Remove or rename one.`, line);
      sink.notes.push(`Both ${both} could be the ${field}, so the second was left out.`);
      continue;
    }
    const [best] = rivals;
    if (!best || rank < best.rank) of[field] = [{ ...meaning, index }];
    else if (rank === best.rank && part !== best.part) rivals.push({ ...meaning, index });
  }
  of.artist?.sort((a, b) => (a.part ?? 0) - (b.part ?? 0));
  return { header, of };
}

export function textOf({ of }: Columns, { cells }: Row, field: Field): string {
  const parts = (of[field] ?? []).map(({ index }) => cleanText(String(cells[index] ?? '')));
  return parts.filter(Boolean).join(', ');
}
