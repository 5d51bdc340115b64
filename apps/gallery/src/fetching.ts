// Fetching the site's own files, and showing how that goes.
import { explainHttpError, loadingState, REQUEST_TIMEOUT, requestFailure } from '@tea-core/ui';
import { Http, type HttpError, type RemoteData, type Schema, type Task } from 'tea-core';
import type { Html } from 'tea-core/html';

export type Fetched<A> = RemoteData<A, HttpError>;

export type AskedAgain = { readonly type: 'AskedAgain' };

export const fetchFile = <A>(url: string, schema: Schema<A>): Task<A, HttpError> =>
  Http.get({ url, schema, timeout: REQUEST_TIMEOUT });

export const failureView = (error: HttpError): Html<AskedAgain> =>
  requestFailure(explainHttpError(error, 'The gallery'), {
    tryAgain: { type: 'AskedAgain' },
    useSample: null,
  });

export function fetchedView<A>(
  data: Fetched<A>,
  show: (value: A) => Html<never>,
): Html<AskedAgain> {
  switch (data.type) {
    case 'NotAsked':
    case 'Loading':
      return loadingState('Loading…');
    case 'Failure':
      return failureView(data.error);
    case 'Success':
      return show(data.value);
  }
}
