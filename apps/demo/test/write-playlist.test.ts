import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { writeCsv } from '../src/files/csv';
import { exportFormats } from '../src/files/write-playlist';
import { cleanText } from '../src/model/track';
import { read } from './files';

const awkward = fc.constantFrom(...`,;"'=+-@#|\\/ `, ' - ', '<b>', '#EXTINF:', 'title', 'é', '歌', '🎵');
const text = fc
  .string({ unit: fc.oneof(awkward, awkward, fc.string({ unit: 'grapheme', maxLength: 2 })) })
  .map(cleanText);
const filled = text.filter(Boolean);
const durationMs = fc.option(fc.nat(100_000_000));
const track = fc.record(
  { title: filled, artist: text, album: text, durationMs, location: text },
  { noNullPrototype: true },
);
const playlist = fc.record({ name: filled, tracks: fc.array(track, { minLength: 1, maxLength: 6 }) });
const seeded = { seed: 431, numRuns: 1000 };

it.each(exportFormats)('an exported $label file imports as it was', ({ write, extension }) => {
  fc.assert(
    fc.property(playlist, ({ name, tracks }) => {
      const result = read(`file.${extension}`, write({ name, tracks }));
      expect(result).toEqual({ name: extension === 'csv' ? 'file' : name, tracks, notes: [] });
    }),
    seeded,
  );
});

it('no cell of an exported CSV file is a formula', () => {
  fc.assert(
    fc.property(playlist, (list) => {
      const cells = Papa.parse(writeCsv(list), { delimiter: ',' }).data.flat();
      expect(cells.filter((cell) => /^[=+\-@\t\r]/.test(cell))).toEqual([]);
    }),
    seeded,
  );
});

it.each(exportFormats)('an exported $label file keeps a last “Total” and numbers for names', ({ write, extension }) => {
  for (const durationMs of [null, 3000]) {
    const tracks = [
      { title: '01 - One', artist: '', album: '', durationMs: 1000, location: '' },
      { title: 'Two', artist: '02', album: '', durationMs: 2000, location: '' },
      { title: 'Total', artist: '', album: '', durationMs, location: '' },
    ];
    expect(read(`file.${extension}`, write({ name: 'file', tracks })).tracks).toEqual(tracks);
  }
});
