// The application's own overlays, above and beneath what is edited.
import { corners, expect, expectNear, shifted, SQUARE } from './editing.js';
import { EDITORS, test } from './guest.js';

const everywhere = { tag: ['@profiles', '@offline'] };
const INSIDE = { x: 360, y: 260 };
const BESIDE_EDGE = { x: 350, y: 196 };
const DEVICES = [
  ['mouse', false],
  ['touch', false],
  ['touch', true],
];

/** Puts an overlay of the application round a point, as `window.other`. Its events collect in `window.otherHeard`. */
async function addOther(editing, kind, { x, y }, options) {
  const [center, ring] = await editing.positions([{ x, y }, corners(x - 25, y - 25, x + 25, y + 25)]);
  await editing.map.page.evaluate(
    ([kind, center, ring, options]) => {
      window.other?.setMap(null);
      const [northWest, , southEast] = ring;
      const geometry = {
        Circle: { center, radius: 30 },
        Polygon: { paths: ring },
        Polyline: { path: [northWest, southEast], strokeWeight: 10 },
        Rectangle: { bounds: new google.maps.LatLngBounds().extend(northWest).extend(southEast) },
        Data: { style: options },
      }[kind];
      window.other = new google.maps[kind]({ map, ...geometry, ...(kind !== 'Data' && options) });
      if (kind === 'Data') other.add({ geometry: new google.maps.Data.Polygon([ring]) });
      window.otherHeard = [];
      for (const name of ['mousedown', 'click', 'dragend'])
        other.addListener(name, () => otherHeard.push(name));
    },
    [kind, center, ring, options],
  );
  await editing.map.settle();
}

const heardByOther = (page) => page.evaluate(() => otherHeard.splice(0));
const dragDown = (map, from, pointer?) =>
  map.dragAt([from, { x: from.x, y: from.y + 60 }], { pointer, steps: 3 });

for (const way of EDITORS) {
  test(
    `a draggable overlay above the shape is dragged by any device: ${way}`,
    everywhere,
    async ({ map, editing, guest, page }) => {
      await guest.edit(way);
      for (const [pointer, usesTouchEvents] of DEVICES) {
        await guest.useTouchEvents(usesTouchEvents);
        for (const from of [INSIDE, BESIDE_EDGE]) {
          await addOther(editing, 'Circle', from, { zIndex: 1, draggable: true });
          await dragDown(map, from, pointer);
          expect(await heardByOther(page), `${pointer} at ${from.y}`).toContain('dragend');
        }
      }
      expect(await editing.actions()).toEqual([]);
    },
  );
}

test(
  'every kind of overlay above an edge keeps its clicks and presses',
  everywhere,
  async ({ map, editing, guest, page }) => {
    await map.open({ gestureHandling: 'none' });
    await guest.edit('ShapeEditor');
    for (const kind of ['Polygon', 'Polyline', 'Rectangle', 'Data']) {
      await addOther(editing, kind, BESIDE_EDGE, { zIndex: 10 });
      await dragDown(map, BESIDE_EDGE, 'touch');
      await map.clickAt(BESIDE_EDGE);
      expect(await heardByOther(page), kind).toEqual(['mousedown', 'mousedown', 'click']);
    }
    expect(await editing.actions()).toEqual([]);
  },
);

test(
  'an overlay beneath the shape, or level with it, takes none of its drags',
  everywhere,
  async ({ map, editing, guest, page }) => {
    for (const [zIndex, clickable, from] of [
      [-1, true, BESIDE_EDGE],
      [-1, false, INSIDE],
      [undefined, true, INSIDE],
    ]) {
      await guest.edit('editShape', { insertVertices: false, snap: false });
      await page.evaluate((clickable) => overlay.setOptions({ clickable }), clickable);
      await addOther(editing, 'Polygon', from, { zIndex, draggable: true });
      await dragDown(map, from);
      expectNear(await editing.outline(), shifted(SQUARE, 0, 60));
      expect(await heardByOther(page)).toEqual(clickable ? [] : ['mousedown']);
    }
  },
);

test(
  'a shape that is raised above an overlay takes the presses from then on',
  everywhere,
  async ({ map, editing, guest, page }) => {
    await guest.edit('editShape', { insertVertices: false, snap: false });
    await addOther(editing, 'Circle', BESIDE_EDGE, { zIndex: 10, draggable: true });
    await page.evaluate(() => overlay.setOptions({ zIndex: 20 }));
    await dragDown(map, BESIDE_EDGE);
    expectNear(await editing.outline(), shifted(SQUARE, 0, 60));
  },
);

test('of two edited shapes, the upper one is dragged', everywhere, async ({ map, editing, page }) => {
  await editing.edit({ kind: 'polygon', parts: [[SQUARE]], zIndex: 5 });
  await page.evaluate(() => void Object.assign(window, { upper: controller }));
  await editing.editPolygon([shifted(SQUARE, -30, -30)]);
  await dragDown(map, INSIDE);
  const { parts } = await page.evaluate(() => upper.getShape());
  expectNear(await editing.points(parts[0][0]), shifted(SQUARE, 0, 60));
  expectNear(await editing.outline(), shifted(SQUARE, -30, -30));
});

test(
  'a drag that is released off the shape ends once, for the shape alone',
  everywhere,
  async ({ map, editing, guest }) => {
    await guest.edit('editShape');
    const heard = await guest.overhear(['mousedown', 'mouseup', 'click']);
    for (const [type, usesTouchEvents] of DEVICES) {
      await guest.useTouchEvents(usesTouchEvents);
      const pointer = map.pointer(type);
      await pointer.down(INSIDE);
      await pointer.move({ x: 650, y: 450 }, { steps: 2 });
      await editing.press('Escape');
      await pointer.up();
      expect(await heard(), type).toEqual(['mousedown', 'mouseup']);
    }
  },
);
