/** A box, because `undefined` is an ordinary result. */
export interface Result<R> {
  readonly value: R;
}

export interface Reader<R> {
  /** The snapshot for React: a version of the source, which stays put while the rendered result holds. */
  stamp(): unknown;
  /** The result for a render. While it equals the previous one, it is that one. */
  take(): Result<R>;
}

/**
 * React asks for a snapshot after every edit, but renders once for many. If the result were the snapshot, a loop of
 * n writes would compute it n times. So React gets a stamp, and once a render is due, nothing is computed until then.
 */
export function createReader<R>(
  versionOf: () => unknown,
  read: () => R,
  isEqual: (previous: R, next: R) => boolean,
  rendered: Result<R> | undefined,
): Reader<R> {
  let latest: Result<R> | undefined;
  let latestVersion: unknown;
  let stamp: unknown;
  let renderIsDue = true;

  function current(): Result<R> {
    const version = versionOf();
    if (!latest || !Object.is(version, latestVersion)) {
      const value = read();
      latest = rendered && isEqual(rendered.value, value) ? rendered : { value };
      latestVersion = version;
    }
    return latest;
  }

  return {
    stamp() {
      renderIsDue ||= current() !== rendered;
      if (renderIsDue) stamp = versionOf();
      return stamp;
    },
    take() {
      rendered = current();
      renderIsDue = false;
      return rendered;
    },
  };
}
