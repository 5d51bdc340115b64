import { playwrightConfig } from '@tea-core/tooling/playwright';

const config = playwrightConfig();

// The script with which Playwright blocks service workers throws in a sandboxed frame.
export default { ...config, use: { ...config.use, serviceWorkers: 'allow' } };
