import { render } from 'preact';
import type { Parts } from '../parts.js';
import type { Watcher } from '../watcher.js';
import { Inspector } from './inspector.js';
import { STYLES } from './styles.js';

/** Adds the inspector to the page, in a shadow root, and returns a function that takes it out. */
export function mount(parts: Parts, watcher: Watcher, startsOpen: boolean): () => void {
  const host = document.createElement('sequenced-inspector');
  const root = host.attachShadow({ mode: 'open' });
  // A Content Security Policy that forbids a style element allows a constructed sheet. jsdom has none.
  if (root.adoptedStyleSheets) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLES);
    root.adoptedStyleSheets = [sheet];
  }
  // The app's shortcuts would see the host as the target, and so take typing in the filter for commands.
  for (const type of ['keydown', 'keypress', 'keyup']) root.addEventListener(type, (event) => event.stopPropagation());
  (document.body ?? document.documentElement).append(host);
  render(<Inspector parts={parts} watcher={watcher} startsOpen={startsOpen} />, root);
  return () => {
    render(null, root);
    host.remove();
  };
}
