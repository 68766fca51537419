import { bundleWorker } from './src/bundles.js';

await bundleWorker();
