import { TRIANGLE } from './drawing-manager.js';
import { expect, MapDriver, test } from './fixtures.js';

const CLIENTS = {
  '<DrawingManager> with useJsApiLoader': '',
  '<DrawingManager> with <LoadScript>': '?LoadScript',
  '<DrawingManagerF>': '?functional',
};

for (const [client, query] of Object.entries(CLIENTS)) {
  test(`@react-google-maps/api draws through ${client}`, { tag: '@profiles' }, async ({ page }) => {
    const map = new MapDriver(page);
    const completed = () => page.evaluate(() => window.completed);
    await page.goto(`/react-drawing.html${query}`);
    await page.getByRole('button', { name: 'Draw a shape' }).click();
    await map.drawAt(TRIANGLE.slice(0, 2), { finish: false });
    await page.evaluate(() => {
      for (let render = 0; render < 50; render++) setProps({ color: 'blue' });
    });
    await map.drawAt(TRIANGLE.slice(2));
    expect(await completed()).toEqual(['blue polygon of 3']);

    await page.evaluate(() => setProps({ drawingMode: 'circle' }));
    await map.dragAt(TRIANGLE.slice(0, 2));
    expect(await completed()).toEqual(['blue polygon of 3', 'circle']);
    await expect(page.getByRole('toolbar')).toHaveCount(1);
  });
}

test('unmounting <DrawingManager> takes its control away', async ({ page }) => {
  await page.goto('/react-drawing.html');
  await expect(page.getByRole('toolbar')).toBeVisible();
  await page.evaluate(() => setProps({ isShown: false }));
  await expect(page.getByRole('toolbar')).toHaveCount(0);
});
