import { useVirtualizer } from '@tanstack/react-virtual';
import { type CSSProperties, type RefObject, useRef } from 'react';

const ROW_HEIGHT = 52;

export interface VirtualWindow {
  readonly scroller: RefObject<HTMLDivElement | null>;
  readonly start: number;
  readonly end: number;
  /** For the element around the rows: it stands in for those above and below. */
  readonly style: CSSProperties;
  scrollTo(index: number): void;
}

/** Which of `count` rows are in view. The scroller needs `tabIndex={-1}`, for `useFocusFallback`. */
export function useVirtualWindow(count: number, initialOffset = 0): VirtualWindow {
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 4,
    initialOffset,
  });

  const rows = virtualizer.getVirtualItems();
  const start = rows[0]?.index ?? 0;
  return {
    scroller,
    start,
    end: start + rows.length,
    style: { height: virtualizer.getTotalSize(), paddingTop: rows[0]?.start, gridAutoRows: ROW_HEIGHT },
    scrollTo: virtualizer.scrollToIndex,
  };
}
