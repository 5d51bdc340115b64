import { mergeConfig } from 'vite';
import { appConfig } from '../../packages/tooling/src/vite/index.ts';
import { site } from './build/site.ts';

export default mergeConfig(appConfig({ port: 5170, budget: 32 }), {
  plugins: [site()],
  // Building the apps is meant to take most of the time.
  build: { reportCompressedSize: false, rolldownOptions: { checks: { bundlerTimings: false } } },
});
