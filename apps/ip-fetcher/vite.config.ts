import { appConfig } from '../../packages/tooling/src/vite/index.ts';

export default appConfig({ port: 5176, budget: 27 });
