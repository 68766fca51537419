import { version } from 'react';
import { version as domVersion } from 'react-dom';
import { version as serverVersion } from 'react-dom/server.browser';
import { expect, inject, test } from 'vitest';

test('runs on the React that the project names', () => {
  const parts = inject('react').split('.').length;
  const majors = [version, domVersion, serverVersion].map((full) => full.split('.').slice(0, parts).join('.'));
  expect(majors).toEqual(Array(3).fill(inject('react')));
});
