import { CornerUpRight, ListEnd } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Track } from '../../model/track';
import { useApp } from '../hooks/use-app';
import { IconButton } from './button';

export function QueueButtons({ track }: { track: Track }): ReactNode {
  const { store } = useApp();
  return (
    <>
      <IconButton icon={CornerUpRight} label="Play next" onClick={() => store.playNext([track])} />
      <IconButton icon={ListEnd} label="Add to queue" onClick={() => store.enqueue([track])} />
    </>
  );
}
