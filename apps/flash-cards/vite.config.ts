import { appConfig } from '../../packages/tooling/src/vite/index.ts';

export default {
  ...appConfig({ port: 5175, budget: 62, offline: import.meta.dirname }),
  // Vite does not look into workers. Finding their libraries later, it would reload the page.
  optimizeDeps: { entries: ['index.html', 'src/**/worker.ts'] },
};
