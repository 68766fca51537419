import { fileURLToPath } from 'node:url';
import { mergeConfig } from 'vitest/config';
import config from './vitest.config.js';

// The build renames internal properties, so the tests that look at none run on the built files too.
export default mergeConfig(config, {
  resolve: { alias: [{ find: /^(\.\.\/)+src\//, replacement: fileURLToPath(new URL('dist/', import.meta.url)) }] },
  test: {
    exclude: [
      '**/node_modules/**',
      'test/{delivery,lazy-views,relations,structures,types,unobserved-views,views}.test.ts',
    ],
  },
});
