import type { CSSProperties, ReactNode } from 'react';

const PATTERNS = 6;
const PALETTES = [
  ['#e4572e', '#ffd9b0'],
  ['#17454d', '#7fd1b9'],
  ['#f2b134', '#3b2314'],
  ['#2f3c7e', '#f7a9a8'],
  ['#efe2c8', '#c2410c'],
  ['#5b2a56', '#f4b860'],
  ['#7d9d6a', '#f6f0d8'],
  ['#23211f', '#ef6f4b'],
  ['#9cc5d9', '#1c3f60'],
  ['#c8475b', '#2b1722'],
  ['#f3c4b2', '#256b63'],
];

/** Artwork drawn in CSS from a hash of `seed`, so that the tracks of an album share it. */
export function Cover({ seed }: { seed: string }): ReactNode {
  let hash = 0;
  for (let index = 0; index < seed.length; index++) hash = (hash * 31 + seed.charCodeAt(index)) >>> 0;
  const [ground, figure] = PALETTES[hash % PALETTES.length];
  const style = { '--ground': ground, '--figure': figure } as CSSProperties;
  return <span className="cover" data-pattern={(hash >>> 5) % PATTERNS} style={style} />;
}
