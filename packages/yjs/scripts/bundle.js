import { bundlePackage } from '../../../scripts/bundle-package.js';

await bundlePackage(`
  byKey canSend catchUp checkKey deferred element entry flushErrors follow forget isBehind isExtended isNew
  isPendingInsert itemOf kind notice onEdits place read reason replica report resume root rows send setSlot setup
  shared slot split sync touched upserts
`);
