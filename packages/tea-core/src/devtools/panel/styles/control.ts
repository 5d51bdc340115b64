export const CONTROL = `
.steered { padding: 5px 10px; border-top: 2px solid var(--warning-vivid); background: var(--warning-soft); color: var(--warning); font-weight: 560; }

.setting { display: flex; flex-wrap: wrap; align-items: center; gap: 6px; padding: 10px 10px 0; }
.setting-name { margin-right: 2px; color: var(--muted); }
.small, .segments, .control select { height: 26px; border: 1px solid var(--line); border-radius: 7px; background: var(--surface); color: var(--text); font: 540 12px var(--font); }
.control select { flex: 1 1 80px; max-width: 140px; padding: 0 4px; }
.small { flex: none; padding: 0 8px; }
.small:hover, .segments button:hover { background: var(--sunken); }
.small.primary { border-color: transparent; background: var(--accent); color: var(--on-accent); }
.segments { display: flex; flex: none; overflow: hidden; }
.segments button { padding: 0 11px; }
.segments button[aria-pressed="true"] { background: var(--warning-soft); color: var(--warning); font-weight: 680; box-shadow: inset 0 -2px; }
.segments button[aria-pressed="true"][data-mode="Run"] { background: var(--accent-soft); color: var(--accent); }

.group { padding: 14px 10px 0; outline: none; }
.control .scroller { padding-bottom: 10px; }
.group h3 { padding-bottom: 4px; }
.hint { color: var(--muted); font-size: 12px; }
.waiting { display: flex; flex-wrap: wrap; align-items: center; gap: 4px 8px; padding: 6px 0; border-top: 1px solid var(--sunken); }
.what { flex: 1 1 150px; }
.effect { overflow-wrap: anywhere; font: 12px / 1.4 var(--font-code); }
.waiting:not([data-state="running"]) .state { color: var(--warning); font-weight: 620; }
.actions { display: flex; gap: 4px; margin-left: auto; }

.answer { display: flex; flex: 1 1 100%; flex-wrap: wrap; align-items: center; gap: 6px; color: var(--muted); font-size: 12px; }
.answer .body, .answer .problem { flex: 1 1 100%; }
.answer .problem { color: var(--danger); }
.answer textarea, .answer input { padding: 4px 8px; border: 1px solid var(--line-strong); border-radius: 7px; background: var(--surface); color: var(--text); font: 12px / 1.4 var(--font-code); }
.answer textarea { display: block; width: 100%; margin-top: 2px; resize: vertical; }
.answer input { width: 52px; margin-left: 6px; }

.act { display: flex; align-items: baseline; justify-content: space-between; gap: 8px; padding: 2px 0; font-size: 12px; }
`;
