export { type Binding, bind } from './bind.js';
export type { BindOptions } from './options.js';
export type { SharingError, SharingErrorCode } from './sharing-error.js';
