/** Sizes are in pixels, since the page decides what a rem is. Each text colour has 4.5:1 on each surface. */
export const TOKENS = `
:host {
  all: initial;
  color-scheme: light dark;

  --page: light-dark(oklch(0.975 0.006 85), oklch(0.18 0.008 260));
  --surface: light-dark(oklch(1 0 0), oklch(0.225 0.01 260));
  --sunken: light-dark(oklch(0.955 0.007 85), oklch(0.275 0.011 260));
  --line: light-dark(oklch(0.905 0.008 85), oklch(0.32 0.012 260));
  --line-strong: light-dark(oklch(0.66 0.012 85), oklch(0.54 0.014 260));
  --text: light-dark(oklch(0.24 0.012 260), oklch(0.95 0.005 85));
  --muted: light-dark(oklch(0.48 0.014 260), oklch(0.74 0.012 260));

  --accent: light-dark(oklch(0.48 0.135 285), oklch(0.8 0.12 285));
  --on-accent: light-dark(oklch(1 0 0), oklch(0.19 0.03 285));
  --accent-soft: light-dark(oklch(0.955 0.025 285), oklch(0.29 0.04 285));
  --good: light-dark(oklch(0.48 0.12 150), oklch(0.8 0.14 150));
  --good-soft: light-dark(oklch(0.96 0.03 150), oklch(0.28 0.04 150));
  --warning: light-dark(oklch(0.5 0.105 70), oklch(0.84 0.12 80));
  --warning-soft: light-dark(oklch(0.965 0.04 90), oklch(0.29 0.04 80));
  --warning-vivid: light-dark(oklch(0.76 0.15 75), oklch(0.8 0.14 80));
  --danger: light-dark(oklch(0.5 0.18 25), oklch(0.78 0.12 25));
  --danger-soft: light-dark(oklch(0.965 0.017 25), oklch(0.28 0.045 25));
  --blue: light-dark(oklch(0.48 0.135 250), oklch(0.8 0.11 245));

  --font: "Inter Variable", system-ui, sans-serif;
  --font-code: ui-monospace, "SF Mono", "Cascadia Code", Menlo, "DejaVu Sans Mono", monospace;
}

[data-kind] {
  --ink: light-dark(oklch(0.48 0.135 var(--hue)), oklch(0.8 0.12 var(--hue)));
  --paint: light-dark(oklch(0.63 0.15 var(--hue)), oklch(0.73 0.14 var(--hue)));
  --wash: light-dark(oklch(0.955 0.025 var(--hue)), oklch(0.29 0.04 var(--hue)));
}
[data-kind="Task"] { --hue: 255; }
[data-kind="Cmd"] { --hue: 330; }
[data-kind="Sub"] { --hue: 170; }
[data-kind="view"] { --paint: var(--text); }
[data-kind="none"] { --paint: var(--line-strong); }

*, ::before, ::after { box-sizing: border-box; min-width: 0; margin: 0; }
[hidden] { display: none !important; }
ul { padding: 0; list-style: none; }
h3 { font: inherit; font-weight: 620; }
button, input { color: inherit; font: inherit; accent-color: var(--accent); }
button { padding: 0; border: 0; background: none; cursor: pointer; }
:focus-visible, label:has([type="file"]:focus-visible) {
  outline: 2px solid var(--accent);
  outline-offset: -2px;
}

.unseen {
  position: absolute;
  width: 1px;
  height: 1px;
  overflow: hidden;
  clip-path: inset(50%);
  white-space: nowrap;
}
`;
