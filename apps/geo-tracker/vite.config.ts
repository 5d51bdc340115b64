import { appConfig } from '../../packages/tooling/src/vite/index.ts';

export default appConfig({ port: 5174, budget: 52, offline: import.meta.dirname });
