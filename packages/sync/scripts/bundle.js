import { bundlePackage } from '../../../scripts/bundle-package.js';

await bundlePackage(`
  addRow adopt aliases applyDecisionsTo applyTo assume attach claim client covers decidedIds decisions detach
  disconnect echoedPlace echoedRow edits editsWith end entry events evict exchange firstOf forEachServerRow
  forgetRemovals hasGuesses hold invalidate isShared isShown isUnstorable keyField leave loads mustRead nextTime
  nextToEcho note notePart noteStored onAnswered onChanged onCleared onStorageEvent order parts pending place placings
  placingsIn positionOf prefix progress publishStatus putBack putFirst rank read realOf recalled release removals
  remove reorder reordered report reset reuse revisionOf rewrite save sender sent server serverRow setLease setStatus
  settings shed show shown start status statuses stop table tables take takeRow uncommitted unreadable unsaved waiters
  wake write writeInCall written
`);
