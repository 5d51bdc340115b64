// An empty page on which tests write programs of their own.
import * as React from 'react';
import { createRoot } from 'react-dom/client';
import * as rx from 'rxjs';
import * as tea from 'tea-core';
import * as h from 'tea-core/html';
import { useProgram } from 'tea-core/react';
import * as v from 'valibot';

const node = document.querySelector('#app');
const frame = (): Promise<number> => new Promise(requestAnimationFrame);

/** Mounts a program whose model is its last message, unless `more` says otherwise. */
function show(
  first: unknown,
  view: (model: unknown) => h.Html<unknown>,
  more: Partial<h.ViewProgram<unknown, unknown>> = {},
): tea.App<unknown, unknown> {
  const program: h.ViewProgram<unknown, unknown> = {
    init: () => [first, tea.Cmd.none],
    update: (msg) => [msg, tea.Cmd.none],
    view,
    ...more,
  };
  const app = h.mount(program, { node });
  Object.assign(window, { app });
  return app;
}

/** Gives the program of `show` a new model, and waits until it is drawn. */
function redraw(model: unknown): Promise<number> {
  Reflect.get(window, 'app').dispatch(model);
  return frame();
}

/** Waits until something has come about. */
async function until(isSo: () => unknown): Promise<void> {
  while (!isSo()) await frame();
}

const find = (selector: string): Element | null => document.querySelector(selector);

const resultOf = (task: tea.Task<unknown, unknown>): Promise<unknown> =>
  new Promise((resolve) => {
    tea.run({
      init: () => [null, tea.Task.attempt(task, resolve)],
      update: (_: unknown) => [null, tea.Cmd.none],
    });
  });

Object.assign(window, {
  tea,
  h,
  rx,
  v,
  React,
  createRoot,
  useProgram,
  node,
  app: null,
  frame,
  show,
  redraw,
  until,
  find,
  resultOf,
});
