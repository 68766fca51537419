import { expect, it } from 'vitest';
import { formatLength, formatTotal, quote } from '../src/model/format';
import { cleanText } from '../src/model/track';

it('gives a total under a minute in seconds', () => {
  expect([0, 10_000, 59_499, 59_500].map(formatTotal)).toEqual(['0 min', '10 s', '59 s', '1 min']);
});

it('does not pass off unknown lengths as zero', () => {
  expect([formatLength(0, 0), formatLength(2, 0, 2), formatLength(2, 60_000, 1), formatLength(1, 60_000)]).toEqual([
    '',
    ' · length unknown',
    ' · at least 1 min',
    ' · 1 min',
  ]);
});

it('shortens a quotation between characters', () => {
  expect(quote('🎵'.repeat(40))).toBe(`“${'🎵'.repeat(29)}…”`);
});

it('removes direction overrides from text', () => {
  expect(cleanText('\u202eOne \u2067שלום\u2069')).toBe('One שלום');
});
