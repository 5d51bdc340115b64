export const LISTS = `
.label, .payload, .value, .key, .sender > * { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.number { flex: none; color: var(--muted); font-size: 11px; font-weight: 400; }

.marble { flex: none; width: 9px; height: 9px; border-radius: 50%; background: var(--paint); }
.marble.many {
  box-shadow: -1.5px 0 var(--surface), -3.5px 0 color-mix(in oklab, var(--paint) 55%, var(--surface));
}

.message { position: absolute; inset-inline: 0; display: flex; align-items: center; gap: 7px; padding: 0 10px 0 6px; cursor: pointer; }
.message .number { min-width: 24px; text-align: right; }
.message .label { font-weight: 540; }
.message:hover, [role="treeitem"]:hover { background: var(--sunken); }
.message[aria-selected="true"] { background: var(--accent-soft); box-shadow: inset 2px 0 var(--accent); }
.later .label { color: var(--muted); font-weight: 400; }
.later .marble { opacity: 0.4; }
.times { flex: none; padding: 0 6px; border: 1px solid var(--line); border-radius: 9px; color: var(--muted); font-size: 11px; }
.payload { flex: 1 1 0; color: var(--muted); font: 11px var(--font-code); }
.bound { flex: none; margin-top: auto; padding: 2px 10px 3px; border-top: 1px solid var(--sunken); color: var(--muted); font-size: 11px; }

.inspector .pane-head { display: grid; grid-template-columns: 1fr auto; gap: 0 10px; padding-top: 2px; }
.inspector h3 { display: flex; align-items: center; gap: 7px; }
.sender { display: flex; grid-area: 2 / span 2; gap: 0.3em; color: var(--muted); font-size: 11.5px; }
.inspector .pane-head, .messages .pane-head { border-bottom: 1px solid var(--sunken); }

.node {
  position: relative;
  display: flex;
  align-items: center;
  gap: 7px;
  height: 22px;
  padding: 0 10px 0 calc(24px + 14px * var(--level, 0));
  font: 12px var(--font-code);
}
.node[aria-expanded] { cursor: pointer; }
.node[aria-expanded]::before {
  content: "";
  position: absolute;
  left: calc(11px + 14px * var(--level));
  width: 6px;
  height: 6px;
  border: solid var(--muted);
  border-width: 0 1.5px 1.5px 0;
  rotate: -45deg;
}
.node[aria-expanded="true"]::before { margin-top: -3px; rotate: 45deg; }
.node.marked { box-shadow: inset 2px 0 var(--warning-vivid); }
.node.marked:not([aria-expanded="true"]) { background: var(--warning-soft); }
:focus-visible > .node[aria-selected="true"] { background: var(--accent-soft); }
.change { padding-left: 10px; }
.key { flex: none; max-width: 60%; }
.key:not(.root, .range)::after { content: ":"; color: var(--muted); }
.key.root { font: 620 12px var(--font); }
.key.range, .value, .arrow { color: var(--muted); }
.arrow { flex: none; }
del.value { flex-shrink: 3; text-decoration-color: var(--line-strong); }
.value[data-type="string"] { color: var(--good); }
.value[data-type="number"], .value[data-type="bigint"] { color: var(--blue); }
.value[data-type="boolean"] { color: var(--accent); }
.tag { flex: none; color: var(--warning); font: 560 11px var(--font); }
`;
