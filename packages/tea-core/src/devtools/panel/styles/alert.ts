export const ALERT = `
.fault {
  position: fixed;
  z-index: 2147483001;
  bottom: max(60px, var(--tea-debugger-bottom, 0px) + 12px);
  left: 12px;
  display: grid;
  grid-template-columns: 1fr auto;
  gap: 8px;
  width: min(560px, 100vw - 24px - var(--tea-debugger-right, 0px));
  max-height: 50dvh;
  padding: 10px 10px 12px 16px;
  overflow: auto;
  border: 1px solid var(--danger);
  border-radius: 12px;
  background: var(--surface);
  color: var(--text);
  font: 13px / 1.45 var(--font);
  overflow-wrap: anywhere;
  direction: ltr;
  box-shadow: 0 12px 32px -12px oklch(0 0 0 / 0.35);
}
.fault h2 { align-self: center; font: 620 14px var(--font); }
.fault p { grid-column: span 2; padding-right: 6px; }
.reason { color: var(--danger); font: 12.5px / 1.45 var(--font-code); white-space: pre-wrap; }
.detail, .aside { color: var(--muted); font-size: 12px; }
.detail code { display: block; margin-top: 2px; padding: 6px 8px; border-radius: 6px; background: var(--sunken); color: var(--text); font: 12px / 1.45 var(--font-code); }
`;
