export const CONTROLS = `
.icon {
  flex: none;
  width: 16px;
  height: 16px;
  fill: none;
  stroke: currentColor;
  stroke-width: 1.9;
  stroke-linecap: round;
  stroke-linejoin: round;
}

.button {
  position: relative;
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 5px;
  height: 28px;
  padding: 0 7px;
  border-radius: 7px;
  color: var(--muted);
  font-weight: 540;
  white-space: nowrap;
  cursor: pointer;
}
.button:hover { background: var(--line); color: var(--text); }
.button[aria-disabled="true"] { background: none; color: var(--muted); opacity: 0.4; cursor: default; }
.square { width: 28px; padding: 0; }

.toolbar, .scrubber { display: flex; flex: none; align-items: center; gap: 2px; padding: 6px 8px 0 10px; }
.scrubber { padding: 4px 12px 7px 10px; }

.mark {
  display: grid;
  flex: none;
  place-items: center;
  width: 24px;
  height: 24px;
  border-radius: 7px;
  background: var(--accent);
  color: var(--on-accent);
}
.where { flex: 1; margin-left: 8px; overflow: hidden; color: var(--muted); text-overflow: ellipsis; white-space: nowrap; }
.where strong { margin-right: 3px; color: var(--state); font-weight: 620; }
.where strong::before {
  content: "";
  display: inline-block;
  width: 7px;
  height: 7px;
  margin: 0 5px 1px 0;
  border-radius: 50%;
  background: currentColor;
}

.transport {
  width: 90px;
  margin-right: 4px;
  border: 1px solid var(--line);
  background: var(--surface);
  color: var(--text);
}
.dock:not([data-viewing="Present"]) .transport {
  border-color: transparent;
  background: var(--accent);
  color: var(--on-accent);
  outline-offset: 1px;
}
.position { flex: none; color: var(--muted); font-size: 12px; white-space: nowrap; }

[type="range"] {
  flex: 1;
  height: 24px;
  margin: 0 8px 0 4px;
  border-radius: 6px;
  background: linear-gradient(to right, var(--fill) calc(7px + (100% - 14px) * var(--done)), var(--line) 0)
    center / 100% 4px no-repeat;
  appearance: none;
  cursor: pointer;
}
[type="range"]::-webkit-slider-thumb {
  width: 14px;
  height: 14px;
  border: 3px solid var(--fill);
  border-radius: 50%;
  background: var(--surface);
  appearance: none;
}
[type="range"]::-moz-range-thumb {
  width: 8px;
  height: 8px;
  border: 3px solid var(--fill);
  border-radius: 50%;
  background: var(--surface);
}

.filter {
  flex: 1;
  height: 26px;
  padding: 0 8px;
  border: 1px solid var(--line-strong);
  border-radius: 7px;
  background: var(--surface);
}
.filter::placeholder { color: var(--muted); }
.toggle { display: flex; flex: none; align-items: center; gap: 5px; min-height: 24px; color: var(--muted); font-size: 12px; cursor: pointer; }
.link { color: var(--accent); text-decoration: underline; text-underline-offset: 2px; }
.empty { padding: 10px; color: var(--muted); }

.notice { display: flex; align-items: center; gap: 8px; margin: 0 10px 7px; padding: 2px 2px 2px 10px; border-radius: 8px; }
.notice p { flex: 1; padding: 3px 0; overflow-wrap: anywhere; }
.notice.good { background: var(--good-soft); color: var(--good); }
.notice.warning { background: var(--warning-soft); color: var(--warning); }
.notice.danger { background: var(--danger-soft); color: var(--danger); }

.pane-switch { flex: none; padding: 0 10px; }
.pane-switch button { flex: 1; height: 28px; border-bottom: 2px solid transparent; color: var(--muted); font-weight: 560; }
.pane-switch [aria-pressed="true"] { border-color: var(--accent); color: var(--text); }

@media (forced-colors: active) {
  [type="range"] { appearance: auto; }
  .pane-switch [aria-pressed="true"], .message[aria-selected="true"] { text-decoration: underline; }
  .marble, .bar { forced-color-adjust: none; }
}
`;
