import { type DOMAttributes, type RefObject, useLayoutEffect, useReducer, useRef } from 'react';

/** The rows in view, from position `start` on. `source` and `size` tell which list they are a part of. */
interface Window<T> {
  readonly source: object;
  readonly size: number;
  readonly start: number;
  readonly rows: readonly T[];
}

/** The rows of `held` that are still in view stay at their positions. Live rows fill what has scrolled into view. */
function keepPlaces<T>(held: Window<T>, live: Window<T>, keyOf: (row: T) => unknown): readonly T[] {
  const kept = live.rows.map((_, offset): T | undefined => held.rows[live.start + offset - held.start]);
  const keptKeys = new Set(kept.flatMap((row) => (row === undefined ? [] : [keyOf(row)])));
  const others = live.rows.filter((row) => !keptKeys.has(keyOf(row)));
  return kept.map(
    (row, offset) => row ?? others[live.start + offset < held.start ? offset : others.length - (kept.length - offset)],
  );
}

/**
 * Keeps rows in their places while the pointer or the focus is on the element that gets `props`, or while `isPinned`.
 * Another list, or one that gains or loses rows, is shown at once. A held row must read its own live values.
 */
export function useHeldOrder<T, E extends HTMLElement>(
  live: Window<T>,
  keyOf: (row: T) => unknown,
  isPinned: boolean,
): { rows: readonly T[]; isBehind: boolean; props: DOMAttributes<E> & { ref: RefObject<E | null> } } {
  const ref = useRef<E>(null);
  const shown = useRef(live);
  const [, render] = useReducer((count: number) => count + 1, 0);

  // Asked of the element, because no event says that the focus has gone with a removed row.
  const isInUse = isPinned || ref.current?.matches(':hover, :active, :focus-within');
  const isSameList = shown.current.source === live.source && shown.current.size === live.size;
  const rows = isInUse && isSameList ? keepPlaces(shown.current, live, keyOf) : live.rows;
  useLayoutEffect(() => {
    shown.current = { ...live, rows };
  });

  const isBehind = rows.some((row, offset) => keyOf(row) !== keyOf(live.rows[offset]));
  // After the event, because during a blur the focus is nowhere, even if it goes on to the next row.
  const release = (): void => void setTimeout(render);
  return { rows, isBehind, props: { ref, onPointerLeave: release, onBlur: release } };
}
