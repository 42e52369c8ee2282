// Presses and hovers on selected shapes, among other shapes and the application's overlays.
import { corners, expect, expectNear, shifted, SQUARE } from './editing.js';
import { EDITORS, test } from './guest.js';

const everywhere = { tag: ['@profiles', '@offline'] };
const INSIDE = { x: 360, y: 260 };
const ROUND_ALL = corners(50, 100, 750, 560);
const dragDown = (map, from, pointer?) =>
  map.dragAt([from, { x: from.x, y: from.y + 60 }], { pointer, steps: 3 });
const ringOf = async (editing, id) =>
  editing.points(await editing.map.page.evaluate((id) => editor.getShape(id).parts[0][0], id));

/** Adds squares far out of view. */
async function addFarShapes(map, length) {
  await map.page.evaluate((length) => {
    const far = (index) => ({ north: 1, south: 0, west: index / 10, east: (index + 1) / 10 });
    editor.add(Array.from({ length }, (_, index) => ({ kind: 'rectangle', bounds: far(index) })));
  }, length);
  await map.settle();
}

/** Adds a round polygon of 20,000 vertices in the middle of the map, with the id `large`. */
async function addLargeRing(map) {
  await map.page.evaluate(() => {
    const { lat, lng } = map.getCenter().toJSON();
    const ring = Array.from({ length: 20_000 }, (_, index) => {
      const angle = (index / 10_000) * Math.PI;
      return { lat: lat + 0.001 * Math.sin(angle), lng: lng + 0.002 * Math.cos(angle) };
    });
    editor.add({ id: 'large', kind: 'polygon', parts: [[ring]] });
  });
  await map.settle();
}

/** Returns a function that tells the sizes of the outer rings that transparent polygons have been given. */
async function watchProxies(page) {
  const given = await page.evaluateHandle(() => {
    const given = [];
    const { setPaths } = google.maps.Polygon.prototype;
    google.maps.Polygon.prototype.setPaths = function (rings) {
      if (rings.length) given.push([this, rings[0].length]);
      setPaths.call(this, rings);
    };
    const restorer = { destroy: () => (google.maps.Polygon.prototype.setPaths = setPaths) };
    Object.assign(window, { restorer });
    return given;
  });
  return () =>
    given.evaluate((all) => all.filter(([one]) => one.get('strokeOpacity') < 0.01).map(([, size]) => size));
}

for (const count of [10, 1001]) {
  test(
    `a selected shape is dragged from under a higher shape of the editor, among ${count}`,
    everywhere,
    async ({ map, editing }) => {
      const shapes = [
        editing.polygon(SQUARE, { id: 'parcel' }),
        editing.polygon(ROUND_ALL, { id: 'district', style: { zIndex: 5 } }),
      ];
      await editing.openEditor(shapes, { toolbar: false, snap: false }, ['parcel']);
      await addFarShapes(map, count - 2);
      await dragDown(map, INSIDE, 'touch');
      await dragDown(map, { x: INSIDE.x, y: INSIDE.y + 60 });
      expectNear(await ringOf(editing, 'parcel'), shifted(SQUARE, 0, 120));
    },
  );
}

test('a body is dragged when the map does not know its proxy', everywhere, async ({ map, editing, page }) => {
  await page.evaluate(() => {
    const { setOptions } = google.maps.Polygon.prototype;
    google.maps.Polygon.prototype.setOptions = function (options) {
      setOptions.call(this, options.strokeOpacity < 0.01 ? { ...options, clickable: false } : options);
    };
    const restorer = { destroy: () => (google.maps.Polygon.prototype.setOptions = setOptions) };
    Object.assign(window, { restorer });
  });
  const shapes = [
    editing.polygon(SQUARE, { id: 'parcel' }),
    editing.polygon(ROUND_ALL, { id: 'district', style: { zIndex: -1 } }),
  ];
  await editing.openEditor(shapes, { toolbar: false, snap: false, insertVertices: false }, ['parcel']);
  await dragDown(map, INSIDE, 'touch');
  const besideEdge = { x: 350, y: 256 };
  await dragDown(map, besideEdge);
  expectNear(await ringOf(editing, 'parcel'), shifted(SQUARE, 0, 120));
});

test('the overlays of over 100 selected shapes hear the pointer come and go', async ({
  map,
  guest,
  page,
}) => {
  await guest.edit('ShapeEditor');
  await addFarShapes(map, 100);
  await page.evaluate(() => editor.execute('selectAll'));
  await map.pointer().move({ x: 400, y: 520 });
  const heard = await guest.overhear(['mouseover', 'mouseout']);
  await map.pointer().move(INSIDE);
  await map.pointer().move({ x: 400, y: 520 });
  expect(await heard()).toEqual(['mouseover', 'mouseout']);
});

/** Edits a square that is not clickable. `window.overlay` is then a polygon of the application's that overlaps it. */
async function editUnclickable({ editing, guest, page }, way, otherOptions) {
  await guest.edit(way, { snap: false });
  const paths = await editing.positions(ROUND_ALL);
  await page.evaluate(
    (options) => {
      overlay.setOptions({ clickable: false });
      Object.assign(window, { edited: overlay, overlay: new google.maps.Polygon({ map, ...options }) });
    },
    { paths, ...otherOptions },
  );
  const outlineOf = async (name) =>
    editing.points(
      await page.evaluate(
        (name) =>
          window[name]
            .getPath()
            .getArray()
            .map((at) => at.toJSON()),
        name,
      ),
    );
  return { edited: () => outlineOf('edited'), other: () => outlineOf('overlay') };
}

for (const way of EDITORS) {
  test(
    `${way}: a click passes through an overlay that is not clickable`,
    everywhere,
    async ({ map, editing, guest, page }) => {
      await editUnclickable({ editing, guest, page }, way, { zIndex: -1 });
      const heardClicks = await guest.overhear(['click']);
      const heardPresses = await guest.overhear(['mousedown', 'mouseup']);
      await map.clickAt(INSIDE);
      await expect.poll(heardClicks).toEqual(['click']);
      expect(await heardPresses()).toEqual(['mousedown', 'mouseup']);
    },
  );

  test(
    `${way}: an overlay that is not clickable is dragged over a draggable one`,
    everywhere,
    async ({ map, editing, guest, page }) => {
      const { edited, other } = await editUnclickable({ editing, guest, page }, way, {
        zIndex: -1,
        draggable: true,
      });
      const heard = await guest.overhear(['click']);
      await dragDown(map, INSIDE);
      await dragDown(map, { x: INSIDE.x, y: INSIDE.y + 60 }, 'touch');
      expectNear(await edited(), shifted(SQUARE, 0, 120));
      expectNear(await other(), ROUND_ALL);
      expect(await heard()).toEqual([]);
    },
  );
}

test(
  'a draggable overlay keeps its drag above one that is not clickable',
  everywhere,
  async ({ map, editing, guest, page }) => {
    const { edited, other } = await editUnclickable({ editing, guest, page }, 'editShape', {
      zIndex: -1,
      draggable: true,
    });
    await map.pointer().move({ x: INSIDE.x + 20, y: INSIDE.y });
    await page.evaluate(() => overlay.setOptions({ zIndex: 5 }));
    await dragDown(map, INSIDE);
    expectNear(await edited(), SQUARE);
    expect((await other())[0].y).toBeGreaterThan(ROUND_ALL[0].y + 20);
  },
);

test(
  'a right click passes through an overlay that is not clickable',
  everywhere,
  async ({ map, editing, guest, page }) => {
    await editUnclickable({ editing, guest, page }, 'editShape', { zIndex: -1 });
    const heard = await guest.overhear(['contextmenu']);
    await map.clickAt(INSIDE, { button: 'right' });
    await expect.poll(heard).toEqual(['contextmenu']);
  },
);

test(
  'a click between over 100 selected shapes goes to the overlay there',
  everywhere,
  async ({ map, editing, guest, page }) => {
    const squares = Array.from({ length: 101 }, (_, index) => {
      const [x, y] = [100 + (index % 51) * 10, index < 51 ? 120 : 480];
      return editing.polygon(corners(x, y, x + 8, y + 8));
    });
    await editing.openEditor(squares, { toolbar: false });
    await page.evaluate(
      (paths) => {
        editor.execute('selectAll');
        Object.assign(window, { overlay: new google.maps.Polygon({ map, paths, zIndex: -1 }) });
      },
      await editing.positions(SQUARE),
    );
    const heard = await guest.overhear(['click']);
    await map.clickAt(INSIDE);
    await expect.poll(heard).toEqual(['click']);
    expect(await page.evaluate(() => editor.getSelection())).toHaveLength(101);
  },
);

test(
  'an overlay that the map pans under a still mouse keeps its drag',
  everywhere,
  async ({ map, editing, guest, page }) => {
    const paths = await editing.positions(corners(400, 210, 490, 390));
    const { edited } = await editUnclickable({ editing, guest, page }, 'editShape', {
      paths,
      zIndex: 5,
      draggable: true,
    });
    const pointer = map.pointer();
    await pointer.move(INSIDE);
    await page.evaluate((center) => map.setCenter(center), await map.positionAt({ x: 490, y: 300 }));
    await map.settle();
    const before = await edited();
    const heard = await guest.overhear(['dragend']);
    await page.mouse.down();
    await pointer.move({ x: INSIDE.x, y: INSIDE.y + 60 }, { steps: 3 });
    await page.mouse.up();
    await expect.poll(heard).toEqual(['dragend']);
    expectNear(await edited(), before);
  },
);

test(
  'a tap passes through an overlay that is not clickable',
  everywhere,
  async ({ map, editing, guest, page }, { project }) => {
    test.skip(project.name !== 'contrary', 'Only there does a click go to the overlay under the release.');
    await editUnclickable({ editing, guest, page }, 'editShape', { zIndex: -1 });
    const heard = await guest.overhear(['click']);
    await map.clickAt(INSIDE, { pointer: 'touch' });
    await expect.poll(heard).toEqual(['click']);
  },
);

test('a large shape gets a simplified proxy, once the pointer is on it', async ({ map, editing, page }) => {
  await editing.openEditor([], { toolbar: false, snap: false });
  await addLargeRing(map);
  await map.pointer().move({ x: 10, y: 10 });
  const proxySizes = await watchProxies(page);
  await page.evaluate(() => editor.select('large'));
  await map.settle();
  expect(await proxySizes()).toEqual([]);
  await map.pointer().move({ x: 370, y: 280 });
  await expect.poll(proxySizes).toHaveLength(1);
  expect((await proxySizes())[0]).toBeLessThan(2000);
});

test(
  'the first touch drags a large shape above a lower overlay',
  everywhere,
  async ({ map, editing, page }) => {
    await editing.openEditor([], { toolbar: false, snap: false });
    await addLargeRing(map);
    const paths = await editing.positions(ROUND_ALL);
    await page.evaluate((paths) => {
      new google.maps.Polygon({ map, paths, zIndex: -1 });
      editor.select('large');
    }, paths);
    await map.settle();
    await dragDown(map, { x: 370, y: 280 }, 'touch');
    expect(await editing.actions()).toContain('move');
  },
);

test('a large painted shape takes the pointer with a simplified outline', async ({ map, editing, page }) => {
  await editing.openEditor([], { toolbar: false });
  await addFarShapes(map, 1000);
  await addLargeRing(map);
  const proxySizes = await watchProxies(page);
  await map.pointer().move({ x: 370, y: 280 });
  await expect.poll(proxySizes).toHaveLength(1);
  expect((await proxySizes())[0]).toBeLessThanOrEqual(2000);
});
