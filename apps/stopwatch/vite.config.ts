import { appConfig } from '../../packages/tooling/src/vite/index.ts';

export default appConfig({ port: 5172, budget: 35.5, offline: import.meta.dirname });
