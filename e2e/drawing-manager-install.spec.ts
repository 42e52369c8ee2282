import { TRIANGLE } from './drawing-manager.js';
import { expect, MapDriver, OSLO, test } from './fixtures.js';

/** Whether each way of reaching the drawing library gives this package's. */
const findOurs = (page) =>
  page.evaluate(async () => {
    const libraries = [google.maps.drawing, await google.maps.importLibrary('drawing')];
    return libraries.map(
      ({ DrawingManager, OverlayType }) =>
        DrawingManager === drawing.DrawingManager && OverlayType.POLYGON === 'polygon',
    );
  });

test.describe('installDrawingManager', { tag: '@profiles' }, () => {
  test.beforeEach(({ page }) => page.goto('/drawing-unloaded.html'));

  for (const way of ['loader', 'script']) {
    for (const moment of ['before', 'while', 'after']) {
      test(`works ${moment} Maps loads by a ${way}`, async ({ page }) => {
        await page.evaluate(
          async ([way, moment]) => {
            if (moment === 'before') drawing.installDrawingManager();
            const loading = loadBy[way]('drawing');
            if (moment === 'after') await loading;
            if (moment !== 'before') drawing.installDrawingManager();
            await loading;
          },
          [way, moment],
        );
        expect(await findOurs(page)).toEqual([true, true]);
      });
    }
  }

  test('code written for Google draws, with the drawing library as its first import', async ({ page }) => {
    await page.evaluate(async (center) => {
      drawing.installDrawingManager();
      loader.setOptions({ key });
      const { DrawingManager } = await loader.importLibrary('drawing');
      const manager = new DrawingManager({ drawingMode: google.maps.drawing.OverlayType.POLYGON });
      window.map = new google.maps.Map(document.getElementById('container'), { center, zoom: 16 });
      manager.setMap(map);
      google.maps.event.addListener(manager, 'polygoncomplete', (polygon) => (window.polygon = polygon));
    }, OSLO);
    await new MapDriver(page).drawAt(TRIANGLE);
    expect(await page.evaluate(() => polygon.getPath().getLength())).toBe(3);
  });

  test("it survives Google's drawing library loading later, and a second call", async ({ page }) => {
    await page.evaluate(async () => {
      await loadBy.script();
      const googlesImport = google.maps.importLibrary;
      drawing.installDrawingManager();
      drawing.installDrawingManager();
      const googlesLibrary = await googlesImport('drawing');
      Object.assign(google.maps.drawing, googlesLibrary);
    });
    expect(await findOurs(page)).toEqual([true, true]);
  });
});

test('before Maps has loaded, nothing suggests that it has', async ({ page }) => {
  await page.goto('/drawing-unloaded.html');
  await page.evaluate(() => drawing.installDrawingManager());
  expect(await page.evaluate(() => typeof google)).toBe('undefined');
  await expect(page.evaluate(() => new drawing.DrawingManager())).rejects.toThrow(
    'Google Maps is not loaded',
  );
});

test('a global that var declared can be adapted only once Maps has loaded', async ({ page }) => {
  await page.goto('/drawing-unloaded.html');
  await page.addScriptTag({ content: 'var google;' });
  const install = () => page.evaluate(() => drawing.installDrawingManager());
  await expect(install()).rejects.toThrow('call it after Google Maps has loaded');
  await page.evaluate(() => loadBy.script());
  await install();
  expect(await findOurs(page)).toEqual([true, true]);
});

test('a second call adapts a namespace that a loader has deleted and made anew', async ({ page }) => {
  await page.goto('/drawing-unloaded.html');
  await page.evaluate(async () => {
    await loadBy.script('drawing');
    const afresh = { ...google.maps };
    drawing.installDrawingManager();
    delete google.maps;
    google.maps = afresh;
    drawing.installDrawingManager();
  });
  expect(await findOurs(page)).toEqual([true, true]);
});
