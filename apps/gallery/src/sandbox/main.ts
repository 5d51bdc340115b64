// The page inside a lesson's frame. It runs each script that the gallery sends it.
import { mount } from 'tea-core/devtools';
import type { ViewProgram } from 'tea-core/html';
import { describe, evaluate } from './evaluate.ts';
import { standInForGeolocation } from './location.ts';
import { fetchWith } from './network.ts';
import type { FromFrame, Run, ToFrame } from './protocol.ts';
import './style.css';

const post = (message: FromFrame): void => parent.postMessage(message, '*');

/** What outlives a script. The debugger keeps the model here, as it does across a save in Vite. */
const data = {};

let currentRun = 0;
let lastReport = '';

/** A view or a timer may throw many times a second, so a repeat is not reported. */
function report(error: unknown, run = currentRun): void {
  const message: FromFrame = { type: 'Threw', run, ...describe(error) };
  if (JSON.stringify(message) !== lastReport) post(message);
  lastReport = JSON.stringify(message);
}

function isProgram(value: unknown): value is ViewProgram<unknown, unknown, unknown> {
  const { init, update, view } = Object(value);
  return [init, update, view].every((part) => typeof part === 'function');
}

function start({ run, script, flags, hue, sampleApi }: Run): void {
  currentRun = run;
  document.documentElement.style.setProperty('--hue', String(hue));
  window.fetch = fetchWith(sampleApi);

  try {
    const { program } = evaluate(script);
    if (!isProgram(program)) {
      throw new Error('The code must end with: export const program = { init, update, view };');
    }
    mount(program, {
      node: document.querySelector('#program'),
      flags,
      hot: { data, on: () => {} },
      onError: (error) => report(error, run),
      testImport: { name: 'program', from: './lesson.ts' },
      historyLimit: 2000,
      freeze: true,
    });
  } catch (error) {
    report(error);
  }
  post({ type: 'Started', run });
}

function listen(): void {
  const locate = standInForGeolocation((isWanted) => post({ type: 'WantsPosition', isWanted }));

  addEventListener('message', ({ source, data: message }: MessageEvent<ToFrame>) => {
    if (source !== parent) return;
    if (message.type === 'Run') start(message);
    if (message.type === 'Position') locate(message.reading);
  });
  addEventListener('error', (event) => {
    event.preventDefault();
    report(event.error ?? event.message);
  });
  addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    report(event.reason);
  });
  post({ type: 'Ready' });
}

// Any site could open this page with no sandbox and send it a script, which would then have this
// site's storage. Only in a sandbox is the origin "null".
if (window.origin === 'null') listen();
else document.body.textContent = 'This page works only inside a lesson of the gallery.';
