// The fixtures for the DrawingManager: a map without a map ID, and a record of what the manager reports.
import { test as base } from './editing.js';
import { MapDriver } from './fixtures.js';

export const TRIANGLE = [
  { x: 300, y: 200 },
  { x: 500, y: 220 },
  { x: 420, y: 400 },
];

/** Drives `window.manager`. What it completes collects in `window.drawn`. */
class Drawing {
  readonly map: MapDriver;

  constructor(map: MapDriver) {
    this.map = map;
  }

  async start(options = {}) {
    await this.map.page.evaluate((options) => {
      const manager = new drawing.DrawingManager({ map, ...options });
      Object.assign(window, { manager, drawn: [] });
      google.maps.event.addListener(manager, 'overlaycomplete', (event) => drawn.push(event));
    }, options);
    await this.map.settle();
  }

  async setMode(mode) {
    await this.map.page.evaluate((mode) => manager.setDrawingMode(mode), mode);
    await this.map.settle();
  }

  mode() {
    return this.map.page.evaluate(() => manager.getDrawingMode());
  }

  types() {
    return this.map.page.evaluate(() => drawn.map(({ type }) => type));
  }

  /** The vertices of a completed polygon or line, in pixels. */
  async vertices(index = 0) {
    const path = await this.map.page.evaluate(
      (index) => JSON.stringify(drawn[index].overlay.getPath().getArray()),
      index,
    );
    return Promise.all(JSON.parse(path).map((vertex) => this.map.pointOf(vertex)));
  }
}

export const test = base.extend<{ drawing: Drawing }>({
  mapPage: { path: '/drawing.html', isKept: true },
  mapOptions: { mapId: undefined, renderingType: undefined },
  drawing: ({ map }, use) => use(new Drawing(map)),
});
