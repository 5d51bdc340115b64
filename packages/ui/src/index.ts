export { checkbox, choice, field, pushButton } from './controls.ts';
export { toCsv } from './csv.ts';
export { explainHttpError, explainStorageError, REQUEST_TIMEOUT } from './explanations.ts';
export { type Explanation, emptyState, loadingState, notice, readout } from './feedback.ts';
export { icon } from './icon.ts';
export * as Icons from './icons.ts';
export { startOffline } from './offline/index.ts';
export { page, panel } from './page.ts';
export { question } from './question.ts';
export {
  readSourceFlags,
  rememberSource,
  requestFailure,
  type Source,
  type SourceFlags,
  sampleBanner,
} from './sample-data.ts';
export { withStorageNotices } from './storage-notices/index.ts';
export * as Synced from './synced.ts';
