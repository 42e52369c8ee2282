// Playwright only runs these tests. It drives no browser but its own builds, so each has another driver.
import { defineConfig } from '@playwright/test';

export default defineConfig<object, { engine: string }>({
  testMatch: '*.browsers.ts',
  outputDir: '../../test-results/browsers',
  globalSetup: '../server.ts',
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 10_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: ['firefox', 'webkit'].map((engine) => ({ name: engine, use: { engine } })),
});
