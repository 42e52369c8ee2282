import AxeBuilder from '@axe-core/playwright';
import { test, TRIANGLE } from './drawing-manager.js';
import { expect, expectNear, MIDDLE } from './editing.js';

const labels = (page) =>
  page
    .getByRole('toolbar')
    .getByRole('button')
    .evaluateAll((buttons) => buttons.map((button) => button.title));

test('the control follows its options', { tag: '@profiles' }, async ({ map, page, drawing }) => {
  const toolbar = page.getByRole('toolbar');
  await drawing.start();
  expect(await labels(page)).toEqual([
    'Stop drawing',
    'Add a marker',
    'Draw a line',
    'Draw a rectangle',
    'Draw a circle',
    'Draw a shape',
  ]);
  await expect(page.getByRole('button', { pressed: true })).toHaveAccessibleName('Stop drawing');
  expect(await toolbar.boundingBox()).toMatchObject({ x: 10, y: 10 });

  await page.evaluate(() =>
    manager.setOptions({
      drawingControlOptions: {
        position: google.maps.ControlPosition.TOP_CENTER,
        drawingModes: ['polygon', 'marker'],
      },
      strings: { polygon: 'Tegn en sone' },
    }),
  );
  await map.settle();
  expect(await labels(page)).toEqual(['Stop drawing', 'Tegn en sone', 'Add a marker']);
  const { x, width } = await toolbar.boundingBox();
  expect(x + width / 2).toBeCloseTo(MIDDLE.x, 0);

  await page.evaluate(() => manager.setOptions({ drawingControl: false, drawingMode: 'marker' }));
  await expect(toolbar).toHaveCount(0);
  await map.clickAt(MIDDLE);
  expect(await drawing.types()).toEqual(['marker']);
});

test("the editor's translations label the control", async ({ page, drawing }) => {
  const strings = await page.evaluate(() => lib.japaneseStrings);
  await drawing.start({ strings, drawingControlOptions: { drawingModes: ['marker', 'polygon'] } });
  expect(await labels(page)).toEqual([strings.select, strings.point, strings.polygon]);
});

test('the keyboard alone draws a polygon', { tag: '@profiles' }, async ({ page, drawing, editing }) => {
  await drawing.start();
  await page.evaluate(() => manager.addListener('polygoncomplete', () => manager.setDrawingMode(null)));
  await page.getByRole('button', { name: 'Stop drawing' }).focus();
  await editing.press('End', 'Enter');
  const { violations } = await new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa']).analyze();
  expect(violations).toEqual([]);
  for (const key of ['Space', 'Shift+ArrowRight', 'Space', 'Shift+ArrowDown', 'Space', 'Enter']) {
    await editing.press(key);
  }
  expectNear(await drawing.vertices(), [{ x: 300, y: 200 }, { x: 400, y: 200 }, MIDDLE]);
  await expect(page.getByRole('button', { name: 'Draw a shape' })).toBeFocused();
});

test('Backspace takes a point back, and other keys reach the application', async ({
  map,
  page,
  drawing,
  editing,
}) => {
  await drawing.start({ drawingMode: 'polygon' });
  await page.evaluate(() => {
    window.keys = [];
    document.addEventListener('keydown', ({ key }) => keys.push(key));
  });
  await map.drawAt([...TRIANGLE, { x: 100, y: 400 }], { finish: false });
  await editing.press('Backspace', 'Escape', 'Enter', 'Delete');
  expectNear(await drawing.vertices(), TRIANGLE);
  expect(await page.evaluate(() => keys)).toEqual(['Escape', 'Delete']);
});

test('a bad option throws, and changes nothing', async ({ page, drawing }) => {
  await drawing.start();
  const set = (bad) => page.evaluate((bad) => manager.setOptions({ drawingMode: 'circle', ...bad }), bad);
  await expect(set({ drawingMode: 'hexagon' })).rejects.toThrow(
    'drawingMode is "hexagon": give one of marker',
  );
  await expect(set({ map: {} })).rejects.toThrow('map is not a google.maps.Map');
  await expect(set({ drawingControlOptions: { position: 99 } })).rejects.toThrow('position is 99');
  await expect(set({ drawingControlOptions: { drawingModes: 'circle' } })).rejects.toThrow('not an array');
  await expect(set({ drawingControlOptions: { drawingModes: ['line'] } })).rejects.toThrow('drawingModes[0]');
  await expect(page.evaluate(() => manager.setOptions('circle'))).rejects.toThrow('not an object');
  expect(await drawing.mode()).toBe(null);
});

test('a listener that throws leaves the mode working @offline', async ({
  map,
  page,
  drawing,
  expectPageError,
}) => {
  await drawing.start({ drawingMode: 'marker' });
  await page.evaluate(() => {
    google.maps.event.addListenerOnce(manager, 'overlaycomplete', () => {
      throw new Error('The listener failed');
    });
  });
  await map.clickAt(TRIANGLE[0]);
  await expectPageError(/The listener failed/);
  await map.clickAt(TRIANGLE[1]);
  expect(await drawing.types()).toEqual(['marker', 'marker']);
});

test('the marker library is fetched for a page that lacks it @offline', async ({ map, page, drawing }) => {
  await drawing.start({ drawingMode: 'marker' });
  await page.evaluate(() => delete google.maps.Marker);
  await map.clickAt(MIDDLE);
  await expect.poll(() => drawing.types()).toEqual(['marker']);
});
