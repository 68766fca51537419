/** `localStorage` may be missing, blocked or full, and an adapter has to work without it. */
function locally<R>(use: (storage: Storage) => R): R | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** The entries of `localStorage` whose names start with `prefix`. */
export function readLocal(prefix: string): Map<string, string> {
  const entries = new Map<string, string>();
  locally((storage) => {
    for (let index = 0; index < storage.length; index++) {
      const name = storage.key(index);
      const text = name?.startsWith(prefix) ? storage.getItem(name) : null;
      if (text !== null) entries.set(name as string, text);
    }
  });
  return entries;
}

/** Says whether the text was stored. */
export function writeLocal(name: string, text: string): boolean {
  return locally((storage) => storage.setItem(name, text) ?? true) ?? false;
}

export function removeLocal(name: string): void {
  locally((storage) => storage.removeItem(name));
}
