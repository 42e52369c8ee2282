// Takes the README's picture of the demo, on the offline map: `node scripts/screenshot.mjs`.
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { createServer } from 'vite';
import { BROWSER_ARGS, findBrowser } from './browser.mjs';
import { ROOT } from './run.mjs';

const path = join(ROOT, 'docs/images/demo.png');

// An empty key wins over one in .env.local.
process.env.GOOGLE_MAPS_API_KEY = '';
const server = await createServer({
  configFile: join(ROOT, 'vite.config.ts'),
  server: { watch: null },
  logLevel: 'error',
});
const browser = await chromium.launch({ executablePath: await findBrowser(), args: BROWSER_ARGS });
try {
  await server.listen();
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, deviceScaleFactor: 1.25 });
  await page.goto(server.resolvedUrls.local[0]);
  await page.locator('[data-anchor-visual=rotate]').waitFor();
  await page.waitForFunction(() => window.offlineMaps.isSettled());
  await page.screenshot({ path });
  console.log(`Wrote ${path}`);
} finally {
  await browser.close();
  await server.close();
}
