export const STYLES = `
:host { all: initial !important; }
* { box-sizing: border-box; }
aside {
  --page: #fff; --raised: #f3f5f8; --text: #1b2029; --muted: #545e6e; --line: #c5ccd6;
  --accent: #1f56c9; --lit: #12853f; --mark: #ffe7a8; --on-mark: #553a00;
  color-scheme: light; color: var(--text); font: 12px/1.4 system-ui, sans-serif; direction: ltr;
}
@media (prefers-color-scheme: dark) {
  aside {
    --page: #15181e; --raised: #222731; --text: #e7eaf0; --muted: #a6afbe; --line: #454e5e;
    --accent: #8fb4ff; --lit: #4ade80; --mark: #56410c; --on-mark: #ffe7a8;
    color-scheme: dark;
  }
}
/* Room at the end of the page, so that what the panel covers can be scrolled into view. */
aside:has(.panel) { height: 50dvh; }
@media print { aside { display: none; } }

button, input {
  min-height: 24px; padding: 2px 8px; border: 1px solid var(--line); border-radius: 5px;
  background: var(--raised); color: inherit; font: inherit;
}
button { cursor: pointer; }
button[aria-disabled='true'] { opacity: 0.5; cursor: default; }
input { width: 9em; border-color: var(--muted); background: var(--page); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
p { margin: 6px 10px; }
mark, .tag { padding: 0 4px; border-radius: 4px; }
mark { background: var(--mark); color: var(--on-mark); }
.tag { border: 1px solid var(--line); }
.muted { color: var(--muted); }

.opener, .panel { position: fixed; z-index: 2147483647; box-shadow: 0 0 10px #0004; }
.opener { right: 12px; bottom: 12px; border-radius: 12px; }
.panel {
  inset: auto 0 0; height: 50dvh; display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) minmax(0, 1fr);
  border-top: 1px solid var(--line); background: var(--page); contain: strict;
}
@media (max-width: 700px) {
  .panel { grid-template: minmax(0, 2fr) minmax(0, 3fr) / minmax(0, 1fr); }
}

.graph {
  position: relative; display: flex; flex-wrap: wrap; align-content: flex-start; justify-content: safe center;
  gap: 12px 0; padding: 5px; overflow: auto; overscroll-behavior: contain;
}
.graph > svg { position: absolute; }
.graph > div { position: relative; flex: none; }
svg { display: block; fill: var(--muted); }
.edge { fill: none; stroke: var(--muted); stroke-width: 1.25; stroke-linejoin: round; }
.node { position: absolute; padding: 0 6px; text-align: left; line-height: 17px; }
.node > span { display: block; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.node[aria-pressed='true'] { border-color: var(--accent); box-shadow: inset 3px 0 var(--accent); }
.node.changed { border-color: var(--lit); box-shadow: 0 0 0 2px var(--lit); }

.side { display: flex; flex-direction: column; box-shadow: -1px -1px var(--line); }
.bar { display: flex; align-items: center; gap: 8px; padding: 0 10px 0 2px; border-bottom: 1px solid var(--line); }
[role='tablist'] { display: flex; flex: 1; flex-wrap: wrap; }
[role='tab'] { padding: 8px; border: 0; border-radius: 0; background: none; }
[role='tab'][aria-selected='true'] { color: var(--accent); box-shadow: inset 0 -2px var(--accent); }
[role='tabpanel'] { flex: 1; overflow: auto; overscroll-behavior: contain; }
.tools {
  position: sticky; top: 0; left: 0; display: flex; flex-wrap: wrap; align-items: center; gap: 6px;
  padding: 6px 10px; background: var(--page);
}
.columns { display: grid; grid-template-columns: 1fr 1fr; }
.entries { margin: 0; padding: 0; list-style: none; overflow-wrap: anywhere; }
.entries li { padding: 4px 10px; border-top: 1px solid var(--line); }
.line, td { font-family: ui-monospace, monospace; }
.line { padding-left: 12px; }
table { min-width: 100%; border-collapse: collapse; }
th, td { padding: 2px 10px; border-top: 1px solid var(--line); text-align: left; white-space: pre; }
`;
