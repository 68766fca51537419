import { expect, it } from 'vitest';
import { formatTotal, quote } from '../src/model/format';
import { cleanText } from '../src/model/track';

it('gives a total under a minute in seconds', () => {
  expect([0, 10_000, 59_499, 59_500].map(formatTotal)).toEqual(['0 min', '10 s', '59 s', '1 min']);
});

it('shortens a quotation between characters', () => {
  expect(quote('🎵'.repeat(40))).toBe(`“${'🎵'.repeat(29)}…”`);
});

it('removes direction overrides from text', () => {
  expect(cleanText('\u202eOne \u2067שלום\u2069')).toBe('One שלום');
});
