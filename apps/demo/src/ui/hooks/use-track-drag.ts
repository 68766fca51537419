import { draggable, dropTargetForElements } from '@atlaskit/pragmatic-drag-and-drop/adapter/element-adapter';
import { type RefCallback, useCallback, useState } from 'react';
import type { Track } from '../../model/track';
import { useApp } from './use-app';

/** Lets an element be dragged to the queue. */
export function useTrackDrag(track: Track): RefCallback<HTMLElement> {
  return useCallback((element: HTMLElement) => draggable({ element, getInitialData: () => ({ track }) }), [track]);
}

/** Queues the track of a library or playlist row that is dropped on an element. Also tells whether one is over it. */
export function useQueueDrop(): [RefCallback<HTMLElement>, boolean] {
  const { store } = useApp();
  const [isOver, setOver] = useState(false);
  const target = useCallback(
    (element: HTMLElement) =>
      dropTargetForElements({
        element,
        canDrop: ({ source }) => source.data.list !== store.queue,
        onDragEnter: () => setOver(true),
        onDragLeave: () => setOver(false),
        onDrop({ source }) {
          setOver(false);
          store.enqueue([source.data.track as Track]);
        },
      }),
    [store],
  );
  return [target, isOver];
}
