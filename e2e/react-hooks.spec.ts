import { corners, expect, expectNear, MIDDLE, shifted, SQUARE, test as base } from './editing.js';
import { MapDriver } from './fixtures.js';

const test = base.extend({
  map: async ({ page }, use) => {
    await page.goto('/react-hooks.html');
    await page.evaluate(() => show());
    await page.waitForFunction(() => window.map?.getBounds());
    await use(new MapDriver(page));
  },
});

async function show(map, name, props = {}) {
  await map.page.evaluate(([name, props]) => window.show(name, props), [name, props]);
  await map.settle();
}

const calls = (page, name) => page.evaluate((name) => seen.calls.filter((call) => call.name === name), name);
const renders = (page) => page.evaluate(() => seen.renders);
const instances = (page) => page.evaluate(() => seen.instances.size);

test.describe('useShapeEditor', () => {
  const state = (page) => page.evaluate(() => ({ ...seen.state, editor: !!seen.state.editor }));

  test("StrictMode's double mount leaves one editor, and unmounting leaves none @offline", async ({
    map,
    page,
    editing,
  }) => {
    const shapes = [await editing.polygon(SQUARE)];
    const { listeners } = await map.counters();
    await show(map, 'Editor', { options: { shapes } });
    expect(await page.evaluate(() => seen.mounts)).toBe(2);
    await expect(page.getByRole('toolbar', { name: 'Drawing tools' })).toHaveCount(1);
    await expect(page.getByRole('application')).toHaveCount(1);
    expect((await state(page)).shapes).toHaveLength(1);
    expect(await calls(page, 'change')).toEqual([]);

    await show(map, undefined);
    await expect(page.getByRole('toolbar')).toHaveCount(0);
    expect((await map.counters()).listeners).toBe(listeners);
  });

  test('fifty renders and one drawing give one call, of the latest callback', async ({
    map,
    page,
    editing,
  }) => {
    await show(map, 'Editor');
    await editing.chooseTool('polygon');
    await map.drawAt(SQUARE.slice(0, 2), { finish: false });
    await page.evaluate(() => {
      for (let tag = 1; tag <= 50; tag++) window.show('Editor', { tag, options: { theme: { size: 12 } } });
    });
    await map.drawAt(SQUARE.slice(2));
    expect(await calls(page, 'change')).toEqual([{ name: 'change', action: 'draw', tag: 50, count: 1 }]);
    expectNear(await editing.points((await state(page)).shapes[0].parts[0][0]), SQUARE);
    expect(await instances(page)).toBe(1);
  });

  test('the state follows the mode, the shapes, the selection and the history', async ({
    map,
    page,
    editing,
  }) => {
    await show(map, 'Editor', { echo: true });
    expect(await state(page)).toMatchObject({ editor: true, shapes: [], mode: 'select', canUndo: false });
    await editing.chooseTool('rectangle');
    expect((await state(page)).mode).toBe('rectangle');
    await map.dragAt([SQUARE[0], SQUARE[2]]);
    const { shapes, ...rest } = await state(page);
    expect(shapes).toMatchObject([{ kind: 'rectangle' }]);
    expect(rest).toMatchObject({ selection: [shapes[0].id], mode: 'select', canUndo: true, canRedo: false });
    expect((await calls(page, 'mode')).map(({ mode }) => mode)).toEqual(['rectangle', 'select']);
    expect(await calls(page, 'selection')).toMatchObject([{ ids: [shapes[0].id] }]);

    await page.getByRole('button', { name: 'Undo' }).click();
    await map.settle();
    expect(await state(page)).toMatchObject({ shapes: [], selection: [], canUndo: false, canRedo: true });
  });

  test('a drag outlasts renders, and causes none until it ends', async ({ map, page, editing }) => {
    const options = { shapes: [await editing.polygon(SQUARE, { id: 'a' })], box: false };
    await show(map, 'Editor', { options });
    await map.clickAt(MIDDLE);
    const before = await renders(page);
    const pointer = await editing.hold('vertex-0-0-2', { x: 20, y: 20 });
    expect(await renders(page)).toBe(before);
    await show(map, 'Editor', { options });
    await pointer.move({ x: 560, y: 450 });
    await pointer.up();
    expectNear(await editing.points((await state(page)).shapes[0].parts[0][0][2]), { x: 560, y: 450 });
    expect(await calls(page, 'change')).toHaveLength(1);
  });

  test('new options, shapes and maps go to the same editor', async ({ map, page, editing }) => {
    const toolbar = page.getByRole('toolbar', { name: 'Drawing tools' });
    await show(map, 'Editor', { hasMap: false });
    expect((await state(page)).editor).toBe(false);
    await show(map, 'Editor', { options: { toolbar: false } });
    await expect(toolbar).toHaveCount(0);
    await show(map, 'Editor', { options: { shapes: [await editing.polygon(SQUARE, { id: 'late' })] } });
    await expect(toolbar).toHaveCount(1);
    await show(map, 'Editor', { hasMap: false });
    await expect(toolbar).toHaveCount(0);
    await show(map, 'Editor', { tag: 'refusing' });
    await map.clickAt(MIDDLE);
    await map.dragAnchor('rotate', { x: 60, y: 0 });
    expect(await calls(page, 'rejected')).toMatchObject([{ reason: 'Not now' }]);
    expect(await state(page)).toMatchObject({ shapes: [{ id: 'late' }], selection: ['late'] });
    expect(await calls(page, 'change')).toEqual([]);
    expect(await instances(page)).toBe(1);
  });

  test('a literal that is given again leaves edits alone', async ({ map, page, editing }) => {
    const shapes = [
      await editing.polygon(SQUARE, { id: 'a' }),
      await editing.polygon(corners(50, 450, 90, 490), { id: 'b' }),
    ];
    await show(map, 'Editor', { options: { shapes } });
    await map.clickAt(MIDDLE);
    await editing.press('Delete');
    await show(map, 'Editor', { options: { shapes } });
    expect((await state(page)).shapes).toEqual([shapes[1]]);
  });

  test('a copy of the saved shapes leaves edits alone', async ({ map, page, editing }) => {
    const shapes = [await editing.polygon(SQUARE, { id: 'a' })];
    await show(map, 'Governed', { initialShapes: shapes });
    await map.clickAt(MIDDLE);
    await editing.press('ArrowDown');
    await show(map, 'Governed', { color: 'red' });
    const edited = (await state(page)).shapes;
    expect(edited).not.toEqual(shapes);
    await page.evaluate(() => seen.state.setSaved((saved) => [...saved]));
    await map.settle();
    expect(await state(page)).toMatchObject({ shapes: edited, selection: ['a'], canUndo: true });
  });

  test.describe('with inline functions', () => {
    test.beforeEach(async ({ map, editing }) => {
      const point = await editing.shape({ kind: 'point', id: 'p', position: { x: 650, y: 100 } });
      await show(map, 'Governed', {
        initialShapes: [await editing.polygon(SQUARE, { id: 'a' }), point],
        color: 'red',
      });
      await map.clickAt(MIDDLE);
    });

    test('`onHover` and `onClick` are each called once for a click', async ({ page }) => {
      expect(await calls(page, 'hover')).toMatchObject([{ id: 'a' }]);
      expect(await calls(page, 'click')).toMatchObject([{ id: 'a' }]);
    });

    test('a render during a drag brings the new functions, and the drag goes on', async ({
      map,
      page,
      editing,
    }) => {
      const fillColor = () => page.evaluate(() => seen.state.editor.getOverlay('a').get('fillColor'));
      const pointer = await editing.hold('vertex-0-0-2', { x: 20, y: 20 });
      await show(map, 'Governed', { color: 'green' });
      await page.evaluate(() => seen.state.setSaved(([a, p]) => [{ ...a, properties: { name: 'A' } }, p]));
      expect(await fillColor()).toBe('green');
      await expect(page.getByText('green pin')).toBeVisible();
      await pointer.move({ x: 560, y: 450 });
      await pointer.up();
      const [edited] = (await state(page)).shapes;
      expectNear(await editing.points(edited.parts[0][0][2]), { x: 560, y: 450 });
      expect(edited.properties).toEqual({ name: 'A' });
      await editing.press('Control+d');
      expect(await state(page)).toMatchObject({
        selection: ['green'],
        commands: expect.arrayContaining(['delete']),
      });
      expect(await calls(page, 'asked')).toMatchObject([{ color: 'green' }, { color: 'green' }]);
    });

    test('a new `canEdit` takes the handles and commands away, and rendering then stops', async ({
      map,
      page,
    }) => {
      expect((await state(page)).commands).toContain('delete');
      await show(map, 'Governed', { color: 'red', isAllowed: false });
      const before = await renders(page);
      expect([await map.anchorNames(), (await state(page)).modes]).toEqual([[], ['select']]);
      expect((await state(page)).commands).not.toContain('delete');
      expect(await renders(page)).toBe(before);
    });
  });
});

test.describe('useEditShape on a <Polygon> with controlled paths', () => {
  const RADIUS = 120;
  const VERTEX_COUNT = 200;
  const STEPS = 6;

  /** The rings of the prop, of the hook's shape and of the overlay. */
  const rings = async (page) =>
    JSON.parse(
      await page.evaluate(() => {
        const { paths, shape, polygon } = seen.state;
        const shown = polygon.getPaths().getArray();
        return JSON.stringify([paths, shape.parts.flat(), shown.map((ring) => ring.getArray())]);
      }),
    );

  async function expectFirstVertexAt(editing, point) {
    const [prop, shape, shown] = await rings(editing.map.page);
    expectNear(await editing.points([prop[0][0], shape[0][0], shown[0][0]]), [point, point, point]);
  }

  for (const follows of ['change', 'input', 'pathsChanged']) {
    test(
      `following ${follows} neither loops nor floods`,
      { tag: '@profiles' },
      async ({ map, page, editing }) => {
        const [center, east] = await editing.positions([MIDDLE, { x: MIDDLE.x + RADIUS, y: MIDDLE.y }]);
        const reach = east.lng - center.lng;
        const ring = Array.from({ length: VERTEX_COUNT }, (_, index) => {
          const angle = (2 * Math.PI * index) / VERTEX_COUNT;
          return {
            lat: center.lat + (reach / 2) * Math.sin(angle),
            lng: center.lng + reach * Math.cos(angle),
          };
        });
        await show(map, 'ControlledPolygon', { initialPaths: [ring], follows });
        await map.anchorPoint('rotate');
        const before = await renders(page);
        await map.dragAt([MIDDLE, { x: MIDDLE.x + 60, y: MIDDLE.y + 30 }], { steps: STEPS });

        await expectFirstVertexAt(editing, { x: MIDDLE.x + RADIUS + 60, y: MIDDLE.y + 30 });
        expect(await calls(page, 'change')).toHaveLength(1);
        // A call for each frame, and a few as the drag ends: never one for each vertex.
        const most = follows === 'change' ? 1 : STEPS + 3;
        expect((await calls(page, follows)).length).toBeLessThanOrEqual(most);
        const after = await renders(page);
        expect(after - before).toBeLessThanOrEqual(most + 1);
        await map.settle();
        expect(await renders(page)).toBe(after);

        await page.evaluate(() => seen.state.controller.undo());
        await map.settle();
        expect((await rings(page))[1]).toEqual([ring]);
        expect(await page.evaluate(() => seen.state.canUndo)).toBe(false);
        expect(await instances(page)).toBe(1);
      },
    );
  }

  test(
    'a vertex drag with onPathsChanged is one step',
    { tag: '@profiles' },
    async ({ map, page, editing }) => {
      const initialPaths = await editing.positions([SQUARE]);
      await show(map, 'ControlledPolygon', {
        initialPaths,
        follows: 'pathsChanged',
        options: { box: false },
      });
      await map.dragAnchor('vertex-0-0-0', { x: -40, y: -30 });
      await expectFirstVertexAt(editing, { x: 260, y: 170 });
      await page.evaluate(() => seen.state.controller.undo());
      await map.settle();
      await expectFirstVertexAt(editing, SQUARE[0]);
      expect(await page.evaluate(() => [seen.state.canUndo, seen.state.canRedo])).toEqual([false, true]);
    },
  );

  test('the handles follow the props, and go when editing stops', async ({ map, page, editing }) => {
    const props = { initialPaths: await editing.positions([SQUARE]), follows: 'change' };
    await show(map, 'ControlledPolygon', props);
    await map.anchorPoint('rotate');
    const moved = shifted(corners(300, 200, 450, 350), -100, 0);
    await page.evaluate((paths) => seen.state.setPaths(paths), await editing.positions([moved]));
    await show(map, 'ControlledPolygon', { ...props, options: { box: false } });
    await expectFirstVertexAt(editing, moved[0]);
    expectNear(await map.anchorPoint('vertex-0-0-0'), moved[0]);
    expect(await map.anchorNames()).not.toContain('rotate');
    expect(await calls(page, 'change')).toEqual([]);
    expect(await instances(page)).toBe(1);

    await show(map, 'ControlledPolygon', { ...props, isEditing: false });
    expect(await map.anchorNames()).toEqual([]);
    expect(await page.evaluate(() => [seen.state.controller, seen.state.shape])).toEqual([null, null]);
  });
});
