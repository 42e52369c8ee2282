import { corners, expect, expectNear, MIDDLE, SQUARE, test } from './editing.js';

const PARCEL = { kind: 'polygon', id: 'parcel', parts: [[SQUARE]] };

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

test('minArea and maxArea stop a drag', async ({ map, editing, page }) => {
  await editing.openEditor([PARCEL], { minArea: 40_000, maxArea: 70_000, snap: false }, ['parcel']);
  const area = () => page.evaluate(() => geometry.shapeArea(editor.getShape('parcel')));
  await map.dragAnchor('resize-e', { x: 120, y: 0 });
  expect(await area()).toBeGreaterThan(60_000);
  expect(await area()).toBeLessThan(70_000);
  await map.dragAnchor('vertex-0-0-2', { x: -200, y: -170 });
  expect(await area()).toBeGreaterThan(40_000);
  expect(await editing.refusals()).toEqual(['tooLarge', 'tooSmall']);
  expect(await editing.actions()).toEqual(['resize', 'move-vertex']);
});

test('maxShapes refuses a duplicate and a drawing', async ({ editing, page }) => {
  await editing.openEditor([PARCEL], { maxShapes: 1 }, ['parcel']);
  await page.getByRole('application').focus();
  await editing.press('Control+d');
  await editing.chooseTool('circle');
  expect([await editing.refusals(), await editing.actions()]).toEqual([['tooMany', 'tooMany'], []]);
  expect(await editing.mode()).toBe('select');
});

test('validate refuses a move, and its reason is shown as text', async ({ map, editing, page }) => {
  await editing.openEditor([PARCEL], { snap: false }, ['parcel']);
  await page.evaluate(() =>
    editor.setOptions({ validate: ({ action }) => (action === 'move' ? '<i>Stay</i>' : undefined) }),
  );
  await map.dragAt([
    { x: 350, y: 250 },
    { x: 380, y: 250 },
  ]);
  await expect(page.locator('[data-feedback]')).toHaveText('<i>Stay</i>');
  expect([await editing.refusals(), await editing.actions()]).toEqual([['custom'], []]);
});
