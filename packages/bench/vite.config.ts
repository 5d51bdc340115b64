import { packageConfig } from '../tooling/src/vite/index.ts';

export default {
  ...packageConfig(),
  // An isolated page's clock counts in microseconds.
  preview: {
    headers: {
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp',
    },
  },
  build: { chunkSizeWarningLimit: 2000 },
};
