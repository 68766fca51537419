/** A message above the player. A new one replaces the last. */
export type Notice =
  | { readonly kind: 'progress'; readonly title: string; readonly percent: number }
  | { readonly kind: 'done' | 'warning' | 'error'; readonly title: string; readonly details: readonly string[] };
