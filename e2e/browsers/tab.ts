import { writeFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import type { PagePoint } from '../../src/testing/page-map.js';
import type { Driver, Key } from './driver.js';
import { launchFirefox } from './firefox.js';
import { launchWebKit } from './webkit.js';

const DRAG_STEPS = 4;

const rounded = ({ x, y }: PagePoint) => ({ x: Math.round(x), y: Math.round(y) });

/** What a person does with an editor, in any browser. The map fills the window, so its pixels are the page's. */
export class Tab {
  readonly #driver: Driver;

  constructor(driver: Driver) {
    this.#driver = driver;
  }

  async openEditor(mapOptions: google.maps.MapOptions) {
    await this.#driver.open(`${process.env.E2E_URL}/offline.html`);
    await this.#driver.evaluate(async (options) => {
      window.errors = [];
      addEventListener('error', ({ message }) => errors.push(message));
      addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));
      await openMap({ center: { lat: 59.9139, lng: 10.7522 }, zoom: 16, ...options });
      window.editor = new lib.ShapeEditor({ map, snap: false });
      window.ruler = Object.assign(new google.maps.OverlayView(), { onAdd() {}, draw() {} });
      ruler.setMap(map);
      await editor.ready;
    }, mapOptions);
    await this.#settle();
  }

  /** The vertices of each polygon's outer ring, in pixels. */
  outlines() {
    return this.#driver.evaluate(() => {
      const pixelOf = (position) => ({ ...ruler.getProjection().fromLatLngToContainerPixel(position) });
      return editor.getShapes().map(({ parts }) => parts[0][0].map(pixelOf));
    });
  }

  errors() {
    return this.#driver.evaluate(() => errors);
  }

  has(selector: string) {
    return this.#driver.evaluate((query) => document.querySelector(query) !== null, selector);
  }

  /** The centre of the one element that matches, once it shows. */
  async centerOf(selector: string): Promise<PagePoint> {
    let centers;
    const measure = (query) =>
      [...document.querySelectorAll(query)]
        .map((element) => element.getBoundingClientRect())
        .filter(({ width }) => width > 0)
        .map(({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 }));
    await expect
      .poll(async () => (centers = await this.#driver.evaluate(measure, selector)), selector)
      .toHaveLength(1);
    return centers[0];
  }

  async click(point: PagePoint, count = 1) {
    await this.#driver.click(rounded(point), count);
    await this.#settle();
  }

  async drag(from: PagePoint, to: PagePoint) {
    await this.#driver.move(rounded(from));
    await this.#driver.down();
    for (let step = 1; step <= DRAG_STEPS; step++) {
      const along = (axis) => from[axis] + ((to[axis] - from[axis]) * step) / DRAG_STEPS;
      await this.#driver.move(rounded({ x: along('x'), y: along('y') }));
    }
    await this.#driver.up();
    await this.#settle();
  }

  async press(...keys: Key[]) {
    await this.#driver.press(keys);
    await this.#settle();
  }

  #settle() {
    return this.#driver.evaluate(async () => {
      for (let calmFrames = 0; calmFrames < 2; calmFrames = offlineMaps.isSettled() ? calmFrames + 1 : 0) {
        await new Promise(requestAnimationFrame);
      }
    });
  }
}

export const test = base.extend<{ tab: Tab }, { engine: string; driver: Driver }>({
  engine: ['firefox', { option: true, scope: 'worker' }],
  driver: [
    async ({ engine }, use) => {
      const driver = await { firefox: launchFirefox, webkit: launchWebKit }[engine]();
      await use(driver);
      await driver.close();
    },
    { scope: 'worker' },
  ],
  tab: async ({ driver }, use, info) => {
    await use(new Tab(driver));
    if (info.status !== info.expectedStatus)
      writeFileSync(info.outputPath('failure.png'), await driver.screenshot());
  },
});
