import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { Server } from 'node:net';
import { join } from 'node:path';
import { type Plugin, type PreviewServer, preview } from 'vite';

/** Starts a server on a free port, and gives the port. */
export async function listen(server: Server, host = '127.0.0.1'): Promise<number> {
  await once(server.listen(0, host), 'listening');
  return Object(server.address()).port;
}

export interface DeadEnd {
  readonly port: number;
  /** The addresses that were asked for. */
  readonly refused: readonly string[];
  close(): void;
}

/** A proxy that passes nothing on. It keeps the browsers from reaching any other machine. */
export async function startDeadEnd(): Promise<DeadEnd> {
  const refused: string[] = [];
  const server = createServer((request, response) => {
    refused.push(request.url ?? '');
    response.writeHead(403).end();
  });
  server.on('connect', (request, socket) => {
    refused.push(request.url ?? '');
    socket.on('error', () => {}).end('HTTP/1.1 403 Forbidden\r\n\r\n');
  });
  return { port: await listen(server), refused, close: () => server.close().closeAllConnections() };
}

/** WebDriver tells nothing of a page's errors, so each page lists its own. */
function listProblems(): void {
  const problems: string[] = [];
  Object.assign(window, { problemsOfThisPage: problems });
  addEventListener('error', ({ message }) => problems.push(`Page error: ${message}`));
  addEventListener('unhandledrejection', ({ reason }) => problems.push(`Page error: ${reason}`));
  const { error } = console;
  console.error = (...parts) => {
    problems.push(`Console error: ${parts.join(' ')}`);
    error(...parts);
  };
}

const withProblemList = (root: string): Plugin => ({
  name: 'list-problems',
  configurePreviewServer({ middlewares }) {
    middlewares.use(async (request, response, next) => {
      if (!/^\/(index\.html)?(\?|$)/.test(request.url ?? '')) return next();
      const html = await readFile(join(root, 'dist/index.html'), 'utf8');
      response.setHeader('content-type', 'text/html; charset=utf-8');
      response.end(html.replace('<head>', `<head><script>(${listProblems})()</script>`));
    });
  },
});

/** Serves a package's production build, with the sample API if it is an app. */
export const serveBuild = (root: string): Promise<PreviewServer> =>
  preview({
    root,
    logLevel: 'warn',
    plugins: [withProblemList(root)],
    preview: { host: '127.0.0.1', port: 0 },
  });
