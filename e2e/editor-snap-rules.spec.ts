import { corners, expect, expectNear, MIDDLE, SQUARE, test } from './editing.js';

const NEIGHBOUR = {
  kind: 'polygon',
  id: 'neighbour',
  parts: [
    [
      [
        { x: 580, y: 150 },
        { x: 720, y: 170 },
        { x: 640, y: 480 },
      ],
    ],
  ],
};
const PARCEL = { kind: 'polygon', id: 'parcel', parts: [[SQUARE]] };

test('near a corner the vertex beats the edge and is copied exactly; Alt suspends it', async ({
  map,
  editing,
  page,
}) => {
  const [neighbour] = await editing.openEditor([NEIGHBOUR, PARCEL], {}, ['parcel']);
  const pointer = await editing.hold('vertex-0-0-1', { x: 87, y: -49 });
  await expect(page.locator('[data-snap="vertex"]')).toBeVisible();
  expect((await editing.rings('parcel'))[0][1]).toEqual(neighbour.parts[0][0][0]);
  await pointer.hold(['Alt']);
  await map.settle();
  expectNear((await editing.outline('parcel'))[1], { x: 587, y: 151 });
  await pointer.hold([]);
  await pointer.move({ x: 604, y: 316 });
  await expect(page.locator('[data-snap="edge"]')).toBeVisible();
  await pointer.up();
  const vertex = (await editing.rings('parcel'))[0][1];
  expect(
    await page.evaluate(
      ([at, ring]) => geometry.isLocationOnEdge(at, ring, { tolerance: 0.001 }),
      [vertex, neighbour.parts[0][0]],
    ),
  ).toBe(true);
  await expect(page.locator('[data-snap]')).toHaveCount(0);
});

test('a whole parcel snaps to its neighbour while it is moved', async ({ map, editing }) => {
  const [neighbour] = await editing.openEditor([NEIGHBOUR, PARCEL], {}, ['parcel']);
  await map.dragAt([MIDDLE, { x: 475, y: 245 }]);
  expect((await editing.rings('parcel'))[0][1]).toEqual(neighbour.parts[0][0][0]);
  expectNear(await editing.outline('parcel'), corners(380, 150, 580, 350));
});

test('drawing snaps to right angles, to supplied lines and through a custom function', async ({
  map,
  editing,
  page,
}) => {
  await editing.openEditor();
  await editing.chooseTool('polygon');
  await map.drawAt([SQUARE[0], SQUARE[1], { x: 506, y: 400 }, { x: 295, y: 405 }]);
  expectNear(await editing.outline((await editing.selection())[0]), SQUARE);

  const [street, well] = await editing.positions([
    [
      { x: 100, y: 520 },
      { x: 700, y: 520 },
    ],
    { x: 700, y: 300 },
  ]);
  await page.evaluate(
    ([line, spot]) => {
      editor.setOptions({
        snap: { to: [line], custom: (at) => (geometry.computeDistanceBetween(at, spot) < 60 ? spot : null) },
      });
    },
    [street, well],
  );
  await editing.chooseTool('polyline');
  await map.drawAt([
    { x: 600, y: 526 },
    { x: 670, y: 310 },
  ]);
  const { path } = (await editing.shapes())[1];
  expect([path[0].lat, path[1]]).toEqual([street[0].lat, well]);

  await editing.chooseTool('polyline');
  await map.drawAt([
    { x: 150, y: 150 },
    { x: 250, y: 120 },
    { x: 220, y: 230 },
    { x: 154, y: 155 },
  ]);
  const loop = (await editing.shapes())[2].path;
  expect(loop.slice(3)).toEqual([loop[0]]);
});

test('a polygon cannot be drawn across itself, unless that is allowed', async ({ map, editing, page }) => {
  const bowTie = [SQUARE[0], SQUARE[2], SQUARE[1], SQUARE[3]];
  await editing.openEditor([], { snap: false });
  await editing.chooseTool('polygon');
  await map.drawAt(bowTie, { finish: false });
  await expect(page.locator('[data-feedback]')).toHaveText('An outline cannot cross itself');
  await page.evaluate(() => editor.setOptions({ allowCrossing: true }));
  await map.drawAt([SQUARE[3]]);
  expectNear(await editing.outline((await editing.selection())[0]), bowTie);
  expect(await editing.refusals()).toEqual(['crossing']);
});

test('shapes stay within a boundary, while one that is outside can be brought in', async ({
  map,
  editing,
}) => {
  const within = await editing.polygon(corners(200, 120, 600, 500));
  await editing.openEditor(
    [PARCEL, editing.polygon(corners(650, 250, 750, 350), { id: 'stray' })],
    { within, snap: false },
    ['parcel'],
  );
  await map.dragAt([MIDDLE, { x: 480, y: 300 }, { x: 680, y: 300 }]);
  expectNear(await editing.outline('parcel'), corners(380, 200, 580, 400));
  await map.dragAnchor('vertex-0-0-3', { x: 0, y: 160 });
  expectNear((await editing.outline('parcel'))[3], { x: 380, y: 480 });
  await map.clickAt({ x: 700, y: 300 });
  await map.dragAt([
    { x: 700, y: 300 },
    { x: 280, y: 300 },
  ]);
  expectNear(await editing.outline('stray'), corners(230, 250, 330, 350));
  await editing.chooseTool('point');
  await map.clickAt({ x: 700, y: 300 });
  expect([await editing.refusals(), (await editing.shapes()).length]).toEqual([
    ['outside', 'outside', 'outside'],
    2,
  ]);
});

test('area, number and the application’s own check limit what the user does', async ({
  map,
  editing,
  page,
}) => {
  await editing.openEditor([PARCEL], { minArea: 40_000, maxArea: 70_000, maxShapes: 1, snap: false }, [
    'parcel',
  ]);
  const area = () => page.evaluate(() => geometry.shapeArea(editor.getShape('parcel')));
  await map.dragAnchor('resize-e', { x: 120, y: 0 });
  expect(await area()).toBeGreaterThan(60_000);
  expect(await area()).toBeLessThan(70_000);
  await map.dragAnchor('vertex-0-0-2', { x: -200, y: -170 });
  expect(await area()).toBeGreaterThan(40_000);
  await editing.press('Control+d');
  await editing.chooseTool('circle');
  await page.evaluate(() =>
    editor.setOptions({ validate: ({ action }) => (action === 'move' ? '<i>Stay</i>' : undefined) }),
  );
  await map.dragAt([
    { x: 350, y: 250 },
    { x: 380, y: 250 },
  ]);
  await expect(page.locator('[data-feedback]')).toHaveText('<i>Stay</i>');
  expect(await editing.refusals()).toEqual(['tooLarge', 'tooSmall', 'tooMany', 'tooMany', 'custom']);
  expect(await editing.actions()).toEqual(['resize', 'move-vertex']);
});

test('measures show live, metric or imperial, and names label shapes as text', async ({
  map,
  editing,
  page,
}) => {
  const name = '<img src=x> Yard';
  await editing.openEditor(
    [{ kind: 'area', id: 1, center: MIDDLE, width: 200, height: 100, rotation: 0, properties: { name } }],
    { labels: true, locale: 'en-US' },
    [1],
  );
  const label = page.locator('[data-feedback]');
  const whileHolding = async (handle, offset, text) => {
    const pointer = await editing.hold(handle, offset);
    await expect(label).toHaveText(text);
    await editing.press('Escape');
    await pointer.up();
  };
  await whileHolding('resize-e', { x: 50, y: 0 }, '260 m × 100 m · 2.6 ha');
  await whileHolding('rotate', { x: 100, y: -26.24 }, '45°');
  await expect(page.locator('[data-label]')).toHaveText(name);
  await page.evaluate(() => editor.setOptions({ units: 'imperial', locale: 'de' }));
  await whileHolding('resize-e', { x: 50, y: 0 }, /^853 ft × 328 ft · 6,42 ac$/);
  await editing.chooseTool('circle');
  await map.clickAt({ x: 200, y: 500 });
  await map.pointer().move({ x: 250, y: 500 });
  await expect(label).toHaveText(/^Radius 196 ft/);
});
