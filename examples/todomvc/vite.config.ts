import { appConfig } from '../../packages/tooling/src/vite/index.ts';

export default appConfig({ port: 5168, budget: 26 });
