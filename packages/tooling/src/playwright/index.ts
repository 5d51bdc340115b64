export { expect } from '@playwright/test';
export { expectAccessible } from './accessibility.ts';
export { playwrightConfig } from './config.ts';
export { FAULTS, type Fault, type StandIn, standIn } from './faults.ts';
export { test } from './fixtures.ts';
export { heapSize, median, report } from './measure.ts';
export { offlineTest } from './offline.ts';
export { downloadOf, setHidden } from './page.ts';
export { saveScreenshot, takePictures } from './pictures.ts';
