import { defaultClientConditions } from 'vite';
import solid from 'vite-plugin-solid';

export default {
  plugins: [solid({ include: '**/solid.tsx' })],
  // The apps' preset takes RxJS's ES2015 build, whose classes redux-observable cannot extend.
  resolve: { conditions: ['tea-core-source', ...defaultClientConditions] },
  // An isolated page's clock counts in microseconds.
  preview: {
    headers: {
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp',
    },
  },
  build: { chunkSizeWarningLimit: 2000 },
};
