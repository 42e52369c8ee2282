import { corners, expect, MIDDLE, OSLO, test } from './editing.js';

/** The boxes of the labels on the screen. */
const boxesOf = (page, selector) =>
  page.locator(selector).evaluateAll((marks) => marks.map((mark) => mark.getBoundingClientRect().toJSON()));

async function expectApart(page) {
  const boxes = await boxesOf(page, '[data-label], [data-edge-length]');
  const meet = (a, b) =>
    Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top) > 0.5;
  expect(boxes.filter((box, index) => boxes.slice(0, index).some((other) => meet(box, other)))).toEqual([]);
}

const named = (editing, ring, name, id = name) => editing.polygon(ring, { id, properties: { name } });

/** Named points on a grid round the middle of the map, about 19 pixels apart. */
const points = (nameAt) =>
  Array.from({ length: 42 * 30 }, (_, cell) => ({
    kind: 'point',
    position: {
      lat: OSLO.lat + ((cell % 30) - 14.5) * 2e-4,
      lng: OSLO.lng + (Math.floor(cell / 30) - 20.5) * 4e-4,
    },
    properties: { name: nameAt(cell) },
  }));

async function openLabelled(map, shapes, name = 'editor') {
  await map.page.evaluate(
    ([text, name]) => {
      window[name] = new lib.ShapeEditor({ map, shapes: JSON.parse(text), labels: true, toolbar: false });
      return window[name].ready;
    },
    [JSON.stringify(shapes), name],
  );
  await map.settle();
}

test('more names than can be shown are spread over the view', async ({ map, page }) => {
  await openLabelled(
    map,
    points(() => 'A'),
  );
  const boxes = await boxesOf(page, '[data-label]');
  for (const left of [0, 200, 400, 600]) {
    for (const top of [0, 300]) {
      const inside = boxes.filter(({ x, y }) => x >= left && x < left + 200 && y >= top && y < top + 300);
      expect(inside.length, `from ${left}, ${top}`).toBeGreaterThan(boxes.length / 16);
    }
  }
});

test('names in wide letters do not overlap', async ({ map, page }) => {
  await openLabelled(
    map,
    points((cell) => (cell % 2 ? 'WWWWMMMM' : '東京都千代田区')),
  );
  expect(await page.locator('[data-label]').count()).toBeGreaterThan(50);
  await expectApart(page);
});

test('a name shows only while its shape is as wide on the screen', async ({ map, editing, page }) => {
  await editing.openEditor([named(editing, corners(380, 150, 420, 450), 'The long meadow')], {
    labels: true,
  });
  await expect(page.locator('[data-label]')).toHaveCount(0);
  await map.moveCamera({ heading: 90 });
  await expect(page.locator('[data-label]')).toHaveText('The long meadow');
});

test('the names of two editors do not overlap, and each leaves with its editor', async ({
  map,
  editing,
  page,
}) => {
  await openLabelled(map, [await named(editing, corners(200, 200, 600, 400), 'District')]);
  await openLabelled(map, [await named(editing, corners(300, 250, 500, 350), 'Park')], 'other');
  await expect(page.locator('[data-label]')).toHaveText(['District']);
  await page.evaluate(() => editor.destroy());
  await expect(page.locator('[data-label]')).toHaveText(['Park']);
});

test('measures show live, metric or imperial', async ({ map, editing, page }) => {
  await editing.openEditor(
    [
      {
        kind: 'area',
        id: 1,
        center: MIDDLE,
        width: 200,
        height: 100,
        rotation: 0,
        properties: { name: 'Yard' },
      },
    ],
    { locale: 'en-US', labels: true },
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
  await expect(page.locator('[data-label]')).toHaveText('Yard');

  await page.evaluate(() => editor.setOptions({ units: 'imperial', locale: 'de' }));
  await whileHolding('resize-e', { x: 50, y: 0 }, /^853 ft × 328 ft · 6,42 ac$/);
  await editing.chooseTool('circle');
  await map.clickAt({ x: 200, y: 500 });
  await map.pointer().move({ x: 250, y: 500 });
  await expect(label).toHaveText(/^Radius 196 ft/);
});

test('markup in a name is shown as text', async ({ editing, page }) => {
  const name = '<img src=x> Yard';
  await editing.openEditor(
    [editing.polygon(corners(300, 250, 500, 350), { id: 1, properties: { name } })],
    { labels: true },
    [1],
  );
  await expect(page.locator('[data-label]')).toHaveText(name);
});

test.describe('with edge lengths', () => {
  const STRIP = corners(250, 275, 550, 325);
  const OPTIONS = { labels: true, edgeLengths: true };

  test('a length moves aside for a name', async ({ editing, page }) => {
    await editing.openEditor([named(editing, STRIP, 'Strip')], OPTIONS, ['Strip']);
    await expect(page.locator('[data-label]')).toHaveText(['Strip']);
    await expect(page.locator('[data-edge-length]', { hasText: /^3\d\d/ })).toHaveCount(2);
    await expectApart(page);
  });

  test('a name gives way to a length that has no other place, and comes back', async ({ editing, page }) => {
    const shapes = [named(editing, STRIP, 'Strip'), named(editing, corners(250, 240, 550, 275), 'North')];
    await editing.openEditor(shapes, OPTIONS, ['Strip']);
    await expect(page.locator('[data-edge-length]', { hasText: /^3\d\d/ })).toHaveCount(2);
    await expect(page.locator('[data-label]')).toHaveText(['North']);
    await expectApart(page);
    await page.evaluate(() => editor.select(null));
    await expect(page.locator('[data-label]')).toHaveCount(2);
  });
});
