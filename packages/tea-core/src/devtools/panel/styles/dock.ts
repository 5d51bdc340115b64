// The dock stands beside the app in a wide window, and below it in any other. An app's media queries
// still see the whole window, so beside it the dock must leave room for a wide layout.
export const BESIDE = '(min-width: 1200px)';
const WIDTH = 'var(--tea-debugger-right)';
const HEIGHT = 'var(--tea-debugger-bottom)';

/** For the page itself. `size` is the share of the window that the user has chosen, in per cent. */
export const roomForDock = (size: number | null): string => `
@media ${BESIDE} {
  :root {
    --tea-debugger-right: ${size ? `max(360px, ${size}vw)` : 'clamp(400px, 34vw, 600px)'};
    --tea-debugger-bottom: 0px;
    padding-right: ${WIDTH} !important;
  }
}
@media not ${BESIDE} {
  :root {
    --tea-debugger-right: 0px;
    --tea-debugger-bottom: ${size ? `${size}dvh` : 'clamp(min(260px, 50dvh), 40dvh, 420px)'};
    padding-bottom: ${HEIGHT} !important;
    scroll-padding-bottom: ${HEIGHT} !important;
  }
}
:where(dialog:modal) { right: ${WIDTH}; bottom: ${HEIGHT}; }
`;

export const DOCK = `
.corner, .dock { position: fixed; z-index: 2147483000; font: 13px / 1.4 var(--font); }

.corner { right: 12px; bottom: 12px; display: grid; justify-items: end; max-width: min(420px, 100vw - 24px); pointer-events: none; }
.corner > * { pointer-events: auto; }
.corner .notice { margin: 0 0 8px; border: 1px solid; }

.opener {
  display: flex;
  align-items: center;
  gap: 8px;
  min-height: 36px;
  padding: 4px 7.5px;
  border: 1px solid var(--line);
  border-radius: 18px;
  background: var(--surface);
  color: var(--accent);
  box-shadow: 0 1px 2px oklch(0 0 0 / 0.06), 0 6px 16px -6px oklch(0 0 0 / 0.25);
}
.opener:hover { background: var(--accent-soft); }
.opener.in-force { padding-left: 14px; border-color: var(--warning-vivid); background: var(--warning-soft); color: var(--warning); font-weight: 600; }
.opener .icon { width: 19px; height: 19px; }

.dock {
  inset: auto 0 0;
  display: flex;
  flex-direction: column;
  height: ${HEIGHT};
  border-top: 1px solid var(--line);
  outline: none;
  background: var(--page);
  color: var(--text);
  font-variant-numeric: tabular-nums;
  direction: ltr;
  box-shadow: 0 0 28px -8px oklch(0 0 0 / 0.18);
  -webkit-font-smoothing: antialiased;
  --state: var(--good);
  --fill: var(--accent);
}
.dock:not([data-viewing="Present"]) { --state: var(--warning); --fill: var(--warning-vivid); }

.edge { position: absolute; z-index: 1; inset: -4px 0 auto; height: 8px; cursor: ns-resize; touch-action: none; }
.edge:hover { background: color-mix(in oklab, var(--accent) 35%, transparent); }

/* A border round the app says that it does not show the present. */
.dock:not([data-viewing="Present"]) .frame {
  position: fixed;
  inset: 0 0 ${HEIGHT};
  border: 3px solid var(--warning-vivid);
  pointer-events: none;
}

.panes {
  display: grid;
  flex: 1;
  grid-template: "messages inspector timeline" minmax(0, 1fr) / 4fr 5fr 6fr;
  gap: 1px;
  min-height: 0;
  padding-top: 1px;
  background: var(--line);
}
.pane { display: flex; flex-direction: column; min-height: 0; overflow: hidden; background: var(--surface); }
.messages { grid-area: messages; }
.inspector { grid-area: inspector; }
.timeline { grid-area: timeline; }
.control { grid-area: inspector / inspector / timeline / timeline; }
.control-toggle[aria-pressed="true"] { background: var(--accent-soft); color: var(--accent); }
.pane-head { display: flex; flex: none; align-items: center; gap: 10px; padding: 6px 10px; }
.scroller {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: hidden auto;
  overflow-anchor: none;
  overscroll-behavior: contain;
  scrollbar-width: thin;
}
.pane-switch { display: none; }

@media ${BESIDE} {
  .dock { inset: 0 0 0 auto; width: ${WIDTH}; height: auto; border: 0; border-left: 1px solid var(--line); }
  .dock:not([data-viewing="Present"]) .frame { inset: 0 ${WIDTH} 0 0; }
  .edge { inset: 0 auto 0 -4px; width: 8px; height: auto; cursor: ew-resize; }
  .panes { grid-template: "messages" 29dvh "inspector" minmax(0, 10fr) "timeline" minmax(0, 9fr) / 1fr; }
}

/* With too little room for three panes, one shows at a time. */
@media (max-width: 899px), ${BESIDE} and (max-height: 559px) {
  .control-toggle { display: none; }
  .pane-switch { display: flex; }
  .panes { display: flex; }
  .pane { display: none; flex: 1; }
  [data-pane="Messages"] .messages, [data-pane="Model"] .inspector, [data-pane="Effects"] .timeline, .control {
    display: flex;
  }
}

@media (max-width: 639px), ${BESIDE} {
  .roomy { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
}

@media print {
  .corner, .dock { display: none; }
}
`;
