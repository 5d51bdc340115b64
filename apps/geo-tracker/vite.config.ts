import { appConfig } from '../../packages/tooling/src/vite/index.ts';

export default appConfig({ port: 5174, budget: 58, offline: import.meta.dirname });
