// Which keys go to the library, and which to the page.
import { expect, expectNear, MIDDLE, SQUARE } from './editing.js';
import { DRAWERS, EDITORS, test } from './guest.js';

const VERTEX = 'vertex-0-0-1';
const PENTAGON = [...SQUARE, { x: 250, y: 300 }];
const everywhere = { tag: ['@profiles', '@offline'] };

async function addSearchBox(page) {
  const box = await page.evaluateHandle(() => {
    const element = document.createElement('gmp-place-autocomplete');
    map.controls[google.maps.ControlPosition.TOP_RIGHT].push(element);
    return element;
  });
  return box.asElement();
}

async function holdKey(page, key) {
  for (let repeat = 0; repeat < 6; repeat++) await page.keyboard.down(key);
  await page.keyboard.up(key);
}

async function drawnOutline(editing) {
  await editing.map.page.evaluate(() => {
    window.overlay = window.editor ? editor.getOverlay(editor.getShapes()[0].id) : drawn[0].overlay;
  });
  return editing.outline();
}

for (const way of EDITORS) {
  test(
    `a search box on the map gets every key, until a handle is clicked: ${way}`,
    everywhere,
    async ({ map, editing, guest, page }) => {
      await guest.edit(way, { keys: { insertVertex: 'v' } }, PENTAGON);
      const box = await addSearchBox(page);
      await map.clickAnchor(VERTEX);
      await box.click();
      await page.keyboard.type('ivn.p]');
      await editing.press('Backspace', 'Home', 'Delete');
      expect([await box.evaluate(({ value }) => value), await editing.actions()]).toEqual(['vn.p', []]);

      await map.clickAnchor('vertex-0-0-4');
      await holdKey(page, 'Delete');
      expectNear(await editing.outline(), SQUARE);
    },
  );

  test(`holding Delete deletes one vertex: ${way}`, everywhere, async ({ map, editing, guest, page }) => {
    await guest.edit(way, {}, PENTAGON);
    await map.clickAnchor('vertex-0-0-4');
    await holdKey(page, 'Delete');
    expectNear(await editing.outline(), SQUARE);
    expect(await editing.actions()).toEqual(['delete-vertex']);
  });

  test(`shortcuts work on a Cyrillic keyboard: ${way}`, everywhere, async ({ map, editing, guest, page }) => {
    await guest.edit(way, { keys: { insertVertex: 'v' } });
    await map.clickAnchor(VERTEX);
    const session = await page.context().newCDPSession(page);
    for (const [key, code, modifiers] of [
      ['ш', 'KeyI', 0],
      ['м', 'KeyV', 0],
      ['я', 'KeyZ', 2],
    ]) {
      await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, code, modifiers });
    }
    expect(await editing.actions()).toEqual(['insert-vertex', 'undo']);
  });
}

for (const way of DRAWERS) {
  test(
    `a held Backspace does not reach the page while drawing: ${way}`,
    everywhere,
    async ({ map, editing, guest, page }) => {
      await guest.startDrawing(way, 'polygon');
      await map.clickAt(MIDDLE);
      const keys = await page.evaluateHandle(() => {
        const heard = [];
        map.getDiv().onkeydown = ({ key }) => heard.push(key);
        return heard;
      });
      await holdKey(page, 'Backspace');
      expect(await keys.jsonValue()).toEqual([]);

      await map.drawAt(SQUARE);
      expectNear(await drawnOutline(editing), SQUARE);
    },
  );

  test(
    `an unfinished polygon outlasts typing in a search box, and a hidden map: ${way}`,
    everywhere,
    async ({ map, editing, guest, page }) => {
      await guest.startDrawing(way, 'polygon');
      const box = await addSearchBox(page);
      await map.drawAt(SQUARE.slice(0, 3), { finish: false });
      await box.click();
      await editing.press('a', 'Space', 'Backspace', 'Enter', 'Escape');
      expect(await box.evaluate(({ value }) => value)).toBe('a');
      for (const hidden of [true, false]) {
        await page.evaluate((hidden) => (map.getDiv().hidden = hidden), hidden);
        await map.settle();
      }
      await map.dragAt([{ x: 310, y: 400 }, SQUARE[3]], { pointer: 'touch' });
      await editing.press('Enter');
      expectNear(await drawnOutline(editing), SQUARE, 10);
    },
  );
}
