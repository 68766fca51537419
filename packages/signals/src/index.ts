export { fromSignal } from './from-signal.js';
export { toSignal } from './to-signal.js';
export { tracked } from './tracked.js';
