// Asks TypeScript, which runs in a worker, for the mistakes in a lesson.

import { CHECKER_PATH } from '../paths.ts';
import type { Mistake } from '../playground/code.ts';

let worker: Worker | undefined;

export const checkTypes = (source: string): Promise<readonly Mistake[]> =>
  new Promise((resolve, reject) => {
    worker ??= new Worker(CHECKER_PATH);
    worker.onerror = (event) => {
      event.preventDefault();
      worker?.terminate();
      worker = undefined;
      reject(new Error(event.message));
    };

    // Each question has a channel of its own for its answer.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => {
      port1.close();
      resolve(data);
    };
    worker.postMessage(source, [port2]);
  });
