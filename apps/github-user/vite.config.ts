import { appConfig } from '../../packages/tooling/src/vite/index.ts';

export default appConfig({ port: 5177, budget: 40 });
