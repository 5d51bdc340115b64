import { packageConfig } from '../tooling/src/vite/index.ts';

export default {
  ...packageConfig(),
  // StrictMode repeats effects only in React's development build.
  define: { 'process.env.NODE_ENV': '"development"' },
  build: { minify: false, chunkSizeWarningLimit: 2000 },
};
