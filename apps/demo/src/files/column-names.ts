import { UNIT_NAMES, type Unit } from './durations';
import type { Field } from './playlist-file';

/** The best name first, and English before other languages. Case, accents, spaces and punctuation do not count. */
const NAMES: Record<Field, string> = {
  title: `title trackname tracktitle songtitle songname song name track mastermetadatatrackname
    titel titre titulo titolo nom nombre nome naam`,
  artist: `artist artistnames artistname artistsname aristsname artists trackartist performer creator
    mastermetadataalbumartistname interpret kunstler kunstlerin artiste artista artiest`,
  album: 'album albumname albumtitle mastermetadataalbumalbumname',
  duration: 'duration trackduration length tracklength time totaltime dauer lange duree duracion duracao durata duur',
  location: 'location path filepath file filename url uri trackuri spotifytrackuri ort emplacement ubicacion',
  playlist: 'playlistname playlisttitle playlist',
};

/** Exportify's names for the title, artists, album, milliseconds and location, in each of its languages. */
const EXPORTIFY = [
  'Track Name|Artist Name(s)|Album Name|Track Duration (ms)|Track URI',
  'Track-Name|Künstlername(n)|Album-Name|Track-Dauer (ms)|Track-URI',
  "Nom du titre|Nom(s) de l'artiste|Nom de l'album|Durée du titre (ms)|URI du titre",
  'Nombre de la canción|Nombre(s) del artista|Nombre del álbum|Duración de la canción (ms)|URI de la canción',
  "Nome della traccia|Nome dell'artista|Nome dell'album|Durata della traccia (ms)|URI della traccia",
  'Nome da faixa|Nome(s) do artista|Nome do álbum|Duração da faixa (ms)|URI da faixa',
  'Nummernaam|Naam van artiest|Naam van album|Nummerduur (ms)|Nummer URI',
  'Låtens namn|Artistens namn|Albumets namn|Låtlängd (ms)|Låtens URI',
  'Parça Adı|Sanatçı Adı|Albüm Adı|Parça Süresi (ms)|Parça URI',
  'Όνομα κομματιού|Όνομα/τα καλλιτέχνη|Όνομα άλμπουμ|Διάρκεια κομματιού (ms)|URI κομματιού',
  'اسم الأغنية|أسماء الفنانين|اسم الألبوم|مدة الأغنية (بالمللي ثانية)|رابط الأغنية (URI)',
  'トラック名|アーティスト名|アルバム名|トラックの長さ（ミリ秒）|トラックURI',
  '曲目名称|艺人名称|专辑名称|曲目时长（毫秒）|曲目 URI',
  '曲目名稱|藝人名稱|專輯名稱|曲目長度（毫秒）|曲目 URI',
].map((names) => names.split('|'));

export const FIELDS = Object.keys(NAMES) as Field[];

export interface Meaning {
  readonly field: Field;
  /** Of two columns for one field, the lower rank is read. */
  readonly rank: number;
  readonly unit?: Unit;
  /** The 2 of “Artist 2”. */
  readonly part?: number;
}

/** Upper case, because Turkish and Greek have letters that differ only in lower case. A log marks its names with `#`. */
function bare(name: string): string {
  return name
    .toUpperCase()
    .normalize('NFKD')
    .replace(/^#(?=\p{L})|[^\p{L}\p{N}#]/gu, '');
}

const meanings = new Map<string, Meaning>();

function define(name: string, meaning: Meaning): void {
  if (!meanings.has(bare(name))) meanings.set(bare(name), meaning);
}

for (const field of FIELDS) {
  for (const [rank, name] of NAMES[field].split(/\s+/).entries()) define(name, { field, rank });
}
for (const [rank, name] of [...NAMES.duration.split(' '), ''].entries()) {
  for (const clock of ['mmss', 'hhmmss']) define(name + clock, { field: 'duration', rank });
  for (const [unit, suffixes] of Object.entries(UNIT_NAMES) as [Unit, string[]][]) {
    // A column that states its unit is the better source.
    for (const suffix of suffixes) define(name + suffix, { field: 'duration', rank: rank - 0.5, unit });
  }
}
for (const names of EXPORTIFY) {
  for (const [index, name] of names.entries()) {
    const field = FIELDS[index];
    define(name, { field, rank: 1.25, unit: field === 'duration' ? 'ms' : undefined });
  }
}

export function meaningOf(name: string): Meaning | undefined {
  const key = bare(name);
  const [, stem = '', part] = /^(\D+?)#?(\d\d?)$/.exec(key) ?? [];
  const numbered = meanings.get(stem);
  return numbered?.field === 'artist' ? { ...numbered, part: Number(part) } : meanings.get(key);
}

/** Exportify lists several artists in this column, and so writes a comma within a name as `\,`. */
export function isArtistList(name: string): boolean {
  return EXPORTIFY.some(([, artists]) => bare(artists) === bare(name));
}
