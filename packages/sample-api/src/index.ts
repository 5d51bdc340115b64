import type { IncomingMessage, ServerResponse } from 'node:http';

export const SAMPLE_API_PATH = '/sample-api';

export function sampleApi(): (request: IncomingMessage, response: ServerResponse, next: () => void) => void {
  return (_request, _response, next): void => next();
}
