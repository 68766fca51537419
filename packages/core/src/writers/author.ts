/** What a history needs to know of an optimistic edit. */
export interface Author {
  whenReverted(task: () => void): void;
}

/** The optimistic edit whose function is running. */
export let author: Author | undefined;

export function asAuthor<R>(edit: Author, body: () => R): R {
  const outer = author;
  author = edit;
  try {
    return body();
  } finally {
    author = outer;
  }
}
