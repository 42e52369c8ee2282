import { dragAnchor, dragAt } from '../src/entries/testing.js';
import { expect, test } from './demo-page.js';

const ITEM = 'gmaps-shape-editor-demo:shapes:mine';

const view = (page) => page.evaluate(() => ({ ...map.getCenter().toJSON(), zoom: map.getZoom() }));

function fillStorage(page) {
  return page.evaluate(() => {
    for (let size = 2 ** 22; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler-${size}`, 'x'.repeat(size));
      } catch {
        // Half as much may still fit.
      }
    }
  });
}

test('work and view survive a reload and a visit to a sample, until a reset is confirmed', async ({
  demo,
  page,
}) => {
  const original = await demo.shapes();
  await dragAt(page, [
    { x: 600, y: 700 },
    { x: 540, y: 680 },
  ]);
  const panned = await view(page);
  await dragAnchor(page, 'rotate', { x: 60, y: 0 });
  const edited = await demo.shapes();
  expect(edited).not.toEqual(original);

  await demo.reload();
  await demo.openDrawing('Zones');
  await demo.openDrawing('My shapes');
  expect(await demo.shapes()).toEqual(edited);
  expect((await view(page)).lng).toBeCloseTo(panned.lng, 6);
  expect((await view(page)).zoom).toBeCloseTo(panned.zoom, 6);

  await demo.button('Reset').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Reset' }).click();
  await expect.poll(async () => (await demo.shape('Kalahari survey')).rotation).toBe(340);
});

test('a second tab follows the first, and an emptied drawing stays empty', async ({
  demo,
  page,
  context,
}) => {
  const other = await context.newPage();
  await other.goto('/demo/');
  await expect(other.getByRole('heading', { name: '7 shapes' })).toBeVisible();
  await page.bringToFront();
  await page.getByRole('application', { name: 'Shape editor' }).press('ControlOrMeta+a');
  await page.keyboard.press('Delete');
  await expect(other.getByRole('heading', { name: '0 shapes' })).toBeVisible();
  await other.close();

  await demo.reload();
  await expect(page.getByText('Pick a tool on the map')).toBeVisible();
  await expect(page.locator('.notice')).toHaveCount(0);
});

test('stored work that is damaged, or from a newer release, is kept aside and reported', async ({
  demo,
  page,
}) => {
  await demo.enter('Name', 'Mine');
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  const saved = await page.evaluate((item) => localStorage.getItem(item), ITEM);
  const unreadable = [saved.slice(0, 500), saved.replaceAll('"version":1', '"version":99')];
  for (const text of unreadable) {
    await page.evaluate(([item, text]) => localStorage.setItem(item, text), [ITEM, text]);
    await demo.reload();
  }
  await expect(demo.notice('needs a newer release')).toBeVisible();

  await demo.enter('Name', 'Later work');
  await demo.reload();
  await expect(demo.row('Later work')).toBeVisible();
  const buttons = demo.button('Download it');
  const kept = [await demo.download(buttons.first()), await demo.download(buttons.last())];
  expect(kept.sort()).toEqual(unreadable.sort());
});

test('full storage is reported, loses nothing, and is used again once there is room', async ({
  demo,
  page,
}) => {
  await fillStorage(page);
  await demo.enter('Name', 'No room');
  await expect(demo.notice('Your changes are not saved')).toContainText('storage is full');
  await demo.openDrawing('Zones');
  await demo.openDrawing('My shapes');
  await expect(demo.row('No room')).toBeVisible();

  await page.evaluate(() => localStorage.clear());
  await demo.enter('Name', 'Room again');
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  await expect(page.locator('.notice')).toHaveCount(0);
});
