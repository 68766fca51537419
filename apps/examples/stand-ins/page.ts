// Stands in for the user at a page. Each action waits for React to render, and gives the text of the page.

import { act, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';

export const page = document.getElementById('root') as HTMLElement;

/** Runs `action`, and lets the promises and the renders that follow from it end. */
export async function after(action: () => unknown = () => {}): Promise<string | null> {
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
  await act(async () => void (await action()));
  await act(() => new Promise((resolve) => setTimeout(resolve)));
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: false });
  return page.textContent;
}

export const show = (node: ReactNode): Promise<string | null> => after(() => createRoot(page).render(node));

/** Clicks the first button whose text contains `text`. */
export function click(text: string): Promise<string | null> {
  const button = [...page.querySelectorAll('button')].find(({ textContent }) => textContent?.includes(text));
  if (!button) throw new Error(`No button says "${text}" in: ${page.innerHTML}`);
  return after(() => button.click());
}
