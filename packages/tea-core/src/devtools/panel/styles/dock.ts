// The dock stands beside the app in a wide window, and below it in any other. An app's media queries
// still see the whole window, so beside it the dock must leave room for a wide layout.
const BESIDE = '(min-width: 1200px)';
const WIDTH = 'clamp(400px, 34vw, 600px)';
const HEIGHT = 'min(58dvh, 560px)';

/** For the page itself. */
export const ROOM_FOR_DOCK = `
@media ${BESIDE} {
  :root { padding-right: ${WIDTH} !important; }
}
@media not ${BESIDE} {
  :root { padding-bottom: ${HEIGHT} !important; scroll-padding-bottom: ${HEIGHT} !important; }
}
`;

export const DOCK = `
.opener, .dock { position: fixed; z-index: 2147483000; }

.opener {
  right: 12px;
  bottom: 12px;
  display: grid;
  place-items: center;
  width: 36px;
  height: 36px;
  border: 1px solid var(--line);
  border-radius: 50%;
  background: var(--surface);
  color: var(--accent);
  box-shadow: 0 1px 2px oklch(0 0 0 / 0.06), 0 6px 16px -6px oklch(0 0 0 / 0.25);
}
.opener:hover { background: var(--accent-soft); }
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
  font: 13px / 1.4 var(--font);
  font-variant-numeric: tabular-nums;
  direction: ltr;
  box-shadow: 0 0 28px -8px oklch(0 0 0 / 0.18);
  -webkit-font-smoothing: antialiased;
  --state: var(--good);
  --fill: var(--accent);
}
.dock:not([data-viewing="Present"]) { --state: var(--warning); --fill: var(--warning-vivid); }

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
  grid-template: "messages inspector" minmax(0, 3fr) "timeline timeline" minmax(0, 2.1fr) / 2fr 3fr;
  gap: 1px;
  min-height: 0;
  padding-top: 1px;
  background: var(--line);
}
.pane { display: flex; flex-direction: column; min-height: 0; overflow: hidden; background: var(--surface); }
.messages { grid-area: messages; }
.inspector { grid-area: inspector; }
.timeline { grid-area: timeline; }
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
  .panes { grid-template: "messages" minmax(0, 9fr) "inspector" minmax(0, 10fr) "timeline" minmax(0, 9fr) / 1fr; }
}

/* With too little room for three panes, one shows at a time. */
@media (max-width: 559px), (max-height: 559px) {
  .pane-switch { display: flex; }
  .panes { display: flex; }
  .pane { display: none; flex: 1; }
  [data-pane="Messages"] .messages, [data-pane="Model"] .inspector, [data-pane="Effects"] .timeline {
    display: flex;
  }
}

@media (max-width: 639px), ${BESIDE} {
  .roomy { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
}

@media print {
  .opener, .dock { display: none; }
}
`;
