import type { ReactNode } from 'react';

/** Names the part of Sequenced that a piece of the page runs on. */
export function ApiTag({ children }: { children: string }): ReactNode {
  return <code className="api-tag">{children}</code>;
}
