import { test as base, expect, type Browser, type BrowserContext, type Page } from '@playwright/test';
import {
  anchorPoint,
  clickAt,
  createPointer,
  dragAnchor,
  dragAt,
  drawAt,
  installOfflineMaps,
  type OfflineMapsOptions,
  type Place,
} from '../src/entries/testing.js';
import { anchorNames } from '../src/testing/anchors.js';
import { sessionOf, type PointerType } from '../src/testing/devices.js';
import type { ClickOptions, DragOptions, DrawOptions } from '../src/testing/gestures.js';
import type { OfflineMaps } from '../src/testing/offline/install.js';
import { pointOf, positionAt, settle, type PagePoint } from '../src/testing/page-map.js';

export { expect };

declare global {
  /** These exist in the page, for use inside `evaluate`. */
  var map: google.maps.Map;
  var lib: typeof import('../src/entries/index.js');
  var geometry: typeof import('../src/entries/geometry.js');
  var offlineMaps: OfflineMaps;
  var resetPage: () => void;
  var openMap: (options: google.maps.MapOptions) => Promise<void>;
}

export const OSLO = { lat: 59.9139, lng: 10.7522 };
/** The middle of the viewport, where the map's centre is. */
export const MIDDLE = { x: 400, y: 300 };
export const POINTER_TYPES: PointerType[] = ['mouse', 'touch', 'pen'];

const DEFAULT_MAP_OPTIONS = {
  center: OSLO,
  zoom: 16,
  mapId: 'DEMO_MAP_ID',
  renderingType: 'VECTOR',
  gestureHandling: 'greedy',
  clickableIcons: false,
  disableDefaultUI: true,
} as const;
const LOCAL_HOSTS = ['localhost', '127.0.0.1'];
const isOnGoogle = Boolean(process.env.GOOGLE_MAPS_API_KEY);

/** Drives the base page's map. A place is `{ lat, lng }`, or `{ x, y }` in the viewport. */
export class MapDriver {
  readonly page: Page;
  readonly hasMapId: boolean;

  constructor(page: Page, hasMapId = true) {
    this.hasMapId = hasMapId;
    this.page = page;
  }

  /** Replaces the map with a new one. An option that is `undefined` takes a default away. */
  async open(options: google.maps.MapOptions = {}) {
    const mapId = this.hasMapId ? DEFAULT_MAP_OPTIONS.mapId : undefined;
    await this.page.evaluate((all) => openMap(all), { ...DEFAULT_MAP_OPTIONS, mapId, ...options });
  }

  async moveCamera(camera: google.maps.CameraOptions) {
    await this.page.evaluate((options) => map.moveCamera(options), camera);
    await this.settle();
  }

  camera() {
    return this.page.evaluate(() => ({
      center: map.getCenter().toJSON(),
      zoom: map.getZoom(),
      heading: map.getHeading(),
      tilt: map.getTilt(),
    }));
  }

  /** Waits until everything is drawn and every pending map event has fired. */
  settle() {
    return settle(this.page);
  }

  pointOf(position: google.maps.LatLngLiteral) {
    return pointOf(this.page, position);
  }

  positionAt(point: PagePoint) {
    return positionAt(this.page, point);
  }

  pointer(type: PointerType = 'mouse') {
    return createPointer(this.page, { pointer: type });
  }

  async anchorNames() {
    await this.settle();
    return anchorNames(this.page);
  }

  anchorPoint(name: string, options?: Parameters<typeof anchorPoint>[2]) {
    return anchorPoint(this.page, name, options);
  }

  /** By `{ x, y }` pixels, or to `{ lat, lng }`. */
  dragAnchor(name: string, to: Place, options?: DragOptions) {
    return dragAnchor(this.page, name, to, options);
  }

  async clickAnchor(name: string, options?: ClickOptions) {
    await this.clickAt(await this.anchorPoint(name, { part: 'proxy' }), options);
  }

  clickAt(place: Place, options?: ClickOptions) {
    return clickAt(this.page, place, options);
  }

  dragAt(places: Place[], options?: DragOptions) {
    return dragAt(this.page, places, options);
  }

  drawAt(places: Place[], options?: DrawOptions) {
    return drawAt(this.page, places, options);
  }

  /** Only the offline map counts, so a test that uses this is tagged `@offline`. */
  async counters() {
    await this.settle();
    return this.page.evaluate(() => offlineMaps.counters);
  }

  async resetCounters() {
    await this.settle();
    await this.page.evaluate(() => offlineMaps.resetCounters());
  }
}

async function openContext(browser: Browser, profile: OfflineMapsOptions['profile']) {
  const context = await browser.newContext();
  if (isOnGoogle) return context;
  await context.route(
    ({ hostname }) => !LOCAL_HOSTS.includes(hostname),
    (route) => route.abort(),
  );
  await installOfflineMaps(context, { profile });
  return context;
}

/** Lifts the button, keys and fingers that a test has left down. */
async function letGo(page: Page) {
  const session = await sessionOf(page);
  // This fails when no finger is down.
  const fingers = session
    .send('Input.dispatchTouchEvent', { type: 'touchCancel', touchPoints: [] })
    .catch(() => {});
  await Promise.all([fingers, page.mouse.up(), ...['Alt', 'Shift'].map((key) => page.keyboard.up(key))]);
}

interface Fixtures {
  /** For `test.use`: gives each test a browser context of its own, for storage or a viewport. That is slow. */
  isolated: boolean;
  /** For `test.use`: the page of the `map` fixture, and whether tests not tagged `@reload` share one load of it. */
  mapPage: { path: string; isKept: boolean };
  /** For `test.use`: the options that the `map` fixture opens with. */
  mapOptions: google.maps.MapOptions;
  /** Waits for an uncaught error in the page. Any that no test asks for in this way fails the test. */
  expectPageError: (message: RegExp) => Promise<void>;
  map: MapDriver;
}

interface WorkerFixtures {
  profile: OfflineMapsOptions['profile'];
  hasMapId: boolean;
  /** Opening a tab and loading the library take longer than most tests, so a worker keeps them. */
  kept: { context?: BrowserContext; loadedPath?: string };
}

export const test = base.extend<Fixtures, WorkerFixtures>({
  profile: ['current', { option: true, scope: 'worker' }],
  hasMapId: [true, { option: true, scope: 'worker' }],
  isolated: [false, { option: true }],
  mapPage: [{ path: '/', isKept: false }, { option: true }],
  mapOptions: [{}, { option: true }],

  kept: [
    async ({ browser }, use) => {
      await use({});
      await Promise.all(browser.contexts().map((context) => context.close()));
    },
    { scope: 'worker' },
  ],

  context: async ({ browser, profile, isolated, kept }, use) => {
    if (!isolated) return use((kept.context ??= await openContext(browser, profile)));
    const context = await openContext(browser, profile);
    await use(context);
    await context.close();
  },

  // A failed test ends its worker, so only what a passing test leaves behind needs undoing.
  page: async ({ context, viewport }, use) => {
    const page = context.pages()[0] ?? (await context.newPage());
    await use(page);
    await page.unrouteAll();
    await letGo(page);
    if (page.viewportSize().width !== viewport.width) await page.setViewportSize(viewport);
  },

  expectPageError: [
    async ({ context }, use) => {
      const errors: Error[] = [];
      const collect = (webError) => errors.push(webError.error());
      context.on('weberror', collect);
      await use(async (message) => {
        const messages = () => errors.map((error) => error.message);
        await expect.poll(messages).toContainEqual(expect.stringMatching(message));
        errors.splice(
          errors.findIndex((error) => message.test(error.message)),
          1,
        );
      });
      context.off('weberror', collect);
      const uncaught = errors.map((error) => error.stack || error.message);
      expect(uncaught, 'uncaught errors in the page').toEqual([]);
    },
    { auto: true },
  ],

  map: async ({ page, mapOptions, mapPage: { path, isKept }, kept, hasMapId }, use, { tags }) => {
    const isShared = isKept && !tags.includes('@reload');
    if (isShared && kept.loadedPath === path && new URL(page.url()).pathname === path) {
      await page.evaluate(() => resetPage());
    } else {
      const response = await page.goto(path);
      if (!response.ok()) throw new Error(`The page ${path} did not build: ${await response.text()}`);
    }
    kept.loadedPath = isShared ? path : undefined;
    const driver = new MapDriver(page, hasMapId);
    await driver.open(mapOptions);
    await use(driver);
  },
});
