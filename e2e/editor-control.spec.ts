// How the application governs the editor: permission, veto, looks, outside state and keys.
import { corners, expect, expectNear, MIDDLE, shifted, SQUARE, test } from './editing.js';

const LEFT = corners(130, 250, 230, 350);
const IN_LEFT = { x: 180, y: 300 };
const EMPTY = { x: 700, y: 520 };
const ZONES = [
  { kind: 'polygon', id: 'a', parts: [[SQUARE]] },
  { kind: 'polygon', id: 'b', parts: [[LEFT]] },
];

const namesOf = (page, kind) =>
  page
    .locator(`[data-${kind}]:visible`)
    .evaluateAll((all, kind) => all.map(({ dataset }) => dataset[kind]), kind);
const optionOf = (page, id, name) =>
  page.evaluate(([id, name]) => editor.getOverlay(id).get(name), [id, name]);

test(
  'readOnly leaves selecting, and nothing else, to the user',
  { tag: '@profiles' },
  async ({ map, editing, page }) => {
    await editing.openEditor(ZONES, {}, ['a']);
    await map.dragAnchor('vertex-0-0-2', { x: 20, y: 20 });
    const shapes = await editing.shapes();
    const pointer = await editing.hold('vertex-0-0-0', { x: -20, y: -20 });
    await page.evaluate(() => editor.setOptions({ readOnly: true }));
    await pointer.up();
    expectNear((await editing.outline('a'))[0], SQUARE[0]);

    await map.clickAt(IN_LEFT);
    await editing.press(
      'Delete',
      'Control+z',
      'Control+c',
      'Control+v',
      'Control+x',
      'Control+d',
      'ArrowLeft',
    );
    await map.dragAt([IN_LEFT, { x: 200, y: 330 }]);
    expect([await editing.selection(), await map.anchorNames(), await namesOf(page, 'tool')]).toEqual([
      ['b'],
      [],
      [],
    ]);
    expect(await namesOf(page, 'command')).toEqual(['selectMore']);
    expect([await editing.shapes(), await editing.actions()]).toEqual([shapes, ['move-vertex']]);
    expect(await page.evaluate(() => [editor.undo(), editor.remove('b')])).toEqual([true, true]);
  },
);

test('canEdit takes away just the handles, buttons and keys that it refuses', async ({
  map,
  editing,
  page,
}) => {
  await editing.openEditor(ZONES);
  await page.evaluate(() => {
    window.allowed = { a: ['move-vertex'], b: ['move', 'delete'] };
    editor.setOptions({ canEdit: ({ id }, action) => allowed[id]?.includes(action) ?? false });
  });
  await map.clickAt(MIDDLE);
  expect((await map.anchorNames()).toSorted()).toEqual([0, 1, 2, 3].map((index) => `vertex-0-0-${index}`));
  expect([await namesOf(page, 'tool'), await namesOf(page, 'command')]).toEqual([
    ['select'],
    ['undo', 'redo', 'selectMore'],
  ]);
  await editing.press('Delete', 'ArrowLeft', 'Control+d');
  await map.dragAnchor('vertex-0-0-2', { x: 20, y: 20 });
  await editing.press('Delete', 'Control+z');
  await expect(page.locator('[data-command=undo]')).toBeDisabled();
  expect(await editing.actions()).toEqual(['move-vertex']);

  await map.clickAt(IN_LEFT);
  await map.dragAt([IN_LEFT, { x: 180, y: 340 }]);
  expectNear(await editing.outline('b'), shifted(LEFT, 0, 40));
  await editing.press('Control+a', 'Delete');
  expect((await editing.shapes()).map(({ id }) => id)).toEqual(['a']);
});

test(
  'a change is pending until the answer, and a refusal leaves no trace',
  { tag: '@profiles' },
  async ({ map, editing, page }) => {
    const shapes = await editing.openEditor(ZONES, { box: false }, ['a']);
    await page.evaluate(() => {
      window.asked = [];
      const beforeChange = ({ action }) =>
        new Promise((allow, fail) => {
          asked.push(action);
          window.answer = (verdict) => (verdict === 'fail' ? fail(new Error('Offline')) : allow(verdict));
        });
      editor.setOptions({ beforeChange });
    });
    const answer = (verdict?) => page.evaluate((verdict) => window.answer(verdict), verdict);
    const history = () => page.evaluate(() => [editor.canUndo(), editor.canRedo()]);

    await map.dragAnchor('vertex-0-0-2', { x: 30, y: 30 });
    expectNear((await editing.outline('a'))[2], { x: 530, y: 430 });
    expect([await optionOf(page, 'a', 'strokeOpacity'), await map.anchorNames()]).toEqual([0.45, []]);
    await expect(page.locator('[data-tool=polygon]')).toBeDisabled();
    await map.clickAt(IN_LEFT);
    await editing.press('Delete', 'ArrowLeft', 'Control+d');
    await answer('Too far');
    await expect(page.getByText('Too far').first()).toBeVisible();
    expectNear(await editing.outline('a'), SQUARE);
    expect(await optionOf(page, 'a', 'strokeOpacity')).toBe(1);

    await editing.press('Delete');
    await answer('fail');
    await editing.chooseTool('point');
    await map.clickAt(EMPTY);
    await answer(false);
    expect([await editing.shapes(), await editing.actions(), await history()]).toEqual([
      shapes,
      [],
      [false, false],
    ]);
    expect(await editing.refusals()).toEqual(['pending', 'custom', 'vetoed', 'vetoed']);

    await map.clickAt(MIDDLE);
    await editing.press('Delete');
    await answer();
    await editing.press('Control+z');
    await answer(false);
    expect([await history(), await page.evaluate(() => !!editor.getOverlay('a'))]).toEqual([
      [true, false],
      false,
    ]);
    await editing.press('Control+z');
    await answer(true);
    expect([await editing.shapes(), await editing.actions()]).toEqual([shapes, ['delete', 'undo']]);
    expect(await page.evaluate(() => asked)).toEqual([
      'move-vertex',
      'delete',
      'draw',
      'delete',
      'undo',
      'undo',
    ]);
  },
);

test(
  'looks follow the pointer and the selection, and are not stored',
  { tag: '@profiles' },
  async ({ map, editing, page }) => {
    const position = { x: 650, y: 150 };
    const shapes = await editing.openEditor([...ZONES, { kind: 'point', id: 'p', position }]);
    await page.evaluate(() => {
      window.heard = [];
      for (const name of ['hover', 'click'])
        editor.addListener(name, ({ shape }) => heard.push(`${name} ${shape?.id}`));
      editor.setOptions({
        style: (_, { selected, hovered }) =>
          hovered || selected ? { fillColor: selected ? 'red' : 'gold' } : undefined,
        pointIcon(_, { hovered }) {
          const icon = Object.assign(document.createElement('div'), {
            textContent: hovered ? 'Hot' : 'Depot',
          });
          return Object.assign(icon, { style: 'width: 80px; height: 40px' });
        },
      });
    });
    const mouse = map.pointer();
    const fills = async () => [
      await optionOf(page, 'a', 'fillColor'),
      await optionOf(page, 'b', 'fillColor'),
    ];
    await mouse.move(EMPTY);
    await mouse.move(MIDDLE, { steps: 1 });
    await expect.poll(fills).toEqual(['gold', '#1a73e8']);
    await map.clickAt(IN_LEFT);
    await expect.poll(fills).toEqual(['#1a73e8', 'red']);
    await expect(page.getByText('Depot')).toBeVisible();
    await map.clickAt({ x: position.x + 30, y: position.y + 10 });
    await expect(page.getByText('Hot', { exact: true })).toBeVisible();
    await map.clickAt(EMPTY);
    await map.clickAt(MIDDLE, { pointer: 'touch' });
    const heard = await page.evaluate(() => window.heard);
    expect(heard.filter((text) => text.startsWith('click'))).toEqual(['click b', 'click p', 'click a']);
    expect(heard.slice(0, 1).concat(heard.slice(-4))).toEqual([
      'hover a',
      'hover p',
      'click p',
      'hover undefined',
      'click a',
    ]);
    expect([await editing.shapes(), await editing.actions()]).toEqual([shapes, []]);
  },
);

test(
  'a sync ends a drag only if it changes where the dragged shape is',
  { tag: '@profiles' },
  async ({ editing, page }) => {
    const [a, b] = await editing.openEditor(ZONES, { box: false, snap: false }, ['a']);
    const sync = (shapes) => page.evaluate((shapes) => editor.syncShapes(shapes), shapes);
    const named = { ...a, properties: { name: 'A' } };
    const movedB = await editing.polygon(shifted(LEFT, 0, 100), { id: b.id });
    await page.evaluate(() => void (window.shown = { a: editor.getOverlay('a') }));
    let pointer = await editing.hold('vertex-0-0-2', { x: 20, y: 20 });
    await sync([movedB, named]);
    await pointer.move({ x: 560, y: 450 });
    await pointer.up();
    expectNear((await editing.outline('a'))[2], { x: 560, y: 450 });
    await editing.press('Control+z', 'Control+z');
    expect(await editing.shapes()).toEqual([movedB, named]);
    expect(await page.evaluate(() => shown.a === editor.getOverlay('a'))).toBe(true);

    pointer = await editing.hold('vertex-0-0-2', { x: 20, y: 20 });
    const movedA = await editing.polygon(shifted(SQUARE, 50, 0), { id: a.id });
    await sync([movedA]);
    await pointer.move({ x: 600, y: 500 });
    await pointer.up();
    await editing.press('Control+y');
    expectNear(await editing.outline('a'), shifted(SQUARE, 50, 0));
    expect([await editing.selection(), await editing.actions()]).toEqual([
      ['a'],
      ['sync', 'move-vertex', 'undo', 'sync'],
    ]);
  },
);

test('keys can be remapped or switched off, and then reach the page', async ({ map, editing, page }) => {
  await editing.openEditor(ZONES, {
    keys: { delete: 'x', undo: ['u', 'Alt+z'], duplicate: false, nudge: ['a', 'd', 'w', 's'] },
  });
  await page.evaluate(() => {
    window.passed = [];
    document.getElementById('container').onkeydown = ({ key }) => void (key.length === 1 && passed.push(key));
  });
  await map.clickAt(MIDDLE);
  await editing.press('Delete', 'Control+d', 'x', 'Control+z', 'u', 'Shift+D');
  expect(await editing.actions()).toEqual(['delete', 'undo', 'move']);
  expectNear(await editing.outline('a'), shifted(SQUARE, 10, 0));
  await page.evaluate(() => editor.setOptions({ keys: false }));
  await editing.press('x', 'Delete', 'Control+z', 'Escape');
  expect([await editing.actions(), await editing.selection()]).toEqual([['delete', 'undo', 'move'], ['a']]);
  expect(await page.evaluate(() => passed)).toEqual(['d', 'z', 'x', 'z']);
});
