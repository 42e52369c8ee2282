import { corners, expect, expectNear, MIDDLE, SQUARE, test } from './editing.js';

const TRIANGLE = [
  { x: 250, y: 200 },
  { x: 520, y: 240 },
  { x: 330, y: 420 },
];

test.describe('drawing', { tag: '@profiles' }, () => {
  for (const pointer of ['mouse', 'touch']) {
    test(`two clicks and a double click give three vertices and no zoom, by ${pointer}`, async ({
      map,
      editing,
    }) => {
      await editing.openEditor();
      const camera = await map.camera();
      await editing.chooseTool('polygon');
      await map.drawAt(TRIANGLE, { pointer });
      const [{ id }] = await editing.shapes();
      expectNear(await editing.outline(id), TRIANGLE);
      expect([await editing.mode(), await editing.selection(), await editing.actions()]).toEqual([
        'select',
        [id],
        ['draw'],
      ]);
      expect(await map.camera()).toEqual(camera);
      await map.dragAnchor('vertex-0-0-2', { x: 0, y: 40 }, { pointer });
      expectNear((await editing.outline(id))[2], { x: 330, y: 460 });
    });

    test(`rectangles, areas and circles are drawn by a drag or two clicks, by ${pointer}`, async ({
      map,
      editing,
    }) => {
      await editing.openEditor([], { snap: false });
      const camera = await map.camera();
      for (const kind of ['rectangle', 'area', 'circle']) {
        await editing.chooseTool(kind);
        await map.dragAt([SQUARE[0], SQUARE[2]], { pointer, steps: 2 });
        await editing.chooseTool(kind);
        await map.drawAt([SQUARE[0], SQUARE[2]], { pointer, finish: false });
        const [dragged, clicked] = (await editing.shapes()).slice(-2);
        expect({ ...dragged, id: 0 }).toEqual({ ...clicked, id: 0, kind });
        if (kind === 'circle')
          expectNear(await map.anchorPoint('radius'), { x: 300 + 200 * Math.SQRT2, y: 200 });
        else
          expectNear(
            [await map.anchorPoint('resize-nw'), await map.anchorPoint('resize-se')],
            [SQUARE[0], SQUARE[2]],
          );
      }
      expect(await map.camera()).toEqual(camera);
    });
  }

  test('Enter and the first or last vertex finish, and Backspace takes a vertex back', async ({
    map,
    editing,
  }) => {
    await editing.openEditor([], { keepTool: true, snap: false });
    await editing.chooseTool('polygon');
    await map.drawAt([...TRIANGLE, { x: 200, y: 350 }], { finish: false });
    await editing.press('Backspace', 'Enter');
    await map.drawAt([...TRIANGLE, TRIANGLE[0]], { finish: false });
    await editing.chooseTool('polyline');
    await map.drawAt([...TRIANGLE, TRIANGLE[2]], { finish: false });
    const shapes = await editing.shapes();
    expect(shapes.map(({ kind }) => kind)).toEqual(['polygon', 'polygon', 'polyline']);
    for (const { id } of shapes) expectNear(await editing.outline(id), TRIANGLE);
    expect(await editing.mode()).toBe('polyline');
  });

  test('Escape or a change of mode mid-draw creates nothing', async ({ map, editing }) => {
    await editing.openEditor();
    for (const leave of [() => editing.press('Escape'), () => editing.chooseTool('circle')]) {
      await editing.chooseTool('polygon');
      await map.drawAt(TRIANGLE, { finish: false });
      await leave();
    }
    const pointer = map.pointer();
    await pointer.down(MIDDLE);
    await pointer.move({ x: 460, y: 300 });
    await editing.press('Escape');
    await pointer.up();
    expect([await editing.shapes(), await editing.mode()]).toEqual([[], 'select']);
  });

  test('the map pans and zooms between clicks', async ({ map, editing, page }) => {
    await editing.openEditor([], { snap: false });
    await editing.chooseTool('rectangle');
    await page.mouse.move(600, 500);
    await page.mouse.wheel(0, -200);
    await expect.poll(async () => (await map.camera()).zoom).toBeGreaterThan(16);
    await map.settle();
    const first = await map.positionAt(SQUARE[0]);
    await map.clickAt(SQUARE[0]);
    await map.dragAt([
      { x: 600, y: 500 },
      { x: 560, y: 450 },
    ]);
    expect((await map.pointOf(first)).x).toBeLessThan(280);
    const second = await map.positionAt(SQUARE[2]);
    await map.clickAt(SQUARE[2]);
    const [{ bounds }] = await editing.shapes();
    const drawn = [
      { lat: bounds.north, lng: bounds.west },
      { lat: bounds.south, lng: bounds.east },
    ];
    expectNear(await editing.points(drawn), await editing.points([first, second]));
  });

  test('a vertex goes on a clickable marker or polygon, whose listeners stay silent @markers', async ({
    map,
    editing,
    page,
  }) => {
    await editing.openEditor();
    await page.evaluate(
      ([position, paths]) => {
        const marker = new google.maps.marker.AdvancedMarkerElement({ map, position, gmpClickable: true });
        const hear = () => events.push({ name: 'click' });
        marker.addEventListener('gmp-click', hear);
        new google.maps.Polygon({ map, paths }).addListener('click', hear);
        map.addListener('click', hear);
      },
      await editing.positions([{ x: 250, y: 215 }, corners(280, 380, 380, 460)]),
    );
    await editing.chooseTool('polygon');
    await map.drawAt(TRIANGLE);
    expectNear(await editing.outline((await editing.selection())[0]), TRIANGLE);
    expect(await editing.events('click')).toEqual([]);
  });

  test('a point is placed by a click, and moved by its handle', async ({ map, editing }) => {
    await editing.openEditor();
    await editing.chooseTool('point');
    await map.clickAt(MIDDLE);
    await map.dragAnchor('center', { x: 50, y: 20 });
    await map.clickAt({ x: 700, y: 500 });
    expect(await editing.selection()).toEqual([]);
    await map.clickAt({ x: 453, y: 322 });
    const [{ id, position }] = await editing.shapes();
    expectNear(await map.pointOf(position), { x: 450, y: 320 });
    expect(await editing.selection()).toEqual([id]);
  });

  test('a freehand loop becomes a simplified polygon, and an open stroke a line', async ({
    map,
    editing,
  }) => {
    await editing.openEditor([], { keepTool: true });
    await editing.chooseTool('freehand');
    await map.dragAt([{ x: 260, y: 200 }, ...SQUARE.slice(1), { x: 300, y: 170 }], { steps: 5 });
    await map.dragAt(
      [
        { x: 200, y: 500 },
        { x: 400, y: 520 },
        { x: 600, y: 480 },
      ],
      { pointer: 'touch', steps: 5 },
    );
    const [loop, line] = await editing.shapes();
    expect([loop.kind, line.kind]).toEqual(['polygon', 'polyline']);
    expect(loop.parts[0][0].length).toBeLessThan(7);
    expectNear(await editing.outline(line.id), [
      { x: 200, y: 500 },
      { x: 400, y: 520 },
      { x: 600, y: 480 },
    ]);
  });
});

test('a hole is drawn into a shape, but not across its outline', async ({ map, editing }) => {
  await editing.openEditor([{ kind: 'rectangle', id: 'a', bounds: corners(200, 150, 600, 480) }], {}, ['a']);
  await editing.chooseTool('hole');
  await map.drawAt([TRIANGLE[0], { x: 700, y: 240 }, TRIANGLE[2]]);
  expect(await editing.refusals()).toEqual(['crossing']);
  await editing.chooseTool('hole');
  await map.drawAt(TRIANGLE);
  const [shape] = await editing.shapes();
  expect(Object.keys(shape).sort()).toEqual(['id', 'kind', 'parts']);
  expectNear(await editing.points(shape.parts[0][1]), TRIANGLE);
  expect(await editing.rings('a')).toHaveLength(2);
});

test('a line is continued from either end', async ({ map, editing }) => {
  await editing.openEditor([{ kind: 'polyline', id: 'a', path: SQUARE.slice(0, 2) }], { snap: false }, ['a']);
  await editing.chooseTool('continue');
  await map.drawAt([SQUARE[1], SQUARE[2]]);
  await editing.chooseTool('continue');
  await map.drawAt([
    { x: 220, y: 250 },
    { x: 200, y: 400 },
  ]);
  expectNear(await editing.outline('a'), [{ x: 200, y: 400 }, { x: 220, y: 250 }, ...SQUARE.slice(0, 3)]);
});

test('drawing needs no map ID', async ({ map, editing, page }) => {
  await map.open({ mapId: undefined, renderingType: undefined });
  await editing.openEditor();
  await editing.chooseTool('polygon');
  await map.drawAt(TRIANGLE);
  expect(await page.evaluate(() => editor.getShapes()[0].parts[0][0].length)).toBe(3);
});

test(
  'points land under the cursor on a scrolled page and in fullscreen',
  { tag: '@reload' },
  async ({ map, editing, page }) => {
    await map.open({ fullscreenControl: true });
    await page.evaluate(() => {
      Object.assign(map.getDiv().style, {
        position: 'relative',
        margin: '900px 60px',
        width: '640px',
        height: '460px',
        border: '9px solid',
      });
      Object.assign(document.documentElement.style, { overflow: 'auto' });
      Object.assign(document.body.style, { overflow: 'visible', height: 'auto' });
      scrollTo(0, 850);
    });
    expect(await page.evaluate(() => scrollY)).toBe(850);
    await editing.openEditor([], { snap: false });
    for (const isFullscreen of [false, true]) {
      if (isFullscreen) await page.getByRole('button', { name: /fullscreen/i }).click();
      await expect.poll(() => page.evaluate(() => !!document.fullscreenElement)).toBe(isFullscreen);
      await editing.chooseTool('polyline');
      await map.drawAt(TRIANGLE);
      for (const [index, point] of TRIANGLE.entries())
        expectNear(await map.anchorPoint(`vertex-0-0-${index}`), point, 1);
    }
  },
);

test('a shape is drawn at the crosshair by touch', async ({ map, editing, page }) => {
  await editing.openEditor([], { snap: false });
  const command = (name) => page.locator(`[data-command="${name}"]`).click();
  await editing.chooseTool('circle');
  await command('crosshair');
  await command('place');
  const { center } = await map.camera();
  await map.dragAt(
    [
      { x: 600, y: 500 },
      { x: 520, y: 500 },
    ],
    { pointer: 'touch' },
  );
  await command('place');
  const [circle] = await editing.shapes();
  expect(circle.center).toEqual(center);
  expectNear(await map.anchorPoint('radius'), MIDDLE);
});
