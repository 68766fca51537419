// The interface for our own adapters. It is no public API.

export { isPlainObject, MAX_DEPTH } from '../changes/content.js';
export { longestRising, matchKeys, UNMATCHED } from '../changes/matching.js';
export { Recorder } from '../changes/recorder.js';
export { onRollback } from '../engine/journal.js';
export {
  afterBatch,
  type BatchState,
  beforeListeners,
  canWriteExternally,
  checkCanWrite,
  currentBatch,
} from './batches.js';
export { type Checks, createChecks } from './checks.js';
export { describeNode, type NodeDescription } from './describe-node.js';
export { diffByOrigins } from './diff.js';
export { contentsWithoutPending, forgetUndoSteps, reconcileAsList, watchReplacing } from './documents.js';
export { asBeforeLoading, beforeLoading } from './hydration.js';
export { readLocal, removeLocal, writeLocal } from './local-storage.js';
export { hasItem, isBuiltIn, isKeyed, sameItems } from './reads.js';
export { isEcho, isPendingInsert, unsentChanges } from './replicas.js';
export { reuseEqual } from './reuse.js';
export { BAD_TAG, isBytesTag, isJsonScalar, payloadOf, tagOf, untag } from './tags.js';
export { type Write, watchWrites } from './writes.js';
