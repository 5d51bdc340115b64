import { appConfig } from '../../packages/tooling/src/vite/index.ts';

export default appConfig({ port: 5175, budget: 62, offline: import.meta.dirname });
