export { follow, init, subscriptions, update } from './update.ts';
export { title, view } from './view.ts';
