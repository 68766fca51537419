import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ImportError, MAX_MEGABYTES, MAX_TRACKS } from '../src/files/playlist-file';
import { fixture, read } from './files';

const durations = (header, ...cells) =>
  read('a.csv', `title;${header}\n${cells.map((cell) => `x;${cell}`).join('\n')}`).tracks.map((t) => t.durationMs);

const ROAD_TRIP = [
  { title: 'Café Lantern', artist: 'Zoë Marvane', album: 'Tidal Letters', durationMs: 225_000 },
  { title: 'Slow, Slow Ferry', artist: 'The Gilded Compasses', album: 'Harbour – Live', durationMs: 187_000 },
  { title: 'Don’t Wake the Orchard', artist: 'Søren Velquist', album: 'Tidal Letters', durationMs: 1_262_000 },
];

const WAYS_TO_SAVE = {
  clean: (text) => text,
  'byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16 LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le'),
  'Windows-1252': (text) => Buffer.from(text.replaceAll('’', '\x92').replaceAll('–', '\x96'), 'latin1'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'empty lines': (text) => `\n${text.replaceAll('\n', '\n \n')}`,
  'decomposed accents': (text) => text.normalize('NFD'),
  'other letter case': (text) =>
    text.replace(/Track Name.*|"\w+":/g, (name) => name.toUpperCase()).replace(/#EXT\w+/g, (tag) => tag.toLowerCase()),
};

describe.each(['road-trip.csv', 'road-trip.m3u8', 'road-trip.json'])('%s', (name) => {
  it.each(Object.entries(WAYS_TO_SAVE))('reads the same when saved as: %s', (_, save) => {
    expect(read(name, save(fixture(name)))).toMatchObject({ name: 'road-trip', tracks: ROAD_TRIP });
  });

  it('is recognised by its content under another name', () => {
    expect(read('list.txt', fixture(name)).tracks).toMatchObject(ROAD_TRIP);
  });

  it('says when it assumed Windows-1252', () => {
    expect(read(name, fixture(name)).notes).toEqual([]);
    expect(read(name, WAYS_TO_SAVE['Windows-1252'](fixture(name))).notes).toEqual([expect.stringContaining('1252')]);
  });

  it('either reads or explains a damaged copy', () => {
    const bytes = Buffer.from(fixture(name));
    const damage = fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { maxLength: 4 });
    const readsOrExplains = (edits, length) => {
      const copy = Buffer.from(bytes);
      for (const [index, byte] of edits) copy[index] = byte;
      try {
        return read(name, copy.subarray(0, bytes.length - length)).tracks.every((track) => track.title !== '');
      } catch (error) {
        return error instanceof ImportError;
      }
    };
    fc.assert(fc.property(damage, fc.nat(40), readsOrExplains), { seed: 431, numRuns: 1000 });
  });
});

describe('CSV', () => {
  const expected = [{ title: 'Slow, Slow', artist: 'Ada', album: '', durationMs: 225_000, location: '' }];

  it.each([
    ['semicolons', 'title;artist;duration\nSlow, Slow;Ada;3:45'],
    ['tabs', 'title\tartist\tduration\nSlow, Slow\tAda\t225'],
    ['a title above the header', 'Songs, by name\n\ntitle;artist;duration\nSlow, Slow;Ada;3:45'],
    ['a title that is a column name', 'Name;;\ntitle;artist;duration\nSlow, Slow;Ada;3:45'],
    ['a separator line', 'sep=;\ntitle;artist;duration\nSlow, Slow;Ada;3:45'],
    ['empty rows and columns', ';title;artist;duration;\n;;;;\n;Slow, Slow; Ada ;3:45;\n;;;;'],
    ['other columns in another order', 'Track #,Length,Genre,Artist,Name\n1,3:45,Pop,Ada,"Slow, Slow"'],
    ['a repeated header', 'title;artist;duration\ntitle;artist;duration\nSlow, Slow;Ada;3:45'],
    ['spaces around quoted values', '"title", "artist", "duration"\n "Slow, Slow" , "Ada", "3:45"'],
    ['tabs with quoted values', 'title\tartist\tduration\n"Slow,\nSlow"\t"Ada"\t225'],
    ['a German header', 'Titel;Künstler;Dauer\nSlow, Slow;Ada;3:45'],
    ['a French header', 'Titre;Artiste;Durée (s)\nSlow, Slow;Ada;225'],
    ['a Spanish header', 'Título;Artista;Duración\nSlow, Slow;Ada;3:45'],
    ['a line break in a value', 'title,artist,duration\n"Slow,\nSlow",Ada,3:45'],
  ])('reads %s', (_, text) => {
    expect(read('a.csv', text).tracks).toEqual(expected);
  });

  it.each([
    ['Name\tArtist\tTime', ['"Kites" (Live)', '"Kites"', '12" Mix']],
    ['Name\tArtist\tTime', ['"40', 'Between', 'Single 7"']],
    ['Name\tArtist\tComposer\tTime', ['"Kites"']],
  ])('keeps the quotes of tab-separated text that does not quote: case %#', (header, titles) => {
    const rest = header.replace('Name', '').replace('Time', '225');
    const text = `\ufeff${header}\r${titles.map((title) => title + rest).join('\r')}\r`;
    expect(read('a.txt', Buffer.from(text, 'utf16le')).tracks.map(({ title }) => title)).toEqual(titles);
  });

  it('unquotes iTunes text that a spreadsheet has saved', () => {
    const { tracks } = read('a.txt', 'Name\tArtist\tComposer\tTime\n"""Kites"""\t"Ada, Teo"\t\t225');
    expect(tracks).toMatchObject([{ title: '"Kites"', artist: 'Ada, Teo' }]);
  });

  it('reads the escaped comma in a list of artists', () => {
    expect(read('a.csv', 'Track Name,Artist Name(s)\na,"Ada\\, Jr., Teo"').tracks[0].artist).toBe('Ada, Jr., Teo');
  });

  it('leaves out a total, but not a track of that name', () => {
    const total = read('a.csv', 'title;duration\na;1:00\nb;2:00\nTotal;3:00');
    expect(total).toMatchObject({ tracks: { length: 2 }, notes: ['Line 4 is a total, so it was left out.'] });
    expect(read('a.csv', 'title;duration\na;1:00\nb;2:00\nTotal;4:10').tracks).toHaveLength(3);
  });

  it('reads durations as people write them', () => {
    expect(durations('duration', '3:45', '03:45', '0:03:45', '225', '225.0', '225 s', '3.75 min', '２２５')).toEqual(
      Array(8).fill(225_000),
    );
    expect(durations('Duration (ms)', '225000', '225,000', '225.000', '225 000', '2.25E+05', '3:45')).toEqual(
      Array(6).fill(225_000),
    );
    expect(durations('time', '1:02:03', '225,5', '', 'n/a')).toEqual([3_723_000, 225_500, null, null]);
    expect(durations('duration', '225000', '187000')).toEqual([225_000, 187_000]);
  });
});

describe('M3U', () => {
  it('names a bare location after its file', () => {
    expect(read('a.m3u', 'C:\\Music\\Ada - One.mp3\nfile:///music/Two%20Kites.ogg').tracks).toMatchObject([
      { artist: 'Ada', title: 'One', durationMs: null, location: 'C:\\Music\\Ada - One.mp3' },
      { artist: '', title: 'Two Kites' },
    ]);
  });

  it.each([
    ['..\\Music\\02 - Ada - One.mp3', 'Ada', 'One'],
    ['Music/1-02 - One.mp3', '', 'One'],
    ['03. Ada - One.flac', 'Ada', 'One'],
    ['Mix/112. Ada - One.flac', 'Ada', 'One'],
    ['Mix/112 - Ada - One.flac', 'Ada', 'One'],
    ['007 - One.flac', '', 'One'],
    ['808 - 99 Kites.mp3', '808', '99 Kites'],
    ['Music/Zo%C3%AB%20-%20One.mp3', 'Zoë', 'One'],
    ['Music/100%25 Pure.mp3', '', '100%25 Pure'],
    ['https://example.com/One.mp3?from=a/b', '', 'One'],
  ])('finds the artist and title in %s', (location, artist, title) => {
    expect(read('a.m3u', location).tracks).toMatchObject([{ artist, title, location }]);
  });

  it('reads attributes, comments and a title above the header', () => {
    const text = 'My list\n#EXTM3U\n# a comment\n#EXTINF:-1 group-title="A, B",Ada - One - Live\none.mp3';
    expect(read('a.m3u', text).tracks).toMatchObject([{ artist: 'Ada', title: 'One - Live', durationMs: null }]);
  });
});

it('reads JSON with nested artists and albums', () => {
  const track = { name: 'One', artists: [{ name: 'Ada' }, 'Teo'], album: { name: 'Kites' }, duration_ms: 1500 };
  expect(read('a.json', JSON.stringify([track])).tracks).toEqual([
    { title: 'One', artist: 'Ada, Teo', album: 'Kites', durationMs: 1500, location: '' },
  ]);
});

const ONE = { name: 'One', artist: 'Ada', duration_ms: 1500 };

it.each([
  [{ name: 'Mine', tracks: { items: [{ added_at: '2020', track: { ...ONE, track: true } }] } }],
  [{ playlists: [{ name: 'Mine', items: [{ track: ONE, episode: null }] }] }],
  [{ playlist: { title: 'Mine', track: [ONE] } }],
  [{ data: { name: 'Mine', items: 1, songs: [{ ...ONE, track: 7 }] } }],
  [[{ name: 'Mine', tracks: [ONE] }]],
])('finds the tracks inside wrapped JSON: case %#', (document) => {
  expect(read('a.json', JSON.stringify(document))).toMatchObject({
    name: 'Mine',
    tracks: [{ title: 'One', artist: 'Ada', durationMs: 1500 }],
  });
});

it.each([
  ['a.csv', '', /^The file is empty/],
  ['a.csv', 'title,artist\n', /^The file has no tracks/],
  ['a.csv', '\nOne,Ada', /^Line 2: No header names a title column/],
  ['a.csv', 'title,Title\na,b', /^Line 1: Both “title” and “Title”/],
  ['a.csv', 'title,artist\n"a\nb",c\nSlow, Slow,Ada', /^Line 4: The row has 3 values, but the header has 2/],
  ['a.csv', 'title,artist\na;b', /^Line 2: The row has 1 value/],
  ['a.csv', 'title,artist\na,b\n"c,d\ne,f', /^Line 3: A quoted value is not closed/],
  ['a.csv', 'title,artist\n\n,Ada', /^Line 3: This track has no title/],
  ['a.csv', 'title,duration\na,03:45:00\nb,04:10:00', /^Line 2: .*time of day/],
  ['a.csv', Buffer.from('title\n\xcf\xe5\xf1\xed\xff', 'latin1'), /^Line 2: The text is neither Unicode nor Windows/],
  ['a.csv', Buffer.from('title\nCaf\xc3\xa9\nCaf\xe9', 'latin1'), /^Line 2: This line is UTF-8, but other text/],
  ['a.xlsx', Buffer.from([0x50, 0x4b, 3, 4, 0, 0]), /not a text file/],
  ['a.m3u', '#EXTM3U\n#EXTINF:5,One\n#EXTINF:6,Two\ntwo.mp3', /^Line 2: This #EXTINF is not followed/],
  ['a.csv', 'title,duration\na,3:45:00\nb,0:52:00', /^Line 2: .*spreadsheet/],
  ['a.m3u8', '\nHTTP/1.1 410 Gone\nSign in and/or pay.', /^Line 2: This is no M3U playlist/],
  ['a.m3u8', '#EXTM3U\n#EXT-X-TARGETDURATION:10', /^Line 2: .*one stream/],
  ['a.json', '[\n{"title": "a"}\n{"title": "b"}]', /^Line 3: This is not valid JSON: comma expected/],
  ['a.json', '{"title": "a"}', /^Line 1: Expected a list of tracks/],
  ['a.json', '[{"name":"a","tracks":[]},\n{"name":"b","tracks":[]}]', /^The file has no tracks/],
  ['a.json', '[\n"a"]', /^Line 2: A track must be an object/],
  ['a.json', '[\n{"title": true}]', /^Line 2: The value of “title” is neither/],
  ['a.json', '['.repeat(100_000), /nested too deeply/],
])('names the cause and the line: case %#, %s', (name, content, message) => {
  expect(() => read(name, content)).toThrow(message);
});

it.each([
  ['a.csv', 'title,duration\na,3.45\nb,225', [null, 225], /1 track\. Line 2: “3.45” can be read in more than one way/],
  ['a.csv', 'title;seconds\na;1,234', [null], /Line 2: “1,234” can be read in more than one way/],
  ['a.csv', 'title,duration\na,225\nb,187000', [null, null], /2 tracks\. Line 2: “225” may be seconds or milli/],
  ['a.csv', 'title,duration\na,225\nb,187000\nc,200', [225, null, 200], /Line 3: “187000” may be seconds or milli/],
  ['a.csv', 'title,duration\na,225\nb,187000\nc,200000', [null, 187, 200], /Line 2: “225” may be seconds or milli/],
  ['a.csv', 'title,duration\na,3:75\nb,3:45', [null, 225], /Line 2: “3:75” is neither/],
  ['a.csv', 'title,duration\na,-20', [null], /Line 2: “-20” is neither/],
  ['a.csv', 'title,duration (s)\na,PT3M45S', [null], /Line 2: “PT3M45S” is neither/],
  ['a.csv', 'title,duration\na,3 min 45 s', [null], /Line 2: “3 min 45 s” is neither/],
  ['a.csv', 'title,duration (s)\na,4000000', [null], /Line 2: “4000000” is over 1,000 hours/],
  ['a.csv', 'title,time,Time\na,225,9', [225], /Both “time” and “Time” could be the duration/],
  ['a.m3u', '#EXTM3U\n#EXTINF:soon,One\none.mp3', [null], /Line 2: “soon” is neither/],
  [
    'a.json',
    '[{"title":"a","durationMs":5000},\n{"title":"b","length":5}]',
    [5, null],
    /Line 2: This track has “length”/,
  ],
  ['a.json', '[{"title":"a","length":5,\n"length":6}]', [null], /Line 1: The track has “length” twice/],
  ['a.json', '[{"title":"a","length":5,"album":{"id":7}}]', [5], /album of 1 track\. Line 1: The value of “album”/],
])('keeps a track without its odd value, and names the line: case %#, %s', (name, content, seconds, note) => {
  const { tracks, notes } = read(name, content);
  expect(tracks.map(({ durationMs }) => durationMs && durationMs / 1000)).toEqual(seconds);
  expect(notes.at(-1)).toMatch(note);
});

describe('large files', () => {
  it('refuses too many bytes or tracks', () => {
    expect(() => read('a.csv', new Uint8Array(MAX_MEGABYTES * 1e6 + 1))).toThrow('the limit is 20 MB');
    expect(() => read('a.m3u', 'a.mp3\n'.repeat(MAX_TRACKS + 1))).toThrow('Line 50001: A file may hold 50,000 tracks');
  });

  it.each([
    ['a.csv', `title\n${'One\n'.repeat(1000)}`],
    ['a.m3u', 'One.mp3\n'.repeat(1000)],
    ['a.json', JSON.stringify(Array(1000).fill({ title: 'One' }))],
  ])('reports rising progress for %s', (name, text) => {
    const heard = [];
    read(name, text, (percent) => heard.push(percent));
    expect(heard).toEqual(Array.from({ length: 99 }, (_, index) => index + 1));
  });
});
