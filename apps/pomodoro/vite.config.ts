import { appConfig } from '../../packages/tooling/src/vite/index.ts';

export default appConfig({ port: 5173, budget: 36, offline: import.meta.dirname });
