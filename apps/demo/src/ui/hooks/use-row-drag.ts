import { draggable, dropTargetForElements } from '@atlaskit/pragmatic-drag-and-drop/adapter/element-adapter';
import { combine } from '@atlaskit/pragmatic-drag-and-drop/utils/combine';
import { type RefObject, useEffect, useRef, useState } from 'react';
import type { Row, TrackList } from '../../state/entries';

export type DragState = 'dragging' | 'above' | 'below' | undefined;

/** Makes a row draggable, and a target for the rows of the same list. A dropped row takes the target's index. */
export function useRowDrag(
  list: TrackList,
  { id: entryId, track }: Row,
  index: number,
): [RefObject<HTMLLIElement | null>, DragState] {
  const row = useRef<HTMLLIElement>(null);
  const [state, setState] = useState<DragState>();

  useEffect(() => {
    const element = row.current;
    if (!element) return;
    const reset = (): void => setState(undefined);
    // Looked up when needed, because playback may shift the queue during a drag.
    const indexOf = (data: Record<string, unknown>): number => list.indexOf(String(data.entryId));
    return combine(
      draggable({
        element,
        getInitialData: () => ({ list, entryId, track }),
        onDragStart: () => setState('dragging'),
        onDrop: reset,
      }),
      dropTargetForElements({
        element,
        canDrop: ({ source }) => source.data.list === list && source.data.entryId !== entryId,
        onDragEnter: ({ source }) => setState(indexOf(source.data) > index ? 'above' : 'below'),
        onDragLeave: reset,
        onDrop({ source }) {
          reset();
          const from = indexOf(source.data);
          if (from >= 0) list.move(from, index);
        },
      }),
    );
  }, [list, entryId, track, index]);

  return [row, state];
}
