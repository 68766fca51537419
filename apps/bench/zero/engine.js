// Zero's view engine alone, without its store, mutators and server. The package does not export it, hence the paths.
export { buildPipeline } from './node_modules/@rocicorp/zero/out/zql/src/builder/builder.js';
export { ArrayView } from './node_modules/@rocicorp/zero/out/zql/src/ivm/array-view.js';
export { MemorySource } from './node_modules/@rocicorp/zero/out/zql/src/ivm/memory-source.js';
export { MemoryStorage } from './node_modules/@rocicorp/zero/out/zql/src/ivm/memory-storage.js';
export { makeSourceChangeAdd, makeSourceChangeEdit } from './node_modules/@rocicorp/zero/out/zql/src/ivm/source.js';
export { consume } from './node_modules/@rocicorp/zero/out/zql/src/ivm/stream.js';
