import { useState } from 'react';
import { checkFunction } from './internal/checks.js';

/**
 * Keeps what `factory` makes for the component's life: a collection, a view, or an object of several. It does not
 * subscribe, so read the result through the other hooks. React may call `factory` more than once and keep one result,
 * so it should only create. O(1) after the first render.
 */
export function useCollection<C extends object>(factory: () => C): C {
  'use no memo';
  checkFunction('useCollection', factory);
  return useState(factory)[0];
}
