import puppeteer from 'puppeteer-core';
import { findPrograms } from '../../scripts/other-browsers.mjs';
import { WINDOW_SIZE, type Driver } from './driver.js';

export async function launchFirefox(): Promise<Driver> {
  const { firefox } = findPrograms();
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: firefox,
    defaultViewport: WINDOW_SIZE,
  });
  const page = await browser.newPage();
  const { mouse, keyboard } = page;
  return {
    open: (url) => page.goto(url),
    evaluate: (run, argument) => page.evaluate(run, argument),
    move: ({ x, y }) => mouse.move(x, y),
    down: () => mouse.down(),
    up: () => mouse.up(),
    click: ({ x, y }, count) => mouse.click(x, y, { count }),
    async press(keys) {
      for (const key of keys) await keyboard.down(key);
      for (const key of keys.toReversed()) await keyboard.up(key);
    },
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}
