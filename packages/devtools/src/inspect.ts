import { type Inspectable, sortParts } from './parts.js';
import { mount } from './ui/mount.js';
import { Watcher } from './watcher.js';

export interface InspectOptions {
  /** Starts with the panel open and focused, and not as a button. */
  open?: boolean | undefined;
}

let removeLatest: (() => void) | undefined;

/**
 * Adds an inspector of the named collections, views, histories and connections to the page, and returns a function that
 * removes it. It takes the place of an earlier one. Without a `document` it only checks its arguments. It subscribes to
 * collections, and to no view. A change set costs the text of at most 20 items, and one pass while a key is filtered.
 */
export function inspect<Parts extends Record<keyof Parts, Inspectable>>(
  parts: Parts,
  options?: InspectOptions,
): () => void {
  const sorted = sortParts(parts);
  if (typeof document === 'undefined') return () => {};
  removeLatest?.();
  const watcher = new Watcher(sorted.sequences);
  let unmount: (() => void) | undefined = mount(sorted, watcher, options?.open === true);
  const remove = (): void => {
    unmount?.();
    unmount = undefined;
    watcher.stop();
    if (removeLatest === remove) removeLatest = undefined;
  };
  removeLatest = remove;
  return remove;
}
