import { anchorPoint, dragAnchor, dragAt, drawAt } from '../src/entries/testing.js';
import { anchorNames } from '../src/testing/anchors.js';
import { pointOf, settle } from '../src/testing/page-map.js';
import { expect, test } from './demo-page.js';
import { expectNear, shifted } from './editing.js';

for (const hasMapId of [true, false]) {
  test(`a real border is reshaped, and zones are drawn, by mouse, touch and keys (map ID: ${hasMapId})`, async ({
    demo,
    page,
  }) => {
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
      await settle(page);
    };
    await demo.showTab('Settings');
    const mapIdSwitch = page.getByRole('switch', { name: 'Map ID' });
    await expect(mapIdSwitch).toBeChecked();
    if (!hasMapId) {
      await demo.reloadBy(() => mapIdSwitch.click());
      await expect(page).toHaveURL(/\?mapId=none/);
    }
    await demo.showTab('Shapes');
    await demo.openDrawing('Zones');
    await demo.row('Pinal').click();
    await demo.button('Zoom to the selection').click();
    await settle(page);

    const border = async () => (await demo.shape('Pinal')).parts[0][0];
    const name = (await anchorNames(page)).filter((each) => each.startsWith('vertex')).sort()[0];
    const index = Number(name.split('-').at(-1));
    for (const [pointer, x, y] of [
      ['mouse', 8, 8],
      ['touch', -20, -20],
    ]) {
      const from = await anchorPoint(page, name);
      await dragAnchor(page, name, { x, y }, { pointer, modifiers: ['Alt'] });
      expectNear(await pointOf(page, (await border())[index]), shifted([from], x, y), 1);
    }
    const from = await anchorPoint(page, name);
    await press('Shift+ArrowLeft');
    expectNear(await pointOf(page, (await border())[index]), shifted([from], -10, 0), 1);

    // In the empty land east of the counties.
    await page.evaluate(() => map.setCenter({ lat: 33, lng: -104 }));
    const { length: count } = await demo.shapes();
    const middle = await pointOf(page, { lat: 33, lng: -104 });
    const around = (...offsets) => offsets.flatMap(([x, y]) => shifted([middle], x, y));
    // New zones are trimmed to fit, by code that must be there when the first is finished.
    await Promise.all([page.waitForResponse(/zone-operations/), page.locator('[data-tool=polygon]').click()]);
    await drawAt(page, around([-200, -200], [-80, -200], [-140, -100]));
    await expect.poll(() => demo.shapes()).toHaveLength(count + 1);
    await page.locator('[data-tool=rectangle]').click();
    await dragAt(page, around([-200, 100], [-80, 180]), { pointer: 'touch' });
    await page.locator('[data-tool=polygon]').press('Enter');
    await press('Space', 'Shift+ArrowRight', 'Space', 'Shift+ArrowDown', 'Space', 'Enter');
    const drawn = (await demo.shapes()).slice(count);
    expect(drawn.map(({ kind }) => kind)).toEqual(['polygon', 'rectangle', 'polygon']);
    expect(await page.evaluate(() => offlineMaps.counters.advancedMarkersMade > 0)).toBe(hasMapId);
  });
}
