import { apart, corners, expect, expectNear, MIDDLE, OSLO, SQUARE, test } from './editing.js';

/** How far a point is from the line through two others. */
const offLine = (point, a, b) =>
  Math.abs((b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x)) / apart(a, b);

const distancesOf = (page, ring) =>
  page.evaluate(
    (all) => all.flatMap((a, i) => all.slice(i + 1).map((b) => geometry.computeDistanceBetween(a, b))),
    ring,
  );

function expectSameDistances(after, before) {
  after.forEach((metres, index) => expect(Math.abs(metres / before[index] - 1)).toBeLessThan(1e-6));
}

const CAMERAS = [
  { zoom: 3, center: { lat: 0, lng: 20 } },
  { zoom: 3.6, center: { lat: 62, lng: -100 } },
  { zoom: 8.37, center: { lat: 80, lng: 15 } },
  { zoom: 6, center: { lat: -17, lng: 180 } },
  { zoom: 16, center: OSLO, heading: 45 },
  { zoom: 22, center: { lat: -80, lng: 179.99999 } },
];

for (const camera of CAMERAS) {
  const where = `zoom ${camera.zoom} at ${camera.center.lat}, ${camera.center.lng}, heading ${camera.heading ?? 0}`;

  test(`a polygon's handles keep to their constraints: ${where}`, async ({ map, editing, page }) => {
    await map.open(camera);
    const { parts } = await editing.editPolygon([corners(330, 240, 470, 360)]);
    const before = await distancesOf(page, parts[0][0]);
    const [east, west] = [await map.anchorPoint('resize-e'), await map.anchorPoint('resize-w')];
    let pointer = await editing.hold('resize-e', { x: 50, y: 110 });
    expect(offLine(await map.anchorPoint('resize-e'), west, east)).toBeLessThan(0.5);
    expect(apart(await map.anchorPoint('resize-e'), east)).toBeGreaterThan(20);
    expectNear(await map.anchorPoint('resize-w'), west);
    await pointer.up();
    expectNear(await map.anchorPoint('resize-w'), west);
    await page.evaluate(() => controller.undo());

    const center = { x: (east.x + west.x) / 2, y: (east.y + west.y) / 2 };
    const radius = apart(await map.anchorPoint('rotate'), center);
    pointer = await editing.hold('rotate', { x: 230, y: 40 });
    expect(Math.abs(apart(await map.anchorPoint('rotate'), center) - radius)).toBeLessThan(0.5);
    await pointer.up();
    await map.dragAt([MIDDLE, { x: 470, y: 350 }]);
    expect(await editing.actions()).toEqual(['resize', 'undo', 'rotate', 'move']);
    expectSameDistances(await distancesOf(page, (await editing.rings())[0]), before);
  });

  test(`an area's handles land exactly: ${where}`, async ({ map, editing, page }) => {
    await map.open(camera);
    const width = (160 * 156543 * Math.cos((camera.center.lat * Math.PI) / 180)) / 2 ** camera.zoom;
    await editing.edit({ kind: 'area', center: camera.center, width, height: width * 0.7, rotation: 20 });
    const [corner, opposite] = [await map.anchorPoint('resize-se'), await map.anchorPoint('resize-nw')];
    await map.dragAnchor('resize-se', { x: 20, y: 45 });
    expectNear(await map.anchorPoint('resize-se'), { x: corner.x + 20, y: corner.y + 45 });
    expectNear(await map.anchorPoint('resize-nw'), opposite);

    const [east, west] = [await map.anchorPoint('resize-e'), await map.anchorPoint('resize-w')];
    const { height } = await editing.current();
    await map.dragAnchor('resize-e', { x: 30, y: 90 });
    expectNear(await map.anchorPoint('resize-w'), west);
    const [from, through, reached] = await editing.positions([west, east, await map.anchorPoint('resize-e')]);
    const onAxis = await page.evaluate(
      ([a, b, c]) =>
        geometry.computeOffset(a, geometry.computeDistanceBetween(a, c), geometry.computeHeading(a, b)),
      [from, through, reached],
    );
    expectNear(await map.anchorPoint('resize-e'), await map.pointOf(onAxis));
    expect((await editing.current()).height).toBe(height);
  });
}

test('a rectangle at 51°N keeps its sides and right angles through ten-degree turns', async ({
  map,
  editing,
  page,
}) => {
  await map.open({ center: { lat: 51, lng: 0 }, zoom: 12 });
  const { parts } = await editing.editPolygon([corners(300, 250, 500, 350)]);
  const before = await distancesOf(page, parts[0][0]);
  for (let degrees = 10; degrees <= 90; degrees += 10) {
    const angle = (degrees * Math.PI) / 180;
    await map.dragAt(
      [await map.anchorPoint('rotate'), { x: 400 + 200 * Math.sin(angle), y: 300 - 200 * Math.cos(angle) }],
      { steps: 2 },
    );
  }
  expectSameDistances(await distancesOf(page, (await editing.rings())[0]), before);
  const [topLeft, ...rest] = corners(350, 200, 450, 400);
  expectNear(await editing.outline(), [...rest, topLeft], 1);
});

test('a native rectangle keeps its width and height when moved north, over the antimeridian', async ({
  map,
  editing,
  page,
}) => {
  await map.open({ center: { lat: 50, lng: 175 }, zoom: 4 });
  await editing.edit({ kind: 'rectangle', bounds: { north: 53, south: 47, west: 171, east: 179 } });
  await map.dragAt([MIDDLE, { x: 460, y: 130 }]);
  const { north, south, east, west } = await page.evaluate(() => overlay.getBounds().toJSON());
  const parallel = (lat) => Math.cos((lat * Math.PI) / 180);
  expect(west).toBeGreaterThan(east);
  expect(north - south).toBeCloseTo(6, 9);
  expect((east + 360 - west) * parallel((north + south) / 2)).toBeCloseTo(8 * parallel(50), 9);
  await map.dragAnchor('resize-w', { x: -30, y: 0 });
  expect(await page.evaluate(() => overlay.getBounds().toJSON())).toMatchObject({ north, south, east });
});

test(
  'handles sit on the shape, and follow the pointer, under a tilted and turned map',
  { tag: '@profiles' },
  async ({ map, editing }) => {
    await editing.editPolygon();
    await map.moveCamera({ tilt: 50, heading: 45 });
    const outline = await editing.outline();
    for (const [index, point] of outline.entries())
      expectNear(await map.anchorPoint(`vertex-0-0-${index}`), point);
    expect(apart(await map.anchorPoint('rotate'), await map.anchorPoint('resize-n'))).toBeCloseTo(32, 0);
    const [east, west] = [await map.anchorPoint('resize-e'), await map.anchorPoint('resize-w')];
    await map.dragAnchor('resize-e', { x: 60, y: 10 });
    expect(offLine(await map.anchorPoint('resize-e'), west, east)).toBeLessThan(0.5);
    expectNear(await map.anchorPoint('resize-w'), west);

    const [before] = await editing.rings();
    const [grab, drop] = await editing.positions([MIDDLE, { x: 300, y: 380 }]);
    await map.dragAt([grab, drop]);
    const moved = before.map(({ lat, lng }) => ({
      lat: lat + drop.lat - grab.lat,
      lng: lng + drop.lng - grab.lng,
    }));
    expectNear(await editing.outline(), await editing.points(moved));
  },
);

test('the side that stays keeps its exact numbers', async ({ map, editing }) => {
  const { parts } = await editing.editPolygon([SQUARE]);
  await map.dragAnchor('resize-e', { x: 33, y: 21 });
  const [ring] = await editing.rings();
  expect([ring[0], ring[3]]).toEqual([parts[0][0][0], parts[0][0][3]]);
  expect(ring.map(({ lat }) => lat)).toEqual(parts[0][0].map(({ lat }) => lat));
});
