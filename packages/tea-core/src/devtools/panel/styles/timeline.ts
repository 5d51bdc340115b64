export const TIMELINE = `
.timeline { container-type: inline-size; }
.timeline .pane-head { justify-content: space-between; padding-bottom: 0; }
.legend { display: flex; gap: 10px; color: var(--muted); font-size: 11px; --paint: var(--line-strong); }
.legend li { display: flex; align-items: center; gap: 5px; }
.legend .bar { position: relative; left: 0; width: 13px; }
@container (max-width: 380px) {
  .timeline h3 { display: none; }
}

/* Every place along a track is a number of columns. */
.diagram {
  position: relative;
  min-height: 100%;
  --names: clamp(128px, 40cqw, 210px);
  --column: calc((100cqw - var(--names) - 22px) / var(--columns));
}
.diagram::before {
  content: "";
  position: absolute;
  inset: 2px auto 0 calc(var(--names) + var(--cursor) * var(--column));
  width: var(--column);
  border-radius: 6px 6px 0 0;
  background: var(--accent-soft);
}
.diagram .empty { position: relative; }

.lane { position: relative; display: flex; align-items: center; padding: 2px 0; border-top: 1px solid var(--sunken); }
.axis { padding: 3px 0; border: 0; color: var(--muted); font-size: 11px; }
.lane-name { flex: none; width: var(--names); padding: 0 8px 0 10px; line-height: 1.25; }
.lane-name p { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.lane-name .label { font-size: 12px; font-weight: 560; }
.kind { padding: 0 4px; border-radius: 4px; background: var(--wash); color: var(--ink); font-size: 10.5px; font-weight: 620; }
.story { color: var(--muted); font-size: 11px; }
.tracks, .axis .track { flex: 1; }
.track { position: relative; height: 16px; }
.axis .track { background: linear-gradient(var(--line) 0 0) left center / calc(100% - 22px) 1px no-repeat; }

.spot {
  position: absolute;
  left: calc(var(--at) * var(--column));
  display: grid;
  place-items: center;
  width: var(--column);
  height: 16px;
  cursor: pointer;
}

.bar {
  position: absolute;
  left: calc((var(--at) + 0.5) * var(--column));
  width: calc(var(--length) * var(--column));
  min-width: 7px;
  height: 16px;
  background: linear-gradient(var(--paint) 0 0) center / 100% 2px no-repeat;
  outline-offset: 2px;
}
.bar:hover { background-size: 100% 4px; }
.bar .marble {
  position: absolute;
  top: 3px;
  left: calc(var(--at) * var(--column) - 5px);
  width: 10px;
  height: 10px;
}
/* A ring where it starts. */
.bar[data-begins="true"]::before {
  content: "";
  position: absolute;
  top: 4px;
  left: -4px;
  width: 8px;
  height: 8px;
  border: 2px solid var(--paint);
  border-radius: 50%;
  background: var(--surface);
}
.bar::after { content: ""; position: absolute; top: 2px; left: 100%; width: 12px; height: 12px; }
.bar[data-status="running"]::after {
  margin-left: -4px;
  background: var(--paint);
  clip-path: polygon(0 15%, 60% 50%, 0 85%);
}
.bar[data-status="ended"]::after { width: 2px; border-radius: 1px; background: var(--paint); }
.bar[data-status="ended"]:has(.marble)::after { margin-left: 6px; }
.bar[data-status="failed"] { --paint: var(--danger); }
.bar[data-status="failed"] .marble { display: none; }
.bar[data-status="failed"]::after {
  margin-left: -6px;
  background:
    linear-gradient(var(--paint) 0 0) center / 100% 2px no-repeat,
    linear-gradient(var(--paint) 0 0) center / 2px 100% no-repeat;
  rotate: 45deg;
}
.bar[data-status="cancelled"] {
  background-image: repeating-linear-gradient(to right, var(--paint) 0 3px, transparent 0 6px);
}
.bar[data-status="cancelled"]::after { width: 2px; border-radius: 1px; background: var(--muted); rotate: 30deg; }
.legend .bar { margin-right: 4px; }
`;
