import { createRequire } from 'node:module';
import { inject } from 'vitest';

// An alias does not reach the `require('react')` inside an older react-dom, and pnpm links that to the newest React.
const require = createRequire(import.meta.url);
const name = inject('react') === '19' ? 'react' : `react-${inject('react')}`;
require(name);
require.cache[require.resolve('react')] = require.cache[require.resolve(name)];
