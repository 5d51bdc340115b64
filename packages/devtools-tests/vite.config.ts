import { appConfig } from '../tooling/src/vite/index.ts';

export default appConfig({ port: 5169, budget: 40 });
