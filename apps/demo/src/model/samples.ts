import { type Listing, toListing } from './listing';

const SAMPLE_COUNT = 100_000;

const words = (list: string): string[] => list.trim().split(/\s+/);

const ADJECTIVES = words(`
  Amber Ancient Bitter Blue Borrowed Bright Broken Careless Cobalt Cold Copper Crooked Distant Electric Empty Endless
  Faded Floating Foreign Gentle Gilded Glass Golden Heavy Hidden Hollow Honest Indigo Late Lazy Little Lonely Lucky
  Midnight Narrow Neon Northern Open Pale Paper Patient Quiet Restless Rusted Saffron Scarlet Secret Silver Sleepless
  Slow Soft Southern Static Strange Sudden Sunken Tender Tidal Velvet Violet Wandering Warm Weightless Wild`);
const NOUNS = words(`
  Anchor Arcade Atlas Avenue Balcony Beacon Bicycle Bonfire Canyon Carousel Cinema Circuit Comet Compass Current Daydream
  Delta Ember Engine Ferry Fever Garden Glacier Harbour Highway Horizon Island Kite Lagoon Lantern Letter Magnet Meadow
  Mirror Monsoon Morning Motel Ocean Orbit Orchard Parade Pilot Postcard Prairie Radio Railway River Rooftop Satellite
  Season Shadow Signal Sparrow Station Summer Sunday Telegram Thunder Tower Valley Voyage Window Winter Wire`);
const VERBS = words(`
  Building Burning Calling Chasing Counting Crossing Drawing Finding Following Holding Leaving Losing Mapping Missing
  Painting Racing Reading Saving Sharing Trading Waking Watching`);
const LINKS = ['at the', 'by the', 'for the', 'in the', 'of the', 'on the', 'past the', 'under the'];
const GIVEN_NAMES = words(`
  Ada Amara Anouk Basil Bruno Calla Cyrus Dara Elio Esmé Farid Freya Hana Idris Ines Joaquín Juno Kenji Lior Mabel Mika
  Nadia Noor Odile Otto Priya Rafa Runa Sana Søren Tamsin Teo Uma Wren Yara Zoë`);
const NAME_STARTS = words('Al Bel Cor Dun Esk Fal Gal Hal Isen Kel Lor Mar Nor Os Pel Quin Ros Sel Tor Vel');
const NAME_ENDS = words('ander avi brook dane ety folk haven ique lund mere oro quist stead uzo vane wick');

function plural(noun: string): string {
  return `${noun.replace(/s$/, 'se').replace(/(?<=[^aeiou])y$/, 'ie')}s`;
}

/** A linear congruential generator: the same seed gives the same numbers in [0, 1). */
function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
}

/** Invented tracks, the same on every visit, the more popular ones first. */
export function generateSamples(count = SAMPLE_COUNT): Listing[] {
  const random = seededRandom(431);
  const pick = <T>(options: readonly T[]): T => options[Math.floor(random() * options.length)];
  const phrase = (): string => `${pick(ADJECTIVES)} ${pick(NOUNS)}`;
  const person = (): string => `${pick(GIVEN_NAMES)} ${pick(NAME_STARTS)}${pick(NAME_ENDS)}`;
  const artistForms = [person, person, () => `The ${plural(phrase())}`, () => `${pick(NOUNS)} & ${pick(NOUNS)}`];
  const titleForms = [
    phrase,
    () => `${pick(VERBS)} ${plural(pick(NOUNS))}`,
    () => `${pick(VERBS)} the ${phrase()}`,
    () => `${pick(NOUNS)} ${pick(LINKS)} ${pick(NOUNS)}`,
    () => plural(phrase()),
  ];
  const artists = Array.from({ length: Math.ceil(count / 40) }, () => pick(artistForms)());
  const albums = Array.from({ length: Math.ceil(count / 10) }, () => ({ artist: pick(artists), album: phrase() }));

  return Array.from({ length: count }, (_, rank) => {
    const { artist, album } = pick(albums);
    const durationMs = 1000 * Math.round(110 + 130 * (random() + random()));
    const listeners = Math.round(((0.7 + 0.6 * random()) * 400_000) / (rank + 30) ** 0.7);
    return toListing({ title: pick(titleForms)(), artist, album, durationMs, location: '' }, listeners, rank);
  });
}
