import { mergeConfig } from 'vite';
import { appConfig } from '../../packages/tooling/src/vite/index.ts';
import { site } from './build/site.ts';

export default mergeConfig(appConfig({ port: 5170, budget: 48 }), {
  plugins: [site()],
  test: { include: ['build/*.test.ts'] },
  // Building the apps is meant to take most of the time.
  build: { reportCompressedSize: false, rolldownOptions: { checks: { bundlerTimings: false } } },
});
