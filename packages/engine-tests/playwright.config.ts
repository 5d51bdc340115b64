// Playwright only runs the tests here. Their `page` is a stand-in that drives another browser.
export default {
  // Its `paths` give the drawing cases the fixtures in src, in place of those for Chromium.
  tsconfig: './tsconfig.json',
  projects: ['firefox', 'webkit'].map((engine) => ({
    name: engine,
    use: { engine },
    testDir: '..',
    testMatch: ['library-tests/e2e/drawing/*.spec.ts', 'engine-tests/tours/*.spec.ts'],
    workers: 1,
  })),
  grepInvert: /@chromium/,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  retries: 0,
  timeout: 90_000,
  expect: { timeout: 30_000 },
  reporter: [['list'], ['./src/failures-last.ts']],
};
