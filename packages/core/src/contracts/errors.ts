/** A `get…` or `remove…` call found no element. */
export class NoSuchElementError extends Error {
  override name = 'NoSuchElementError';
}

/** The collection does not allow this write: it is read-only, or it places its elements itself. */
export class UnsupportedOperationError extends Error {
  override name = 'UnsupportedOperationError';
}

/** The collection changed under a loop, a cursor, a sub-list or a callback that relied on its positions. */
export class ConcurrentModificationError extends Error {
  override name = 'ConcurrentModificationError';
}

/** The call is valid, but not now: the deque is full or closed, say, or listeners are in a feedback loop. */
export class IllegalStateError extends Error {
  override name = 'IllegalStateError';
}
