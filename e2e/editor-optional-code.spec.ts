import { corners, expect, test } from './editing.js';

const RING = corners(200, 150, 500, 400);
const NAMED = { id: 'a', properties: { name: 'Meadow' } };

test('labels are on the map when the editor is ready', async ({ editing, page }) => {
  const shapes = [await editing.polygon(RING, NAMED)];
  const names = await page.evaluate(async (shapes) => {
    await new lib.ShapeEditor({ map, shapes, labels: true }).ready;
    return [...document.querySelectorAll('[data-label]')].map((label) => label.textContent);
  }, shapes);
  expect(names).toEqual(['Meadow']);
});

test('labels that are turned on later are on the map when `setOptions` returns', async ({
  editing,
  page,
}) => {
  await editing.openEditor([await editing.polygon(RING, NAMED)]);
  const names = await page.evaluate(() => {
    editor.setOptions({ labels: true });
    return [...document.querySelectorAll('[data-label]')].map((label) => label.textContent);
  });
  expect(names).toEqual(['Meadow']);
});
