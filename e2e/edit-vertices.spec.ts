import { corners, expect, expectNear, SQUARE, test } from './editing.js';

const LAKE = corners(360, 260, 440, 340).reverse();
const ISLAND = [
  { x: 600, y: 250 },
  { x: 700, y: 250 },
  { x: 650, y: 350 },
];
const LINE = [
  { x: 200, y: 300 },
  { x: 400, y: 200 },
  { x: 600, y: 300 },
];

for (const pointer of ['mouse', 'touch']) {
  test(
    `vertices are dragged, inserted and deleted by ${pointer}`,
    { tag: '@profiles' },
    async ({ map, editing }) => {
      const { parts } = await editing.editPolygon();
      const [a, , c, d] = parts[0][0];
      await map.dragAnchor('vertex-0-0-1', { x: 60, y: -30 }, { pointer });
      const [moved] = await editing.rings();
      expect([moved[0], moved[2], moved[3]]).toEqual([a, c, d]);
      await map.dragAnchor('midpoint-0-0-2', { x: 0, y: 60 }, { pointer });
      await map.clickAnchor('midpoint-0-0-4', { pointer });
      const added = [{ x: 400, y: 460 }, SQUARE[3], { x: 300, y: 300 }];
      expectNear(await editing.outline(), [SQUARE[0], { x: 560, y: 170 }, SQUARE[2], ...added]);
      await map.clickAnchor('vertex-0-0-3', { pointer, count: 2 });
      expect((await editing.rings())[0].slice(0, 4)).toEqual(moved);
      expect(await editing.actions()).toEqual([
        'move-vertex',
        'insert-vertex',
        'insert-vertex',
        'delete-vertex',
      ]);
      expect((await map.camera()).zoom).toBe(16);
    },
  );
}

test(
  'a vertex goes by right click or the Delete key, and the last ring refuses',
  { tag: '@profiles' },
  async ({ map, editing, page }) => {
    const { parts } = await editing.editPolygon([[...SQUARE, { x: 250, y: 300 }]]);
    await map.clickAnchor('vertex-0-0-4', { button: 'right' });
    await map.clickAnchor('vertex-0-0-0');
    await editing.press('Delete');
    await map.clickAnchor('vertex-0-0-0', { button: 'right' });
    expect(await editing.rings()).toEqual([parts[0][0].slice(1, 4)]);
    expect(await editing.refusals()).toEqual(['tooFewVertices']);
    await expect(page.locator('[data-feedback]')).toHaveText('The shape needs this vertex');
  },
);

test(
  'a vertex is inserted anywhere on an edge, even with its middle off screen',
  { tag: '@profiles' },
  async ({ map, editing }) => {
    const { parts } = await editing.editPolygon();
    await map.moveCamera({ center: parts[0][0][0], zoom: 19 });
    expect(await map.anchorNames()).not.toContain('midpoint-0-0-0');
    await map.clickAt({ x: 600, y: 303 });
    await map.dragAt([
      { x: 401, y: 500 },
      { x: 340, y: 500 },
    ]);
    const outline = await editing.outline();
    expect(outline).toHaveLength(6);
    expectNear(
      [outline[1], outline[5]],
      [
        { x: 600, y: 300 },
        { x: 340, y: 500 },
      ],
    );
  },
);

test(
  'holes and islands are edited like the outer ring, with the same event',
  { tag: '@profiles' },
  async ({ map, editing }) => {
    const { parts } = await editing.edit({ kind: 'polygon', parts: [[SQUARE], [ISLAND], [LAKE]] });
    const [square, island, lake] = parts.flat();
    expect((await editing.current()).parts).toEqual([[square, lake], [island]]);
    await map.dragAnchor('vertex-0-1-0', { x: -20, y: 20 });
    await map.dragAnchor('vertex-1-0-2', { x: 0, y: 30 });
    const rings = await editing.rings();
    expect(rings[0]).toEqual(square);
    expectNear(await editing.points([rings[2][0], rings[1][2]]), [
      { x: 340, y: 360 },
      { x: 650, y: 380 },
    ]);

    for (const name of ['vertex-0-1-0', 'vertex-0-1-0', 'vertex-1-0-0'])
      await map.clickAnchor(name, { button: 'right' });
    expect(await editing.rings()).toEqual([square]);
    await editing.press(...Array(5).fill('Control+z'));
    expect((await editing.current()).parts).toEqual([[square, lake], [island]]);
    expect(await editing.rings()).toEqual(expect.arrayContaining([square, island, lake]));
  },
);

test('a hole that is turned inside out still winds against its outer ring', async ({
  map,
  editing,
  page,
}) => {
  await editing.editPolygon([
    corners(200, 100, 600, 500),
    [
      { x: 350, y: 300 },
      { x: 450, y: 300 },
      { x: 400, y: 220 },
    ],
  ]);
  await map.dragAnchor('vertex-0-1-2', { x: 0, y: 170 });
  await map.dragAnchor('vertex-0-1-0', { x: -40, y: 0 });
  const rings = await editing.rings();
  const [outer, hole] = await page.evaluate(
    (all) => all.map((ring) => geometry.computeSignedArea(ring)),
    rings,
  );
  expect(outer * hole).toBeLessThan(0);
  expect(rings[1]).toEqual((await editing.current()).parts[0][1].toReversed());
});

test(
  'a ring that repeats its first vertex stays closed, with one handle there',
  { tag: '@profiles' },
  async ({ map, editing }) => {
    await editing.editPolygon([[...SQUARE, SQUARE[0]]]);
    expect(await map.anchorNames()).not.toContain('vertex-0-0-4');
    const edits = [
      () => map.dragAnchor('vertex-0-0-0', { x: -30, y: -30 }),
      () => map.clickAnchor('midpoint-0-0-3'),
      () => map.dragAnchor('resize-e', { x: 30, y: 0 }),
      () => map.clickAnchor('vertex-0-0-0', { button: 'right' }),
      () => editing.press('Control+z'),
    ];
    for (const edit of edits) {
      await edit();
      const [ring] = (await editing.current()).parts[0];
      expect(await editing.rings()).toEqual([[...ring, ring[0]]]);
    }
    expect(await editing.events()).toHaveLength(edits.length);
  },
);

test(
  'a polyline is reshaped, moved by its line, and keeps two vertices',
  { tag: '@profiles' },
  async ({ map, editing }) => {
    await editing.edit({ kind: 'polyline', path: LINE });
    expect(await map.anchorNames()).not.toContain('midpoint-0-0-2');
    await map.dragAnchor('vertex-0-0-2', { x: 0, y: 50 });
    await map.dragAt([
      { x: 250, y: 275 },
      { x: 250, y: 295 },
    ]);
    expectNear(await editing.outline(), [
      { x: 200, y: 320 },
      { x: 400, y: 220 },
      { x: 600, y: 370 },
    ]);
    await map.clickAnchor('vertex-0-0-1', { button: 'right' });
    await map.clickAnchor('vertex-0-0-1', { button: 'right' });
    expect(await editing.outline()).toHaveLength(2);
    expect(await editing.refusals()).toEqual(['tooFewVertices']);
  },
);

test('of crowded vertices the corner keeps its handle, until the pointer comes to another', async ({
  map,
  editing,
}) => {
  await editing.editPolygon([[SQUARE[0], { x: 490, y: 200 }, ...SQUARE.slice(1)]]);
  expect(await map.anchorNames()).not.toContain('vertex-0-0-1');
  await map.pointer().move({ x: 488, y: 204 });
  expectNear(await map.anchorPoint('vertex-0-0-1'), { x: 490, y: 200 });
  expect(await map.anchorNames()).not.toContain('vertex-0-0-2');
});

for (const geodesic of [false, true]) {
  test(`a midpoint sits on the edge as it is drawn (geodesic: ${geodesic})`, async ({
    map,
    editing,
    page,
  }) => {
    await map.open({ center: { lat: 55, lng: 0 }, zoom: 3 });
    const path = [
      { lat: 35, lng: -45 },
      { lat: 65, lng: 45 },
    ];
    await editing.edit({ kind: 'polyline', path, geodesic });
    const [a, b] = await editing.points(path);
    const onArc = await map.pointOf(
      await page.evaluate(([from, to]) => geometry.interpolate(from, to, 0.5), path),
    );
    expectNear(
      await map.anchorPoint('midpoint-0-0-0'),
      geodesic ? onArc : { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 },
    );
  });
}

test('a drag cannot cross the outline or leave a hole outside, and ends at the last valid shape', async ({
  map,
  editing,
  page,
}) => {
  await editing.editPolygon([SQUARE, corners(450, 225, 480, 255).reverse()]);
  const pointer = await editing.hold('vertex-0-0-0', { x: -40, y: 0 });
  await pointer.move({ x: 600, y: 340 }, { steps: 1 });
  await expect(page.locator('[data-feedback]')).toHaveText('An outline cannot cross itself');
  expectNear(await map.anchorPoint('vertex-0-0-0'), { x: 260, y: 200 });
  await pointer.up();
  expectNear((await editing.outline())[0], { x: 260, y: 200 });
  await map.dragAnchor('vertex-0-0-1', { x: -100, y: 100 }, { steps: 1 });
  expectNear((await editing.outline())[1], SQUARE[1]);
  expect(await editing.refusals()).toEqual(['crossing', 'holeOutside']);
});

test('a ring that crosses itself twice is mended one crossing at a time', async ({ map, editing, page }) => {
  const spike = (x) => [
    { x: x + 40, y: 400 },
    { x, y: 120 },
    { x: x - 40, y: 400 },
  ];
  await editing.editPolygon([
    [
      { x: 150, y: 200 },
      { x: 650, y: 200 },
      { x: 650, y: 450 },
      ...spike(500),
      ...spike(300),
      { x: 150, y: 450 },
    ],
  ]);
  const crossings = async () =>
    page.evaluate(([ring]) => geometry.findSelfCrossings([...ring, ring[0]]).length, await editing.rings());
  expect(await crossings()).toBe(4);
  await map.dragAnchor('vertex-0-0-4', { x: 0, y: 180 });
  expect(await crossings()).toBe(2);
  await map.dragAnchor('vertex-0-0-7', { x: 0, y: 180 });
  expect(await crossings()).toBe(0);
});

test('editShape snaps to what it is given, as that is when the drag starts', async ({
  map,
  editing,
  page,
}) => {
  await editing.editPolygon();
  const [street, moved] = await editing.positions([
    [
      { x: 600, y: 100 },
      { x: 600, y: 500 },
    ],
    { x: 200, y: 123 },
  ]);
  await page.evaluate(
    async ([line, corner]) => {
      controller.destroy();
      const neighbour = new google.maps.Polyline({ path: line });
      Object.assign(window, { controller: lib.editShape(overlay, { snap: { to: [line, neighbour] } }) });
      await controller.ready;
      neighbour.getPath().setAt(0, new google.maps.LatLng(corner));
    },
    [street, moved],
  );
  await map.dragAnchor('vertex-0-0-1', { x: 94, y: -30 });
  await map.dragAnchor('vertex-0-0-0', { x: -95, y: -72 });
  const [ring] = await editing.rings();
  expect([ring[0], ring[1].lng]).toEqual([moved, street[0].lng]);
});

test(
  'Google’s own keyboard drag works on a handle, and Escape takes it back',
  { tag: '@profiles' },
  async ({ editing, page }) => {
    const { parts } = await editing.editPolygon();
    await page.locator(':has(> [data-anchor="vertex-0-0-1"])').focus();
    await editing.press('Alt+Space', 'ArrowRight', 'ArrowRight', 'Escape');
    expect(await editing.rings()).toEqual(parts[0]);
    await editing.press('Alt+Space', 'ArrowRight', 'ArrowRight', 'Enter');
    expect((await editing.outline())[1].x).toBeGreaterThan(501);
    expect(await editing.actions()).toEqual(['move-vertex']);
  },
);

test('an outline gains the vertex at which a hole comes to touch it', async ({ map, editing, page }) => {
  const { parts } = await editing.editPolygon([SQUARE, corners(360, 260, 440, 340)]);
  await page.evaluate(async (path) => {
    controller.destroy();
    await Object.assign(window, { controller: lib.editShape(overlay, { snap: { to: [path] } }) }).controller
      .ready;
  }, parts[0][0]);
  await map.dragAnchor('vertex-0-1-0', await map.positionAt({ x: 350, y: 204 }));
  const [outline, hole] = await editing.rings();
  expect(outline).toHaveLength(5);
  expect(hole).toContainEqual(outline[1]);
});
