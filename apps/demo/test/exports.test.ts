import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { writeM3u } from '../src/files/m3u';
import { ImportError, MAX_PLAYLISTS } from '../src/files/playlist-file';
import { describeColumns, warningsOf } from '../src/files/report';
import { fixture, read, readAll } from './files';

const brief = ({ tracks }) => tracks.map(({ title, artist, durationMs }) => `${title}|${artist}|${durationMs ?? ''}`);
const named = ({ playlists }) => playlists.map(({ name, tracks }) => [name, ...tracks.map(({ title }) => title)]);

it.each([
  [
    'exportify-fr.csv',
    ['Café Lantern|Reed, Rush & Sedge, Zoë Marvane|225000', 'Slow Ferry|Teo Alwick|187000'],
    [/^Skipped 1 row without a title.*: line 3\.$/],
  ],
  ['numbered-artists.csv', ['Café Lantern|Zoë Marvane, Teo Alwick, Uma Osby|', 'Slow Ferry|Teo Alwick|'], []],
  ['dj-session.csv', ['Café Lantern|Zoë Marvane|', 'Slow Ferry||'], [/^Line 2 sums up the session/]],
  [
    'title-first.m3u',
    ['Café Lantern - Live|Zoë Marvane|225000', 'Slow Ferry|Teo Alwick|187000', 'Voice memo||12000'],
    [/titles come before artists/],
  ],
  ['channels.m3u', ['Pier FM||', 'Ferry TV||', 'Slow Ferry|Teo Alwick|'], []],
  ['listening-history.json', ['Slow Ferry|Teo Alwick|'], [/^Skipped 1 row/]],
  ['short-track.json', ['Slow Ferry|Teo Alwick|187000', 'Horn|Teo Alwick|4000'], [/read as milliseconds/]],
  ['played-at.json', ['Slow Ferry|Teo Alwick|', 'Horn|Teo Alwick|'], [/^Left out the duration of 2 tracks\. Line 2/]],
  ['stations.m3u', ['Pier FM||'], []],
  ['numbered-titles.m3u', ['Slow Ferry||187000', 'Horn||4000', 'Café Lantern|22|225000'], []],
  ['player.log', ['Slow Ferry|Teo Alwick|187000'], []],
  ['inner-quotes.csv', ['Kites, Part 1: "Up"|Ada, Teo|', 'Say "Go", Uma|Ada|', 'The 12" Mix||'], []],
  ['misspelt-artist.csv', ['Slow Ferry|Teo Alwick|'], []],
])('reads %s', (name, tracks, notes) => {
  const result = read(`exports/${name}`);
  expect(brief(result)).toEqual(tracks);
  expect(result.notes).toEqual(notes.map((note) => expect.stringMatching(note)));
});

it.each([
  'Track-Name,Album-Künstlername(n),Künstlername(n),Track-Dauer (ms)',
  'Nombre de la canción,Nombre(s) del artista del álbum,Nombre(s) del artista,Duración de la canción (ms)',
  'PARÇA ADI,ALBÜMDEKİ SANATÇI ADI,SANATÇI ADI,PARÇA SÜRESİ (MS)',
  'Όνομα κομματιού,Όνομα/τα καλλιτέχνη άλμπουμ,Όνομα/τα καλλιτέχνη,Διάρκεια κομματιού (ms)',
  'トラック名,アルバムアーティスト名,アーティスト名,トラックの長さ（ミリ秒）',
  'اسم الأغنية,أسماء فناني الألبوم,أسماء الفنانين,مدة الأغنية (بالمللي ثانية)',
])('reads Exportify’s header %s', (header) => {
  expect(brief(read('a.csv', `${header}\nOne,Various,"Ada\\, Jr.",9000`))).toEqual(['One|Ada, Jr.|9000']);
});

it('takes the artist and album from beside a track that has none of its own', () => {
  const beside = { artist: { '#text': 'Ada' }, album: { name: 'Kites' }, name: 'A play' };
  const items = [{ name: 'One' }, { name: 'Two', album: 'Pier' }].map((track) => ({ track, ...beside }));
  expect(read('a.json', JSON.stringify(items)).tracks).toMatchObject([
    { title: 'One', artist: 'Ada', album: 'Kites' },
    { title: 'Two', artist: 'Ada', album: 'Pier' },
  ]);
});

it('splits at a typeset dash when the title comes first', () => {
  expect(brief(read('a.m3u', '#EXTINF:5,One – Ada\nAda/01 One.mp3'))).toEqual(['One|Ada|5000']);
});

it('keeps a first track that has no artist, or a date for a title', () => {
  expect(read('a.csv', 'name,artist,start time\nOne,,21:00\nTwo,Ada,21:04').tracks).toHaveLength(2);
  expect(read('a.csv', 'name,artist\n1/2/99,\nTwo,Ada').tracks).toHaveLength(2);
});

it('does not take the unit from a total', () => {
  expect(brief(read('a.csv', 'title,length\na,15000\nb,15000\nTotal,30000'))).toEqual(['a||15000000', 'b||15000000']);
});

it('keeps "Artist - Title" where the locations agree, and in an export whatever they say', () => {
  expect(brief(read('a.m3u', '#EXTINF:5,Ada - One\nAda/One/01 One.mp3'))).toEqual(['One|Ada|5000']);
  const tracks = [{ title: 'One', artist: 'Ada', album: '', durationMs: 0, location: 'One/Ada.mp3' }];
  expect(read('a.m3u', writeM3u({ name: 'a', tracks })).tracks).toEqual(tracks);
});

it('reads each playlist of a file', () => {
  expect(named(readAll('exports/account-playlists.json'))).toEqual([
    ['Out', 'Café Lantern'],
    ['Later'],
    ['Back', 'Slow Ferry'],
  ]);
  const expected = [
    ['Out', 'a', 'c'],
    ['Back', 'b'],
  ];
  expect(named(readAll('a.csv', 'Track name,Playlist name\na,Out\nb,Back\nc,Out'))).toEqual(expected);
  expect(named(readAll('a.m3u', '#PLAYLIST:Out\na.mp3\nc.mp3\n#PLAYLIST:Back\nb.mp3'))).toEqual(expected);
  const tooMany = Array.from({ length: MAX_PLAYLISTS + 1 }, (_, index) => `a,${index}`).join('\n');
  expect(() => readAll('a.csv', `title,playlist\n${tooMany}`)).toThrow('A file may hold 500 playlists');
});

it('tells which columns it used and ignored, and warns when none is the artist', () => {
  const result = readAll('a.csv', 'Title,Esittäjä,Time,\nOne,Ada,3:45,');
  expect(describeColumns(result)).toEqual([
    'Columns used: “Title” as title, “Time” as duration.',
    'Ignored: “Esittäjä”.',
  ]);
  expect(warningsOf(result)).toEqual([expect.stringContaining('No artist column')]);
  expect(describeColumns(readAll('a.json', '[{"title":"a","by":"b"}]'))[1]).toBe('Ignored: “by”.');
  expect(['road-trip.csv', 'road-trip.m3u8'].flatMap((name) => warningsOf(readAll(name)))).toEqual([]);
});

const REFUSED = [
  ['<?xml version="1.0"?>\n<playlist xmlns="http://xspf.org/ns/0/"><trackList/></playlist>', /XSPF.*M3U8/],
  ['<?xml version="1.0"?>\n<plist version="1.0"><dict/></plist>', /iTunes XML.*M3U8/],
  ['<?xml version="1.0"?>\n<NML VERSION="20"></NML>', /Traktor.*M3U/],
  ['<smil>\n<media src="one.mp3"/>\n</smil>', /is XML.*M3U/],
  ['\n[Playlist]\nFile1=one.mp3', /PLS.*M3U8/],
  [`name      artist    deck\n${'-'.repeat(24)}\nOne       Ada       1`, /Serato.*CSV/],
];

it.each(REFUSED)('refuses another format by name, whatever the file is called: case %#', (text, message) => {
  for (const name of ['a.m3u', 'a.csv', 'a.json', 'a.txt']) expect(() => read(name, text)).toThrow(message);
});

it('gives tracks or a named error for any mutation of the fixtures', () => {
  const exported = readdirSync(new URL('fixtures/exports', import.meta.url)).map((name) => `exports/${name}`);
  const files = [
    ...[...exported, 'road-trip.csv', 'road-trip.json', 'road-trip.m3u8'].map((name) => [name, fixture(name)]),
    ...REFUSED.map(([text]) => ['a.m3u', text]),
  ];
  const token = fc.constantFrom(...'",;\t\r\n []{}:\\/=-#<1a%', '""', ' - ', '="', 'null', '#EXTINF:', '\ud800');
  // With the longest runs, a pattern that backtracks would hang the test.
  const times = fc.oneof({ weight: 60, arbitrary: fc.nat(2) }, { weight: 1, arbitrary: fc.constant(100_000) });
  const mutations = fc.array(fc.tuple(fc.nat(), fc.nat(12), token, times), { minLength: 1, maxLength: 3 });
  const property = fc.property(fc.constantFrom(...files), mutations, ([name, original], edits) => {
    const text = edits.reduce((before, [place, cut, insert, count]) => {
      const at = place % (before.length + 1);
      return before.slice(0, at) + insert.repeat(count) + before.slice(at + cut);
    }, original);
    try {
      const tracks = readAll(name, text).playlists.flatMap((playlist) => playlist.tracks);
      return tracks.length > 0 && tracks.every(({ title, durationMs }) => title !== '' && (durationMs ?? 0) >= 0);
    } catch (error) {
      if (error instanceof ImportError) return true;
      throw error;
    }
  });
  fc.assert(property, { seed: 431, numRuns: 1500 });
});
