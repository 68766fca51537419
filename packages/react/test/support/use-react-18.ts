import { createRequire } from 'node:module';

// An alias does not reach the `require('react')` inside react-dom 18, and pnpm links that to React 19.
const require = createRequire(import.meta.url);
require('react-18');
require.cache[require.resolve('react')] = require.cache[require.resolve('react-18')];
