import { computeDistanceBetween } from '../src/entries/geometry.js';
import { anchorPoint, createPointer, dragAnchor, drawAt, waitForMap } from '../src/entries/testing.js';
import { positionAt } from '../src/testing/page-map.js';
import { expect, expectAccessible, test } from './demo-page.js';

async function openExample(page, name) {
  await page.goto(`/demo/examples/${name}.html`);
  await waitForMap(page);
}

test('the form example, linked from the demo, submits what was dragged and typed', async ({ demo }) => {
  const { page } = demo;
  await page.getByRole('link', { name: 'Form' }).click();
  await dragAnchor(page, 'resize-e', { x: 50, y: 0 });
  const width = await page.getByLabel('Width').inputValue();
  expect(Number(width)).toBeGreaterThan(160_000);

  await page.getByLabel('Rotation').fill('0');
  await page.getByRole('button', { name: 'Submit' }).click();
  await expect(page.locator('output')).toContainText(`width=${width}, height=90000, rotation=0.0`);
  expect((await anchorPoint(page, 'rotate')).x).toBeCloseTo((await anchorPoint(page, 'resize-s')).x, 0);
  await expectAccessible(page);
});

test('Escape in the form example puts the fields back with the shape', async ({ page }) => {
  await openExample(page, 'form');
  const mouse = createPointer(page);
  const handle = await anchorPoint(page, 'resize-e');
  await mouse.down(handle);
  await mouse.move({ x: handle.x + 50, y: handle.y });
  await expect(page.getByLabel('Width')).not.toHaveValue('130000');
  await page.keyboard.press('Escape');
  await mouse.up();
  await expect(page.getByLabel('Width')).toHaveValue('130000');
});

test('the handle example keeps its handles on their circle and their line', async ({ page }) => {
  const lighthouse = { lat: 37.02, lng: -8.99 };
  await openExample(page, 'handle');
  await dragAnchor(page, 'heading', { lat: 36, lng: lighthouse.lng });
  const dial = await positionAt(page, await anchorPoint(page, 'heading'));
  expect(Math.abs(computeDistanceBetween(lighthouse, dial) - 40_000)).toBeLessThan(1000);

  await dragAnchor(page, 'range', { x: 150, y: 80 });
  await expect(page.locator('output')).toHaveText(/^Heading (179|180|181)°, range 160 km$/);
  await expectAccessible(page);
});

test('the tool example lays buoys along a drawn line, as one undo step', async ({ page }) => {
  await openExample(page, 'tool');
  await page.getByRole('button', { name: 'Lay buoys' }).click();
  await drawAt(page, [
    { lat: 41, lng: 7 },
    { lat: 42, lng: 7 },
  ]);
  await expect(page.locator('output')).toHaveText('Buoys: 5');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(page.locator('output')).toHaveText('Buoys: 0');
});
