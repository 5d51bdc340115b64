export { type DebuggerOptions, hydrate, mount } from './mount.ts';
