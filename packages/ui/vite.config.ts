import { packageConfig } from '../tooling/src/vite/index.ts';

export default packageConfig();
