import { type SimulateOptions, simulate } from 'tea-core/testing';
import type { Flags } from './clocks/clocks.ts';
import { stopwatch } from './program.ts';

export const flags: Flags = {
  locale: 'en-GB',
  zone: 'UTC',
  zones: ['Europe/Lisbon', 'America/Santiago'],
};

export const open = (options?: Partial<SimulateOptions<Flags>>) =>
  simulate(stopwatch, { flags, ...options });
