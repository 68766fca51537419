// What the page and the server agree on.

export const SOCKET_PATH = 'share';
export const MAX_DOCUMENT_MEGABYTES = 8;

/** A browser that holds a copy may start the document on the server. One that has only the link may not. */
export type Intent = 'offer' | 'join';

/** The server closes the socket with these codes. 1009 is the standard's own. */
export const REFUSALS = { invalid: 4400, unknown: 4404, full: 4429, unreadable: 4500, tooLarge: 1009 } as const;

export type Refusal = keyof typeof REFUSALS;

/** 128 random bits. Whoever knows them can read and edit the playlist. */
export function newLinkId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

export function isLinkId(text: string): boolean {
  return /^[0-9a-f]{32}$/.test(text);
}

/** The id in the end of an address, without what a message or a tracker has put behind it. */
export function linkIdIn(text: string): string | undefined {
  return /^[0-9a-f]{32}(?![0-9a-z])/.exec(text.toLowerCase())?.[0];
}
