// The two scripts that run apart from the gallery's page: in a lesson's frame, and in a worker.
import { build, type Rolldown } from 'vite';
import { packageConfig } from '../../../packages/tooling/src/vite/index.ts';
import { pathIn } from './apps.ts';

async function bundle(entry: string): Promise<{ script: string; style: string }> {
  const result = await build({
    configFile: false,
    root: pathIn('gallery'),
    logLevel: 'warn',
    resolve: packageConfig().resolve,
    build: {
      write: false,
      cssCodeSplit: false,
      modulePreload: false,
      assetsInlineLimit: Number.POSITIVE_INFINITY,
      chunkSizeWarningLimit: Number.POSITIVE_INFINITY,
      reportCompressedSize: false,
      rolldownOptions: {
        input: pathIn('gallery', entry),
        output: { format: 'iife' },
        checks: { bundlerTimings: false },
      },
    },
  });
  const files: Rolldown.RolldownOutput['output'][number][] = [result]
    .flat()
    .flatMap((one) => ('output' in one ? one.output : []));

  return {
    script: files.map((file) => (file.type === 'chunk' ? file.code : '')).join(''),
    style: files.map((file) => (file.type === 'asset' ? file.source : '')).join(''),
  };
}

export const workerScript = async (): Promise<string> =>
  (await bundle('src/editor/worker.ts')).script;

/**
 * A sandboxed frame has no origin, so a plain file server would refuse it modules and fonts. This
 * page holds all that it needs.
 */
export async function sandboxPage(): Promise<string> {
  const { script, style } = await bundle('src/sandbox/main.ts');
  // Either of these would end or upset the script element. In a string, `\x3C` is still `<`.
  const inline = script.replace(/<(?=\/script|\/head|!--)/gi, '\\x3C');

  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>A lesson</title>
<style>${style}</style>
</head>
<body><div id="program"></div><script>${inline}</script></body>
</html>`;
}
