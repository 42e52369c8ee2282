// The browser's part of check-package.mjs. It drives the pages with the installed package's own testing entry.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { build, createServer, preview } from 'vite';
import { BROWSER_ARGS, findBrowser } from './browser.mjs';

const TRIANGLE = [
  { lat: 59.915, lng: 10.75 },
  { lat: 59.915, lng: 10.755 },
  { lat: 59.913, lng: 10.752 },
];
const TARGET = { lat: 59.9125, lng: 10.754 };
/** Degrees: about a pixel at the pages' zoom. */
const TOLERANCE = 2e-5;

async function startVite(root, command) {
  const address = { host: '127.0.0.1', port: 0 };
  const config = { root, configFile: false, logLevel: 'error', server: address, preview: address };
  if (command === 'serve') return (await createServer(config)).listen();
  await build(config);
  return preview(config);
}

async function drawAndEdit(page, url, { installOfflineMaps, drawAt, dragAnchor }) {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await installOfflineMaps(page);
  await page.goto(url);
  await page.getByRole('button', { name: 'Draw a shape', pressed: true }).waitFor();
  await drawAt(page, TRIANGLE);
  await dragAnchor(page, 'vertex-0-0-2', TARGET);
  const edited = await page.evaluate(() => window.edited);
  assert.deepEqual(errors, [], `${url} threw.`);
  assert.equal(edited?.length, TRIANGLE.length, `${url} reported no edited triangle.`);
  [...TRIANGLE.slice(0, 2), TARGET].forEach(({ lat, lng }, index) => {
    const miss = Math.hypot(edited[index].lat - lat, edited[index].lng - lng);
    assert(miss < TOLERANCE, `On ${url}, vertex ${index} is ${miss}° from where it was put.`);
  });
}

/** `command` is Vite's: `build` or `serve`. */
export async function checkInBrowser(project, command) {
  const { resolve } = createRequire(join(project, 'package.json'));
  const helpers = await import(pathToFileURL(resolve('gmaps-shape-editor/testing')));
  // Vite serves the public folder untouched.
  cpSync(resolve('gmaps-shape-editor/global.js'), join(project, 'public/global.js'));
  cpSync(join(project, 'script-tag.html'), join(project, 'public/script-tag.html'));
  const server = await startVite(project, command);
  let browser;
  try {
    browser = await chromium.launch({ executablePath: await findBrowser(), args: BROWSER_ARGS });
    for (const path of ['index.html', 'script-tag.html']) {
      await drawAndEdit(await browser.newPage(), server.resolvedUrls.local[0] + path, helpers);
    }
  } finally {
    await browser?.close();
    await server.close();
  }
}
