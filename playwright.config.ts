import { defineConfig } from '@playwright/test';
import { BROWSER_ARGS, findBrowser } from './scripts/browser.mjs';

// Workers evaluate this file again; through the environment they inherit what the runner settled.
process.env.CHROME_PATH = await findBrowser();
process.env.E2E_RUN ??= String(process.pid);

const isOnGoogle = Boolean(process.env.GOOGLE_MAPS_API_KEY);
/** The offline map needs no WebGL, and fewer processes pass each frame along more cheaply. */
const LEAN_ARGS = ['--disable-gpu', '--in-process-gpu', '--disable-site-isolation-trials'];

const offlineProjects = [
  { name: 'current', use: { profile: 'current' } },
  // It differs only in the events of a marker that Google drags, and in having a DrawingManager.
  {
    name: 'legacy',
    use: { profile: 'legacy' },
    testMatch: /(offline-\w+|drawing-manager[\w-]*|edit-(guest|renderings|vertices))\.spec\.ts$/,
    grep: /@profiles/,
  },
  { name: 'contrary', use: { profile: 'contrary' }, grep: /@profiles/ },
  // Without a map ID, handles are plain elements.
  {
    name: 'elements',
    use: { profile: 'current', hasMapId: false },
    testMatch: /\/edit(or)?-[^/]*$/,
    grep: /@profiles/,
    grepInvert: /@markers/,
  },
];
// It takes the place of the offline project of its name, which is the one that `npm test` runs.
const googleProject = { name: 'current', grepInvert: /@offline/ };

export default defineConfig<object, { profile: string; hasMapId: boolean }>({
  testDir: 'e2e',
  // Each run has its own folder and port, so that several can share a checkout.
  outputDir: `test-results/run-${process.env.E2E_RUN}`,
  globalSetup: './e2e/server.ts',
  fullyParallel: true,
  // Tests spend some of their time waiting for frames, so two cores keep three workers busy.
  workers: 3,
  timeout: 60_000,
  forbidOnly: Boolean(process.env.CI),
  reporter: process.env.CI ? 'dot' : 'list',
  use: {
    baseURL: process.env.E2E_URL,
    viewport: { width: 800, height: 600 },
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: process.env.CHROME_PATH,
      args: [...BROWSER_ARGS, ...(isOnGoogle ? [] : LEAN_ARGS)],
    },
  },
  projects: isOnGoogle ? [googleProject] : offlineProjects,
});
