import { corners, expect, expectNear, MIDDLE, SQUARE, test } from './editing.js';

const LINE = [
  { x: 100, y: 100 },
  { x: 200, y: 150 },
];
const closed = (ring) => [...ring, ring[0]];

/** Edits a feature whose coordinates are given in pixels. Returns its geometry as GeoJSON. */
async function edit(editing, geometry, options = { box: false }) {
  const toCoordinates = (value) => (Array.isArray(value) ? value.map(toCoordinates) : [value.lng, value.lat]);
  const convert = async ({ type, coordinates, geometries }) =>
    geometries
      ? { type, geometries: await Promise.all(geometries.map(convert)) }
      : { type, coordinates: toCoordinates(await editing.positions(coordinates)) };
  const { page } = editing.map;
  await page.evaluate(
    async ([geometry, options]) => {
      window.controller?.destroy();
      map.data.forEach((other) => map.data.remove(other));
      const [feature] = map.data.addGeoJson({ type: 'Feature', geometry, properties: { color: 'red' } });
      const controller = lib.editFeature(map.data, feature, options);
      Object.assign(window, { feature, controller, events: [] });
      for (const name of ['input', 'change', 'rejected']) {
        controller.addListener(name, ({ action, code, geometry }) =>
          events.push({ name, action, code, type: geometry?.getType() }),
        );
      }
      await controller.ready;
    },
    [await convert(geometry), options],
  );
  return geometryOf(page);
}

const geometryOf = (page) =>
  page.evaluate(() => new Promise((resolve) => feature.toGeoJson(({ geometry }) => resolve(geometry))));

const positionsIn = (geometry) =>
  [...JSON.stringify(geometry).matchAll(/([\d.]+),([\d.]+)/g)].map(([, lng, lat]) => ({
    lat: +lat,
    lng: +lng,
  }));

test('every type of geometry is written back as that type, with only the dragged vertex changed', async ({
  map,
  editing,
  page,
}) => {
  const rings = [closed(SQUARE), closed(corners(350, 250, 400, 300))];
  const island = [closed(corners(600, 100, 700, 200))];
  const points = {
    type: 'MultiPoint',
    coordinates: [
      { x: 100, y: 500 },
      { x: 200, y: 500 },
    ],
  };
  const nested = { type: 'GeometryCollection', geometries: [points] };
  const cases = [
    [{ type: 'Point', coordinates: MIDDLE }, 'center'],
    [{ type: 'LineString', coordinates: LINE }, 'vertex-0-0-1'],
    [{ type: 'Polygon', coordinates: rings }, 'vertex-0-1-2'],
    [{ type: 'MultiPolygon', coordinates: [rings] }, 'vertex-0-0-1'],
    [{ type: 'MultiPolygon', coordinates: [rings, island] }, 'vertex-1-0-1'],
    [{ type: 'MultiLineString', coordinates: [SQUARE, LINE] }, 'vertex-0-0-1', { x: 130, y: 115 }],
    [
      { type: 'GeometryCollection', geometries: [{ type: 'Polygon', coordinates: rings }, nested] },
      'center',
      points.coordinates[1],
    ],
  ];
  for (const [geometry, handle, member] of cases) {
    const before = await edit(editing, geometry);
    if (member) await map.clickAt(member);
    const from = await map.anchorPoint(handle);
    await map.dragAnchor(handle, { x: 25, y: 25 });
    const [old, now] = [before, await geometryOf(page)].map(positionsIn);
    const moved = now.filter(({ lat, lng }, index) => lat !== old[index].lat || lng !== old[index].lng);
    expectNear(await editing.points(moved), { x: from.x + 25, y: from.y + 25 });
    expect((await editing.events('input')).at(-1).type).toBe(geometry.type);
    expect(await editing.events()).toMatchObject([{ type: geometry.type }]);
    await editing.press('Control+z');
    expect(await geometryOf(page)).toEqual(before);
  }
});

test('it follows the application: geometry, removal, and the map of the layer', async ({
  map,
  editing,
  page,
}) => {
  await edit(editing, { type: 'Polygon', coordinates: [closed(SQUARE)] });
  await map.clickAt({ x: 700, y: 500 });
  await editing.press('Control+d');
  await map.clickAt(MIDDLE);
  await editing.press('Delete');
  expect(await editing.refusals()).toEqual(['notAllowed']);
  await map.dragAnchor('vertex-0-0-0', { x: -20, y: -20 });

  const pointer = await editing.hold('vertex-0-0-2', { x: 20, y: 20 });
  await page.evaluate(
    (path) => feature.setGeometry(new google.maps.Data.LineString(path)),
    await editing.positions(LINE),
  );
  await pointer.up();
  expectNear(await map.anchorPoint('vertex-0-0-1'), LINE[1]);
  expect([await editing.actions(), await page.evaluate(() => controller.undo())]).toEqual([
    ['move-vertex', 'external'],
    false,
  ]);

  const steps = [
    [() => map.data.remove(feature), () => void map.data.add(feature)],
    [() => map.data.setMap(null), () => map.data.setMap(map)],
    [() => feature.setGeometry(null), () => feature.setGeometry(map.getCenter())],
  ];
  for (const [takeAway, bringBack] of steps) {
    await page.evaluate(takeAway);
    expect(await map.anchorNames()).toEqual([]);
    await page.evaluate(bringBack);
    await expect.poll(() => map.anchorNames()).not.toEqual([]);
  }
});

test("it wears the layer's style, and leaves the feature as it found it @offline", async ({
  map,
  editing,
  page,
}) => {
  await edit(editing, { type: 'Polygon', coordinates: [closed(SQUARE)] });
  const misuse = await page.evaluate(() =>
    [
      [map.data, feature],
      [map, feature],
      [map.data, new google.maps.Data.Feature()],
    ].map((values) => {
      try {
        lib.editFeature(...values);
      } catch ({ message }) {
        return message.split(':')[0];
      }
    }),
  );
  expect(misuse).toEqual([
    'This feature is already being edited',
    'dataLayer is not a google.maps.Data',
    'feature is not in this layer',
  ]);
  const picture = async () => {
    await map.settle();
    return page.screenshot({ clip: { x: 440, y: 240, width: 8, height: 8 } });
  };
  await page.evaluate(() => {
    controller.destroy();
    map.data.setStyle((one) => ({ fillColor: one.getProperty('color'), fillOpacity: 0.5 }));
  });
  const red = await picture();
  await page.evaluate(() => feature.setProperty('color', 'green'));
  const green = await picture();
  await page.evaluate(() => map.data.overrideStyle(feature, { fillColor: 'blue' }));
  const [blue, { listeners }] = [await picture(), await map.counters()];
  expect([red.equals(green), green.equals(blue)]).toEqual([false, false]);

  await page.evaluate(() => (window.controller = new Proxy(lib.editFeature(map.data, feature), {})).ready);
  expect((await picture()).equals(green)).toBe(true);
  await page.evaluate(() => feature.setProperty('color', 'red'));
  expect((await picture()).equals(red)).toBe(true);
  await page.evaluate(() => controller.destroy());
  expect([(await picture()).equals(blue), (await map.counters()).listeners]).toEqual([true, listeners]);
});
