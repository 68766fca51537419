const PREFIX = 'sequenced-demo:unconfirmed:';

/** `localStorage` may be full or blocked, and the database has to work without it. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Texts on their way to IndexedDB. A closing page loses its unfinished transactions, but not these. */
export const journal = {
  entries(): [key: string, text: string][] {
    const all = attempt(() => Object.entries<string>(localStorage)) ?? [];
    return all.filter(([key]) => key.startsWith(PREFIX)).map(([key, text]) => [key.slice(PREFIX.length), text]);
  },

  /** Returns whether the text fits. An earlier one goes either way, or the next visit would bring it back. */
  put(key: string, text: string): boolean {
    const stored = attempt(() => {
      localStorage.setItem(PREFIX + key, text);
      return true;
    });
    if (!stored) journal.remove(key);
    return stored ?? false;
  },

  remove(key: string): void {
    attempt(() => localStorage.removeItem(PREFIX + key));
  },
};
