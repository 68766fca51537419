/** A message above the player. */
export type Notice =
  | { readonly kind: 'progress'; readonly title: string; readonly percent: number }
  | { readonly kind: 'done' | 'warning' | 'error'; readonly title: string; readonly details: readonly string[] };
