import teaCore from 'tea-core/vite';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [teaCore()],
  // On a busy machine, explore can take longer than the five seconds that a test has by default.
  test: { testTimeout: 60_000 },
});
