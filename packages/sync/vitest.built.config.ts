import { fileURLToPath } from 'node:url';
import { mergeConfig } from 'vitest/config';
import config from './vitest.config.js';

const built = fileURLToPath(new URL('dist/index.js', import.meta.url));

// The build renames internal properties, so the tests run on the built file too.
export default mergeConfig(config, { resolve: { alias: [{ find: /^(\.\.\/)+src\/index\.js$/, replacement: built }] } });
