// Handles are advanced markers on a map that has those, and plain elements on any other.
import AxeBuilder from '@axe-core/playwright';
import { expect, expectNear, MIDDLE, SQUARE } from './editing.js';
import { EDITORS, test } from './guest.js';

const VERTEX = 'vertex-0-0-1';
const everywhere = { tag: ['@profiles', '@offline'] };
const hostOf = (page, name) => page.locator(`[data-anchor="${name}"]`).locator('..');

/** Makes `window.pair`, a handle named `gate` that slides on a horizontal line. */
async function addGate(editing) {
  await editing.map.page.evaluate(
    async ([position, to]) => {
      window.pair = new lib.AnchorPair({
        map,
        position,
        name: 'gate',
        title: 'Gate',
        constraint: lib.lineConstraint(position, to),
      });
      await pair.ready;
    },
    await editing.positions([
      { x: 100, y: 500 },
      { x: 200, y: 500 },
    ]),
  );
}

/** What the handles on the page are made of. */
async function renderings(map) {
  await map.settle();
  return map.page
    .locator('[data-anchor], [data-anchor-visual]')
    .evaluateAll((all) => [
      ...new Set(all.map((part) => (part.closest('gmp-advanced-marker') ? 'markers' : 'elements'))),
    ]);
}

for (const way of [...EDITORS, 'AnchorPair']) {
  test(
    `\`handles\` chooses the rendering, and a map without an ID never gets a marker: ${way}`,
    everywhere,
    async ({ map, guest, page }) => {
      const best = map.hasMapId ? 'markers' : 'elements';
      await map.resetCounters();
      if (way !== 'AnchorPair') await guest.edit(way, { handles: 'elements' });
      else {
        await page.evaluate(
          () =>
            (window.subject = new lib.AnchorPair({ map, position: map.getCenter(), handles: 'elements' }))
              .ready,
        );
      }
      expect(await renderings(map)).toEqual(['elements']);
      for (const handles of ['markers', 'elements', 'auto']) {
        await page.evaluate((handles) => subject.setOptions({ handles }), handles);
        expect(await renderings(map), handles).toEqual([handles === 'elements' ? handles : best]);
      }
      // Google draws a cross on a draggable marker, whatever its content.
      await expect(page.locator('[data-anchor]').first().locator('..')).toHaveCSS('opacity', '0');
      expect((await map.counters()).advancedMarkersMade > 0).toBe(map.hasMapId);
    },
  );
}

test(
  'a finger drags a point, which is a marker only on a map with an ID',
  everywhere,
  async ({ map, editing }) => {
    await map.resetCounters();
    await editing.openEditor([{ kind: 'point', position: MIDDLE, id: 'p' }]);
    await map.clickAt(MIDDLE, { pointer: 'touch' });
    await map.dragAnchor('center', { x: 50, y: 20 }, { pointer: 'touch' });
    expectNear(await map.pointOf((await editing.shapes())[0].position), { x: 450, y: 320 });
    expect((await map.counters()).advancedMarkersMade > 0).toBe(map.hasMapId);
  },
);

for (const way of EDITORS) {
  test(
    `handles follow the map’s capability, even in the middle of a drag: ${way}`,
    { tag: [...everywhere.tag, '@markers'] },
    async ({ map, editing, guest, page }) => {
      await page.evaluate(
        () => void (map.getMapCapabilities = () => ({ isAdvancedMarkersAvailable: false })),
      );
      await guest.edit(way, { snap: false });
      expect(await renderings(map)).toEqual(['elements']);
      const changes = {
        markers: () => {
          delete window.map.getMapCapabilities;
          google.maps.event.trigger(window.map, 'mapcapabilities_changed');
        },
        elements: () => offlineMaps.withdrawAdvancedMarkers(window.map),
      };
      for (const [rendering, type, y] of [
        ['markers', 'mouse', 150],
        ['elements', 'touch', 100],
      ]) {
        const pointer = await editing.hold(VERTEX, { x: 0, y: -20 }, type);
        await page.evaluate(changes[rendering]);
        await expect.poll(() => renderings(map)).toEqual([rendering]);
        await pointer.move({ x: 520, y });
        await pointer.up();
        expectNear(
          [(await editing.outline())[1], await map.anchorPoint(VERTEX)],
          Array(2).fill({ x: 520, y }),
        );
      }
      expect((await map.counters()).advancedMarkersOnMap).toBe(0);
    },
  );

  test(
    `a handle has a name, and is dragged by keys: ${way}`,
    everywhere,
    async ({ map, editing, guest, page }) => {
      await guest.edit(way, { snap: false });
      const handle = hostOf(page, VERTEX);
      await expect(handle).toHaveAccessibleName(/2/);
      await handle.focus();
      await expect(page.locator(`[data-anchor-visual="${VERTEX}"]`)).toHaveCSS('outline-style', 'auto');
      await editing.press('Alt+Space', 'ArrowRight', 'ArrowRight', 'Escape');
      expectNear(
        [...(await editing.outline()), await map.anchorPoint(VERTEX, { part: 'proxy' })],
        [...SQUARE, SQUARE[1]],
      );
      await editing.press('Alt+Space', 'ArrowRight', 'ArrowRight', 'Enter');
      const [, moved] = await editing.outline();
      expect(moved.x).toBeGreaterThan(501.5);
      expectNear(await map.anchorPoint(VERTEX), { x: moved.x, y: 200 });
      expect(await editing.actions()).toEqual(['move-vertex']);
      await expect(page.getByRole('status')).not.toBeEmpty();
    },
  );
}

test(
  'an AnchorPair keeps to its constraint by touch and keys, and passes axe',
  everywhere,
  async ({ map, editing, guest, page }) => {
    await guest.edit('editShape');
    await addGate(editing);
    await map.dragAnchor('gate', { x: 60, y: -40 }, { pointer: 'touch' });
    expectNear(await map.anchorPoint('gate'), { x: 160, y: 500 });
    await page.getByRole('button', { name: 'Gate' }).focus();
    await editing.press('Alt+Enter', 'ArrowUp', 'ArrowRight', 'Enter');
    const { x } = await map.anchorPoint('gate');
    expect(x).toBeGreaterThan(160.5);
    expectNear(await map.anchorPoint('gate', { part: 'proxy' }), { x, y: 500 });
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().include('#container').analyze();
    expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
  },
);

test('a handle that leaves the view leaves the tab order', everywhere, async ({ editing, page }) => {
  await addGate(editing);
  await page.evaluate(() => pair.setOptions({ handles: 'elements' }));
  await expect(hostOf(page, 'gate')).toHaveAttribute('tabindex', '0');
  await page.evaluate(() => map.panBy(0, -300));
  await expect(hostOf(page, 'gate')).toHaveAttribute('tabindex', '-1');
});
