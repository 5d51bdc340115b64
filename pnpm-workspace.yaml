packages:
  - apps/*
  - packages/*
  - examples/*
  - docs

catalog:
  "@axe-core/playwright": ^4.14.1
  "@playwright/test": ~1.66.1
  "@types/node": ^20.19.0
  fast-check: ^4.3.0
  rxjs: ^7.8.2
  typescript: ~7.1.2
  valibot: ^1.6.0
  vite: ~8.4.4
  vitest: ~4.1.12

ignoredBuiltDependencies:
  - inferno
