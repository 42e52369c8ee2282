import { computeHeading, rhumbDistance, rhumbHeading } from '../src/entries/geometry.js';
import { corners, expect, expectNear, SQUARE, test } from './editing.js';

const at = (x, y) => ({ x, y });
const edgesOf = (path) =>
  path
    .slice(1)
    .map((end, index) =>
      [rhumbDistance(path[index], end), rhumbHeading(path[index], end)].map(
        (value) => Number(value.toFixed(4)) + 0,
      ),
    );
const voice = (page) => page.locator('[role=status]');
const command = (page, name) => page.locator(`[data-command="${name}"]`);
const BORDER = [at(300, 200), at(380, 170), at(500, 200), at(540, 300), at(500, 400), at(300, 400)];

/** Places a first point, points the mouse east of it, and types. */
async function startByTyping(editing, mode, text) {
  const { map } = editing;
  await editing.chooseTool(mode);
  await map.clickAt(at(300, 300));
  await map.page.mouse.move(400, 300);
  await map.settle();
  await map.page.keyboard.type(text);
}

/** Opens an editor whose toolbar lists the tool, and chooses it. */
async function startListedTool(editing, mode) {
  await editing.openEditor([], { snap: false });
  await editing.map.page.evaluate((mode) => editor.setOptions({ toolbar: { buttons: [mode] } }), mode);
  await chooseAndWait(editing, mode);
}

async function chooseAndWait(editing, mode) {
  await editing.chooseTool(mode);
  await command(editing.map.page, 'crosshair').waitFor();
}

test('two points on a border take its vertices, by the way that the pointer went', async ({
  map,
  editing,
  page,
}) => {
  const [
    {
      parts: [[ring]],
    },
  ] = await editing.openEditor([editing.polygon(BORDER)], {
    trace: true,
    keepTool: true,
    snap: { rightAngles: false },
  });
  const lastShape = async () => (await editing.shapes()).at(-1);
  await page.evaluate(() => editor.addListener('input', ({ shapes }) => (window.previewed = shapes[0])));
  await editing.chooseTool('polyline');
  await map.clickAt(BORDER[0]);
  await page.mouse.move(540, 302);
  await expect.poll(() => page.evaluate(() => window.previewed?.path)).toEqual(ring.slice(0, 4));
  await map.clickAt(BORDER[3]);
  await expect(voice(page)).toHaveText('Points: 4. Vertices taken from the border: 2');
  await editing.press('Backspace');
  await expect(voice(page)).toHaveText('Points: 1');
  for (const { x, y } of [at(280, 300), at(285, 415), at(400, 420), at(515, 415), at(540, 300)]) {
    await page.mouse.move(x, y);
    await map.settle();
  }
  await map.clickAt(BORDER[3]);
  await editing.press('Enter');
  expect((await lastShape()).path).toEqual([ring[0], ring[5], ring[4], ring[3]]);
  await editing.press('Control+z');

  // A neighbour, which is closed along the border by a tap on its first vertex.
  await editing.chooseTool('polygon');
  await map.drawAt([BORDER[2], at(650, 200), at(650, 400), BORDER[4], BORDER[2]], {
    pointer: 'touch',
    finish: false,
  });
  const [[neighbour]] = (await lastShape()).parts;
  expect([neighbour[0], ...neighbour.slice(3)]).toEqual([ring[2], ring[4], ring[3]]);
  expect(await editing.actions()).toEqual(['draw', 'undo', 'draw']);
});

test('Shift holds an edge at a multiple of 45°', async ({ map, editing, page }) => {
  await editing.openEditor();
  await page.keyboard.down('Shift');
  await editing.chooseTool('polyline');
  await map.drawAt([at(200, 400), at(330, 385), at(420, 280)]);
  const [line] = await editing.shapes();
  expect(edgesOf(line.path).map(([, heading]) => heading)).toEqual([90, 45]);
});

test('Shift keeps a rectangle or an area square', async ({ map, editing, page }) => {
  await editing.openEditor();
  await page.keyboard.down('Shift');
  for (const mode of ['rectangle', 'area']) {
    await editing.chooseTool(mode);
    await map.dragAt([at(500, 100), at(700, 160)], { steps: 2 });
  }
  const [, area] = await editing.shapes();
  expect(area.width).toBeCloseTo(area.height, 6);
  expectNear(await map.anchorPoint('resize-se'), at(700, 300));
  await page.evaluate(() => editor.select(editor.getShapes()[0].id));
  expectNear(await map.anchorPoint('resize-se'), at(700, 300));
});

test('typed lengths and bearings draw a polygon', async ({ editing, page }) => {
  await editing.openEditor([], { locale: 'en' });
  await startByTyping(editing, 'polygon', '100\n');
  await expect(voice(page)).toHaveText('Points: 2. 100 m, 90°');
  await page.keyboard.type('5 parsecs\n');
  await expect(page.getByLabel('Length (m)')).toHaveAttribute('aria-invalid', 'true');
  await editing.press('Escape');
  await page.keyboard.type('0.05km<180\n100');
  await editing.press('Tab');
  await page.keyboard.type('270\n50<0\n');
  const [polygon] = await editing.shapes();
  expect(edgesOf(polygon.parts[0][0])).toEqual([
    [100, 90],
    [50, -180],
    [100, -90],
  ]);
  expect([await editing.actions(), await editing.refusals()]).toEqual([['draw'], ['badLength']]);
});

test('a typed size draws an area', async ({ editing }) => {
  await editing.openEditor([], { locale: 'en' });
  await startByTyping(editing, 'area', '120x80\n');
  expect(await editing.shapes()).toMatchObject([{ width: 120, height: 80 }]);
  expect([await editing.actions(), await editing.refusals()]).toEqual([['draw'], []]);
});

test('a typed radius is read in the current units', async ({ editing, page }) => {
  await editing.openEditor([], { locale: 'en' });
  await page.evaluate(() => editor.setOptions({ units: 'imperial' }));
  await startByTyping(editing, 'circle', '1,000\n');
  expect(await editing.shapes()).toMatchObject([{ radius: 304.8 }]);
  expect([await editing.actions(), await editing.refusals()]).toEqual([['draw'], []]);
});

test('edge lengths follow a drawing and a drag, and leave out edges without room', async ({
  map,
  editing,
  page,
}) => {
  await editing.openEditor([], { edgeLengths: true, snap: false, locale: 'en' });
  const labels = () =>
    page
      .locator('[data-edge-length]')
      .allTextContents()
      .then((texts) => texts.sort());
  const lengthsOf = async (ring) => {
    const path = await editing.positions([...ring, ring[0]]);
    return edgesOf(path)
      .flatMap(([metres]) => (metres > 100 ? `${Math.round(metres)} m` : []))
      .sort();
  };
  const ring = [...SQUARE, at(290, 380)];
  await editing.chooseTool('polygon');
  await map.drawAt(ring.slice(0, 2), { finish: false });
  await page.mouse.move(ring[2].x, ring[2].y);
  await expect.poll(labels).toEqual(await lengthsOf(ring.slice(0, 3)));
  await map.drawAt(ring.slice(2));
  await expect.poll(labels).toEqual(await lengthsOf(ring));
  const pointer = await editing.hold('vertex-0-0-0', at(-60, -50));
  await expect.poll(labels).toEqual(await lengthsOf([at(240, 150), ...ring.slice(1)]));
  await editing.press('Escape');
  await pointer.up();
  await expect.poll(labels).toEqual(await lengthsOf(ring));
  await page.evaluate(() => editor.setOptions({ edgeLengths: false }));
  expect(await labels()).toEqual([]);
});

test('maxVertices finishes a drawing, and refuses more by any route', async ({ map, editing }) => {
  await editing.openEditor([], { maxVertices: 4, snap: false });
  await editing.chooseTool('polygon');
  await map.drawAt(SQUARE, { finish: false });
  expect(await editing.mode()).toBe('select');
  await map.clickAt(at(400, 200));
  await editing.chooseTool('hole');
  await editing.chooseTool('polyline');
  await map.drawAt([at(100, 500), at(200, 520), at(300, 500)]);
  await editing.chooseTool('continue');
  await map.clickAt(at(400, 540));
  await editing.chooseTool('freehand');
  await map.dragAt([at(560, 100), at(600, 200), at(640, 100), at(680, 220), at(720, 100), at(760, 240)], {
    steps: 2,
  });
  await expect.poll(editing.actions.bind(editing)).toEqual(['draw', 'draw', 'continue', 'draw']);
  const counts = (await editing.shapes()).map((shape) => (shape.path ?? shape.parts[0][0]).length);
  expect([counts[0], counts[1], counts[2] <= 4]).toEqual([4, 4, true]);
  expect(await editing.refusals()).toEqual(['tooManyVertices', 'tooManyVertices']);
});

test('editShape refuses a vertex beyond maxVertices', async ({ map, editing }) => {
  await editing.editPolygon([SQUARE], { maxVertices: 4 });
  await map.clickAt(at(400, 200));
  expect([await editing.refusals(), await editing.actions()]).toEqual([['tooManyVertices'], []]);
});

test('ellipse, sector and area-by-side have buttons only where a toolbar lists them', async ({
  editing,
  page,
}) => {
  await editing.openEditor([], { snap: false });
  const modes = ['ellipse', 'sector', 'area-by-side'];
  await expect(page.locator(modes.map((mode) => `[data-tool=${mode}]`).join())).toHaveCount(0);
  await page.evaluate((buttons) => editor.setOptions({ toolbar: { buttons } }), modes);
  await expect(page.locator(modes.map((mode) => `[data-tool=${mode}]`).join())).toHaveCount(3);
});

test('an ellipse is drawn by a drag', async ({ map, editing, page }) => {
  await startListedTool(editing, 'ellipse');
  await map.dragAt([at(300, 200), at(500, 300)], { pointer: 'touch', steps: 2 });
  await expect(voice(page)).toContainText('Added: Ellipse');
  const [ellipse] = await editing.shapes();
  expect([ellipse.kind, ellipse.outline, ellipse.width / ellipse.height]).toEqual([
    'area',
    'ellipse',
    expect.closeTo(2, 2),
  ]);
});

test('an area is drawn from one side', async ({ map, editing }) => {
  await startListedTool(editing, 'area-by-side');
  await map.drawAt([at(200, 400), at(300, 300), at(330, 370)], { pointer: 'touch', finish: false });
  const [{ id }] = await editing.shapes();
  expectNear(await editing.outline(id), [at(200, 400), at(250, 450), at(350, 350), at(300, 300)]);
});

test('a sector is drawn by taps, by a drag or by typed numbers', async ({ map, editing, page }) => {
  await startListedTool(editing, 'sector');
  await map.drawAt([at(600, 300), at(600, 200), at(500, 300)], { pointer: 'touch', finish: false });
  await chooseAndWait(editing, 'sector');
  await map.dragAt([at(600, 300), at(600, 200)], { steps: 2 });
  for (const { x, y } of [at(700, 300), at(600, 400)]) {
    await page.mouse.move(x, y);
    await map.settle();
  }
  await map.clickAt(at(500, 300));
  await page.locator('[data-tool=sector]').press('Enter');
  await page.locator('[data-crosshair]').waitFor();
  await page.keyboard.type(' 80<270\n-240\n');
  const sectors = await editing.shapes();
  expect(sectors.map(({ sector }) => [Math.round(sector.from) % 360, Math.round(sector.to) % 360])).toEqual([
    [270, 0],
    [0, 270],
    [30, 270],
  ]);
  expect(sectors[2].radius).toBeCloseTo(80, 6);
  await expect(voice(page)).toContainText('Added: Sector, Radius 80 m · 240°');
});

test('on a phone the action bar is one row with a menu, and numbers have fields', async ({
  map,
  editing,
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 600 });
  await map.open();
  const buttons = [
    'polyline',
    'hole',
    'cut',
    'split',
    'simplify',
    'buffer',
    'duplicate',
    'lock',
    'delete',
    'type',
    'numbers',
    'angles',
  ];
  const types = { park: { label: 'Park' } };
  await editing.openEditor(
    [editing.polygon(corners(150, 400, 300, 550), { id: 'a' })],
    { types, toolbar: { buttons } },
    ['a'],
  );
  const bar = page.getByRole('toolbar', { name: 'Actions' });
  const tap = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox();
    await map.clickAt(at(x + width / 2, y + height / 2), { pointer: 'touch' });
    expect((await bar.boundingBox()).height).toBe(36);
  };
  await tap(command(page, 'more'));
  await tap(page.getByRole('menuitemcheckbox', { name: 'Park' }));
  await tap(page.locator('[data-tool=polyline]'));
  await map.clickAt(at(120, 300), { pointer: 'touch' });
  await tap(command(page, 'numbers'));
  await page.getByLabel('Length (m)').fill('70');
  await page.getByLabel('Bearing (°)').fill('60');
  await tap(command(page, 'apply'));
  await tap(command(page, 'more'));
  await tap(page.getByRole('menuitem', { name: 'Finish' }));
  const [polygon, { path }] = await editing.shapes();
  expect([polygon.type, edgesOf(path), Math.round(computeHeading(...path))]).toEqual([
    'park',
    [[70, 60]],
    60,
  ]);
});
