import type { Node } from 'jsonc-parser';
import { quote } from '../model/format';
import { type Meaning, meaningOf } from './column-names';
import { type Columns, findColumns, type Row } from './columns';
import { lineCounter } from './decode';
import { findLists, NAME, parseDocument, properties, property } from './json-tree';
import { ImportError, type PlaylistFile, type Sink } from './playlist-file';
import { listsByColumn, readTable } from './table';

/** Services write an artist as text, as `{ "name": … }`, or as a list of either. */
function cellOf(node: Node, key: string, line: number): string | number {
  if (node.type === 'string' || node.type === 'number') return node.value;
  if (node.type === 'null') return '';
  if (node.type === 'array') return (node.children ?? []).map((child) => cellOf(child, key, line)).join(', ');
  const name = property(node, NAME);
  if (!name) throw new ImportError(`The value of ${quote(key)} is neither text nor a number.`, line);
  return cellOf(name, key, line);
}

/** An item may be the track itself, or hold it beside other facts: `{ "added_at": …, "track": { … } }`. */
function trackOf(item: Node): Node {
  const held = property(item, /^(track|song)$/i);
  return held?.type === 'object' && property(held, /name|title/i) ? held : item;
}

/** Objects may differ in their keys and in the case of them, so the header grows as they appear. */
function createHeader() {
  const names: string[] = [];
  const meanings: (Meaning | undefined)[] = [];
  const indexes = new Map<string, number>();

  function indexOf(key: string): number {
    const known = indexes.get(key);
    if (known !== undefined) return known;
    const meaning = meaningOf(key);
    const identity = `\0${JSON.stringify(meaning ?? key)}`;
    const index = indexes.get(identity) ?? names.length;
    names[index] ??= key;
    meanings[index] = meaning;
    indexes.set(key, index).set(identity, index);
    return index;
  }

  /** The values of the keys that mean something, by column. `null` is no value. */
  function valuesOf(item: Node, line: number): Map<number, Node> {
    if (item.type !== 'object') throw new ImportError('A track must be an object such as { "title": "…" }.', line);
    const values = new Map<number, Node>();
    for (const [key, value] of properties(trackOf(item))) {
      if (value.type === 'null') continue;
      const index = indexOf(key);
      if (!meanings[index]) continue;
      if (values.has(index)) throw new ImportError(`The track has ${quote(key)} twice. Remove one.`, line);
      values.set(index, value);
    }
    return values;
  }

  function cellsOf(values: Map<number, Node>, { of }: Columns, line: number): Row['cells'] {
    const cells: (string | number)[] = [];
    for (const [index, value] of values) {
      const chosen = of[(meanings[index] as Meaning).field] ?? [];
      if (chosen.some((column) => column.index === index)) cells[index] = cellOf(value, names[index], line);
      // A key that lost to a better one may hold anything, such as `"track": true` beside `"name"`.
      else if (!chosen.some((column) => values.has(column.index)) && value.type !== 'boolean') {
        const others = quote(names[chosen[0].index]);
        throw new ImportError(`This track has ${quote(names[index])} where others have ${others}. Use one.`, line);
      }
    }
    return cells;
  }

  return { names, valuesOf, cellsOf };
}

export function readJson(text: string, sink: Sink): void {
  const root = parseDocument(text);
  const lineAt = lineCounter(text);
  const lists = findLists(root);
  if (lists.length === 0) {
    throw new ImportError('Expected a list of tracks, or an object with a “tracks” list.', lineAt(root.offset));
  }

  const header = createHeader();
  const items = lists.flatMap((list, listIndex) =>
    list.items.map((item) => {
      const line = lineAt(item.offset);
      sink.progress(item.offset / text.length / 2);
      return { values: header.valuesOf(item, line), line, listIndex };
    }),
  );
  const columns = findColumns(header.names, items[0]?.line);
  const rows = items.map((item) => ({ ...item, cells: header.cellsOf(item.values, columns, item.line) }));
  if (lists.length === 1) {
    readTable(columns, rows, listsByColumn(columns, sink, lists[0].name), sink);
  } else {
    const playlists = lists.map(({ name }) => sink.playlist(name));
    readTable(columns, rows, ({ listIndex }) => playlists[listIndex], sink);
  }
}

export function writeJson({ name, tracks }: PlaylistFile): string {
  return `${JSON.stringify({ name, tracks }, null, 2)}\n`;
}
