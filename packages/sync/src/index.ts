export type { Connection, ConnectOptions, MutateOptions } from './api/connection.js';
export { Refusal, SyncError, type SyncErrorCode } from './api/errors.js';
export type { CollectionSettings, Collections } from './api/maps.js';
export type { Mutation, OutboxEntry, RowChange } from './api/mutation.js';
export type { CollectionUpdate, Update } from './api/update.js';
export { connect } from './connect.js';
