import { type SimulateOptions, type Simulation, simulate } from 'tea-core/testing';
import { EXHIBITS } from './catalogue.ts';
import { gallery } from './program.ts';
import type { Contents, Flags } from './site.ts';

export const SITE = 'https://example.test/tea/';

const contents: Contents = {
  files: Object.fromEntries(
    EXHIBITS.map(({ name }) => [name, ['main.ts', 'program.ts', 'brew/pot.ts']]),
  ),
  kettle: [],
  chapters: [
    { name: 'overview', title: 'Overview' },
    { name: 'guide', title: 'Guide' },
  ],
};

type Options = Partial<SimulateOptions<Flags>> & { readonly sampleApi?: string | null };

export function open(
  query = '',
  { sampleApi = '/sample-api', ...options }: Options = {},
): Simulation<unknown, unknown> {
  const url = SITE + query;
  return simulate(gallery, { ...options, url, flags: { href: url, contents, sampleApi } });
}
