// Apart from vite.config.ts, whose Solid plugin would have the tests run in jsdom.
export default { test: { include: ['bench/*.test.ts'] } };
