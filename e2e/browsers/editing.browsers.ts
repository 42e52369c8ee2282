import { expect } from '@playwright/test';
import { corners, expectNear, shifted } from '../editing.js';
import { test } from './tab.js';

const BOX = corners(300, 220, 540, 380);
/** Input comes in whole pixels, and a handle's centre may lie between two. */
const TOLERANCE_PIXELS = 2;

const MAPS = {
  'with a map ID': { mapId: 'DEMO_MAP_ID' },
  'without a map ID': { styles: [] },
};

for (const [name, mapOptions] of Object.entries(MAPS)) {
  test(`a polygon is drawn, reshaped, moved, rotated, deleted and restored ${name}`, async ({ tab }) => {
    const anchor = (handle) => tab.centerOf(`[data-anchor="${handle}"]`);
    const expectOutline = async (points) => {
      const outlines = await tab.outlines();
      expect(outlines).toHaveLength(1);
      expectNear(outlines[0], points, TOLERANCE_PIXELS);
    };
    await tab.openEditor(mapOptions);

    await tab.click(await tab.centerOf('[data-tool="polygon"]'));
    for (const corner of BOX) await tab.click(corner, corner === BOX.at(-1) ? 2 : 1);
    await expectOutline(BOX);

    const pulled = { x: 480, y: 340 };
    const vertex = await anchor('vertex-0-0-2');
    expect(await tab.has('gmp-advanced-marker')).toBe('mapId' in mapOptions);
    await tab.drag(vertex, pulled);
    const reshaped = BOX.with(2, pulled);
    await expectOutline(reshaped);

    await tab.drag({ x: 360, y: 280 }, { x: 400, y: 310 });
    const moved = shifted(reshaped, 40, 30);
    await expectOutline(moved);

    const pivot = { x: 460, y: 330 };
    const quarterTurn = ({ x, y }) => ({ x: pivot.x + pivot.y - y, y: pivot.y + x - pivot.x });
    const knob = await anchor('rotate');
    await tab.drag(knob, quarterTurn(knob));
    await expectOutline(moved.map(quarterTurn));

    await tab.press('Delete');
    expect(await tab.outlines()).toEqual([]);

    for (const earlier of [moved.map(quarterTurn), moved, reshaped, BOX]) {
      await tab.press('Control', 'z');
      await expectOutline(earlier);
    }
    expect([await tab.has('[role="alertdialog"]'), await tab.errors()]).toEqual([false, []]);
  });
}
