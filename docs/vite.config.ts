import { packageConfig } from '../packages/tooling/src/vite/index.ts';

const config = packageConfig();

export default { ...config, test: { ...config.test, include: ['checks/*.test.ts'] } };
