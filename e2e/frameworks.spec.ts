// The pages run the code of docs/frameworks.md.
import { expect, MIDDLE, OSLO, SQUARE, test } from './editing.js';

test.describe('Vue', () => {
  test.use({ mapPage: { path: '/vue.html', isKept: false } });

  test('a ref and the editor follow each other, through proxies', async ({ map, page }) => {
    const output = page.locator('output');
    const circle = { kind: 'circle', id: 'a', center: OSLO, radius: 60, properties: { name: 'A' } };
    await page.evaluate((circle) => void (window.app = mountApp([circle])), circle);
    await map.clickAt({ x: MIDDLE.x + 20, y: MIDDLE.y + 20 });
    await map.dragAnchor('radius', { x: 50, y: 0 });
    await expect(output).toHaveText('a 120');

    await page.evaluate(() => {
      shapes.value[0].properties.name = 'Renamed';
      shapes.value.push({ ...shapes.value[0], id: 'b', radius: 10 });
    });
    const seen = await page.evaluate(() => {
      const editor = ref(editorRef.value).value;
      return [editor.getSelection(), editor.undo(), structuredClone(editor.getShapes())];
    });
    const properties = { name: 'Renamed' };
    expect(seen).toEqual([
      ['a'],
      true,
      [
        { ...circle, properties },
        { ...circle, properties, id: 'b', radius: 10 },
      ],
    ]);
    await expect(output).toHaveText('a 60,b 10');

    await page.evaluate(() => app.unmount());
    await expect(page.getByRole('toolbar')).toHaveCount(0);
  });
});

test.describe('Angular', () => {
  test.use({ mapPage: { path: '/angular.html', isKept: false } });

  test('a signal and the editor follow each other, and the pointer does not wake the zone', async ({
    map,
    page,
  }) => {
    await page.evaluate(() => startApp());
    await page.locator('[data-tool=polygon]').waitFor();
    await page.evaluate(() => zone.run(() => call((editor) => editor.setMode('polygon'))));
    await map.settle();
    const turnsBefore = await page.evaluate(() => turns);
    await map.drawAt(SQUARE.slice(0, 2), { finish: false });
    expect(await page.evaluate(() => turns)).toBe(turnsBefore);
    await map.drawAt(SQUARE.slice(2));
    expect(await page.evaluate(() => shapes())).toMatchObject([{ kind: 'polygon' }]);

    await page.evaluate(() => shapes.set([]));
    await expect.poll(() => page.evaluate(() => call((editor) => editor.getShapes()))).toEqual([]);
    await page.evaluate(() => app.destroy());
    await expect(page.getByRole('toolbar')).toHaveCount(0);
  });
});
