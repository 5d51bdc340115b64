import { playwrightConfig } from '@tea-core/tooling/playwright';

export default playwrightConfig();
