export { type DebuggerOptions, mount } from './mount.ts';
