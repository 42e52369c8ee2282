// The library's side of the fixtures: shapes to edit, and ways to read what became of them.
import { convertAll } from '../src/testing/page-map.js';
import { expect, MIDDLE, OSLO, test as base, type MapDriver } from './fixtures.js';

export { expect, MIDDLE, OSLO };

/** The corners of a box on the screen, clockwise from the top left. */
export const corners = (left, top, right, bottom) => [
  { x: left, y: top },
  { x: right, y: top },
  { x: right, y: bottom },
  { x: left, y: bottom },
];
export const SQUARE = corners(300, 200, 500, 400);

export const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

export function expectNear(actual, wanted, pixels = 0.5) {
  const points = [actual, wanted].map((value) => [value].flat());
  expect(points[0], 'number of points').toHaveLength(points[1].length);
  points[0].forEach((point, index) => {
    const message = `${JSON.stringify(point)} should be at ${JSON.stringify(points[1][index])}`;
    expect(apart(point, points[1][index]), message).toBeLessThanOrEqual(pixels);
  });
}

export const shifted = (points, x, y) => points.map((point) => ({ x: point.x + x, y: point.y + y }));

/** Converts the places in nested arrays that have `key`, all in one call to the page. */
async function convertPlaces(page, nested, key, conversion) {
  const places = [nested].flat(Infinity).filter((place) => key in place);
  const converted = places.length ? await convertAll(page, conversion, places) : [];
  const replace = (value) =>
    Array.isArray(value) ? value.map(replace) : key in value ? converted.shift() : value;
  return replace(nested);
}

/** Drives `window.controller` and `window.editor`. Their events collect in `window.events`. */
class Editing {
  readonly map: MapDriver;

  constructor(map: MapDriver) {
    this.map = map;
  }

  positions(places) {
    return convertPlaces(this.map.page, places, 'x', 'toPosition');
  }

  points(positions) {
    return convertPlaces(this.map.page, positions, 'lat', 'toPoint');
  }

  /** A shape whose places may be given in pixels. */
  async shape(input) {
    const shape = { ...input };
    for (const key of ['parts', 'path', 'center', 'position']) {
      if (key in shape) shape[key] = await this.positions(shape[key]);
    }
    if (Array.isArray(shape.bounds)) {
      const [northWest, , southEast] = await this.positions(shape.bounds);
      shape.bounds = { north: northWest.lat, west: northWest.lng, south: southEast.lat, east: southEast.lng };
    }
    return shape;
  }

  polygon(ring, rest = {}) {
    return this.shape({ kind: 'polygon', parts: [[ring]], ...rest });
  }

  /** Makes the application's overlay for a shape, as `window.overlay`, and edits it. Returns the shape. */
  async edit(input, options = {}) {
    const shape = await this.shape(input);
    await this.map.page.evaluate(
      async ([{ kind, parts, ...rest }, options]) => {
        const className = kind[0].toUpperCase() + kind.slice(1);
        const geometry = parts ? { paths: parts.flat(), ...rest } : rest;
        const overlay = kind === 'area' ? undefined : new google.maps[className]({ map, ...geometry });
        const controller = overlay
          ? lib.editShape(overlay, options)
          : new lib.AreaController(map, rest, options);
        Object.assign(window, { controller, overlay: controller.overlay, events: [] });
        for (const name of ['input', 'change', 'rejected']) {
          controller.addListener(name, ({ action, code }) => events.push({ name, action, code }));
        }
        await controller.ready;
      },
      [shape, options],
    );
    await this.map.settle();
    return shape;
  }

  editPolygon(rings = [SQUARE], options = {}) {
    return this.edit({ kind: 'polygon', parts: [rings] }, options);
  }

  /** Makes `window.editor`. Returns its shapes. */
  async openEditor(inputs = [], options = {}, selection = []) {
    const shapes = await Promise.all(inputs.map(async (input) => this.shape(await input)));
    await this.map.page.evaluate(
      async ([shapes, options, selection]) => {
        const editor = new lib.ShapeEditor({ map, shapes, ...options });
        editor.select(selection);
        Object.assign(window, { editor, events: [] });
        for (const name of ['input', 'change', 'rejected']) {
          editor.addListener(name, ({ action, code, added, updated, removed }) => {
            const ids = (list) => list?.map(({ id }) => id);
            events.push({
              name,
              action,
              code,
              added: ids(added),
              updated: ids(updated),
              removed: ids(removed),
            });
          });
        }
        await editor.ready;
      },
      [shapes, options, selection],
    );
    await this.map.settle();
    return this.shapes();
  }

  current() {
    return this.map.page.evaluate(() => controller.getShape());
  }

  shapes() {
    return this.map.page.evaluate(() => editor.getShapes());
  }

  selection() {
    return this.map.page.evaluate(() => editor.getSelection());
  }

  mode() {
    return this.map.page.evaluate(() => editor.getMode());
  }

  /** The paths that the overlay itself holds: the controller's, or that of the editor's shape with this id. */
  rings(id?) {
    return this.map.page.evaluate((id) => {
      const shown = id === undefined ? overlay : editor.getOverlay(id);
      const paths = shown.getPaths ? shown.getPaths().getArray() : [shown.getPath()];
      return paths.map((path) => path.getArray().map((vertex) => vertex.toJSON()));
    }, id);
  }

  /** The first of those paths, in pixels. */
  async outline(id?) {
    return this.points((await this.rings(id))[0]);
  }

  async events(name = 'change') {
    return (await this.map.page.evaluate(() => events)).filter((event) => event.name === name);
  }

  async actions() {
    return (await this.events()).map(({ action }) => action);
  }

  async refusals() {
    return (await this.events('rejected')).map(({ code }) => code);
  }

  async chooseTool(name) {
    await this.map.page.locator(`[data-tool="${name}"]`).click();
  }

  async press(...keys) {
    for (const key of keys) await this.map.page.keyboard.press(key);
    await this.map.settle();
  }

  /** Starts a drag of a handle, and leaves the pointer down. */
  async hold(name, offset, type = 'mouse') {
    const pointer = this.map.pointer(type);
    const from = await this.map.anchorPoint(name);
    await pointer.down(from);
    await pointer.move({ x: from.x + offset.x, y: from.y + offset.y });
    return pointer;
  }
}

export const test = base.extend<{ editing: Editing }>({
  mapPage: { path: '/', isKept: true },
  editing: ({ map }, use) => use(new Editing(map)),
});
