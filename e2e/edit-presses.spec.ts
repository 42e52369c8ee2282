// Who gets a press, and what ends it.
import { corners, expect, expectNear, MIDDLE, shifted, SQUARE } from './editing.js';
import { DRAWERS, EDITORS, test } from './guest.js';

const VERTEX = 'vertex-0-0-1';
const ON_EDGE = { x: 350, y: 203 };
const everywhere = { tag: ['@profiles', '@offline'] };

/** Spreads two fingers, of which the first has already been dragged. */
async function pinch(map, from) {
  const [first, second] = [map.pointer('touch'), map.pointer('touch')];
  await first.down(from);
  await first.move({ x: from.x + 30, y: from.y + 20 }, { steps: 2 });
  await second.down({ x: from.x - 40, y: from.y + 60 });
  await second.move({ x: from.x - 140, y: from.y + 120 }, { steps: 2 });
  await first.move({ x: from.x + 60, y: from.y + 10 }, { steps: 2 });
  await second.up();
  await first.up();
}

/** Presses a vertex for long enough to start Google's own drag of a marker, and then moves the mouse away. */
async function pressVertexLong(map) {
  const mouse = map.pointer();
  await mouse.down(SQUARE[1]);
  // The length of the press is the input here.
  await map.page.waitForTimeout(600);
  await mouse.up();
  await mouse.move({ x: 600, y: 100 }, { steps: 3 });
}

for (const way of EDITORS) {
  test(
    `the overlay’s listeners hear each press whole, and no click after a drag: ${way}`,
    everywhere,
    async ({ map, editing, guest }) => {
      await guest.edit(way, { insertVertices: false, snap: false });
      const heard = await guest.overhear(['mousedown', 'mouseup', 'click', 'dragstart']);
      for (const [pointer, usesTouchEvents] of [
        ['mouse', false],
        ['touch', false],
        ['touch', true],
      ]) {
        await guest.useTouchEvents(usesTouchEvents);
        await map.dragAt([MIDDLE, { x: 440, y: 300 }], { pointer, steps: 2 });
        expect(await heard(), `body by ${pointer}`).toEqual(['mousedown', 'mouseup']);
        await map.dragAt(
          [
            { x: 390, y: 203 },
            { x: 350, y: 203 },
          ],
          { pointer, steps: 2 },
        );
        expect(await heard(), `outline by ${pointer}`).toEqual(['mousedown', 'mouseup']);
        for (const place of [MIDDLE, ON_EDGE]) {
          await map.clickAt(place, { pointer });
          expect(await heard(), `click by ${pointer}`).toEqual(['mousedown', 'mouseup', 'click']);
        }
      }
      await guest.useTouchEvents(false);
      for (const from of [MIDDLE, ON_EDGE]) {
        const pointer = map.pointer();
        await pointer.down(from);
        await pointer.move({ x: 420, y: 340 }, { steps: 2 });
        await editing.press('Escape');
        await pointer.up();
        expect(await heard(), 'cancelled').toEqual(['mousedown', 'mouseup']);
      }
      expectNear(await editing.outline(), SQUARE);
      await map.dragAnchor(VERTEX, { x: 40, y: 0 });
      await map.dragAnchor(VERTEX, { x: -40, y: 0 }, { pointer: 'touch' });
      expect(await heard(), 'handle').toEqual([]);
    },
  );

  test(`a long press on a handle moves nothing: ${way}`, everywhere, async ({ map, editing, guest }) => {
    await guest.edit(way);
    await pressVertexLong(map);
    expect(await editing.actions()).toEqual([]);
  });

  test(`a tap that rolls a little is a click: ${way}`, everywhere, async ({ map, editing, guest }) => {
    await guest.edit(way);
    await pressVertexLong(map);
    const heard = await guest.overhear(['click']);
    await map.dragAt([MIDDLE, { x: 410, y: 300 }], { pointer: 'touch' });
    expect(await heard()).toEqual(['click']);
    expect(await editing.actions()).toEqual([]);
  });

  test(`arrow keys nudge the shape after a drag: ${way}`, everywhere, async ({ map, editing, guest }) => {
    await guest.edit(way);
    await pressVertexLong(map);
    for (const pointer of ['mouse', 'touch']) {
      await map.dragAt([MIDDLE, { x: 430, y: 300 }], { pointer });
      await editing.press('Shift+ArrowDown');
    }
    expectNear(await editing.outline(), shifted(SQUARE, 60, 20));
  });

  test(
    `every drag pans at the edge, and lands under the pointer: ${way}`,
    everywhere,
    async ({ map, editing, guest }) => {
      await guest.edit(way, { snap: false });
      const end = await guest.dragPastEdge(SQUARE[2], 'touch');
      expectNear((await editing.outline())[2], end, 1);
      await guest.edit(way, { snap: false });
      const { x, y } = await guest.dragPastEdge(MIDDLE);
      expectNear((await editing.outline())[0], { x: x - 100, y: y - 100 }, 1);
      const { center } = await map.camera();
      await map.settle();
      expect((await map.camera()).center).toEqual(center);
    },
  );

  test(`a second finger cancels the press: ${way}`, everywhere, async ({ map, editing, guest }) => {
    for (const [from, usesTouchEvents] of [
      [SQUARE[1], false],
      [MIDDLE, false],
      [MIDDLE, true],
    ]) {
      await guest.edit(way);
      await guest.useTouchEvents(usesTouchEvents);
      const [rings, { zoom }] = [await editing.rings(), await map.camera()];
      await pinch(map, from);
      expect([await editing.rings(), await editing.actions()]).toEqual([rings, []]);
      if (from === MIDDLE) expect((await map.camera()).zoom).toBeGreaterThan(zoom);
    }
  });

  test(
    `a change to the shape cancels the press: ${way}`,
    everywhere,
    async ({ map, editing, guest, page }) => {
      const changes = [
        () => editing.press('Control+z'),
        () => page.evaluate(() => void overlay.getPath().pop()),
        () =>
          way === 'editShape'
            ? page.evaluate(() => subject.setOptions({ readOnly: true }))
            : editing.press('Delete'),
      ];
      for (const [index, change] of changes.entries()) {
        await guest.edit(way);
        await map.dragAt([MIDDLE, { x: 410, y: 300 }], { steps: 1 });
        const pointer = map.pointer();
        await pointer.down(index === 1 ? { x: 350, y: 250 } : await map.anchorPoint('resize-e'));
        await change();
        const [actions, camera] = [await editing.actions(), await map.camera()];
        await pointer.move({ x: 600, y: 350 }, { steps: 2 });
        await pointer.up();
        expect([await editing.actions(), await map.camera()]).toEqual([actions, camera]);
      }
      // After a cancelled press, only an overlay of the application's own outlives the editing.
      await page.evaluate(() => subject.destroy());
      expect(await page.evaluate(() => !!overlay.getMap())).toBe(way === 'editShape');
    },
  );
}

for (const way of DRAWERS) {
  test(`a drawing drag gives way to a pinch: ${way}`, everywhere, async ({ map, guest }) => {
    await guest.startDrawing(way, 'rectangle');
    const heard = await guest.overhear(['click']);
    await pinch(map, MIDDLE);
    expect(await guest.rectangles()).toEqual([]);
    expect((await map.camera()).zoom).toBeGreaterThan(16);

    await map.dragAt([MIDDLE, { x: 480, y: 360 }]);
    expect(await guest.rectangles()).toHaveLength(1);
    expect(await heard()).toEqual([]);
  });

  test(`a drawing drag pans at the edge: ${way}`, everywhere, async ({ map, editing, guest }) => {
    await guest.startDrawing(way, 'rectangle');
    const heard = await guest.overhear(['click']);
    const start = await map.positionAt(MIDDLE);
    const end = await guest.dragPastEdge(MIDDLE);
    const [{ north, west, south, east }] = await guest.rectangles();
    expectNear(
      await editing.points([
        { lat: north, lng: west },
        { lat: south, lng: east },
      ]),
      [await map.pointOf(start), end],
      1,
    );

    expect(await heard()).toEqual([]);
  });

  test(`a drawing drag crosses copies of the world: ${way}`, everywhere, async ({ map, guest }) => {
    // The world is 512 px wide, and the drag passes the point opposite the middle of the map.
    await map.moveCamera({ center: { lat: 0, lng: 0 }, zoom: 1 });
    await guest.startDrawing(way, 'rectangle');
    const heard = await guest.overhear(['click']);
    await map.dragAt(
      [
        { x: 624, y: 250 },
        { x: 688, y: 350 },
      ],
      { pointer: 'touch' },
    );
    const [bounds] = await guest.rectangles();
    expect((bounds.east - bounds.west + 360) % 360).toBeCloseTo(45, 1);
    expect(await heard()).toEqual([]);
  });
}

test(
  'a selection box pans at the edge, and is no click on the map',
  everywhere,
  async ({ editing, guest, page }) => {
    await editing.openEditor([editing.polygon(corners(770, 310, 810, 330), { id: 'beyond' })]);
    const heard = await guest.overhear(['click']);
    await page.keyboard.down('Shift');
    await guest.dragPastEdge({ x: 600, y: 300 });
    expect([await editing.selection(), await heard()]).toEqual([['beyond'], []]);
  },
);

test('hover, right clicks and double clicks reach the overlay', everywhere, async ({ map, guest }) => {
  await guest.edit('editShape', { insertVertices: false });
  const heard = await guest.overhear(['mouseover', 'contextmenu', 'dblclick']);
  await map.clickAt(MIDDLE, { button: 'right' });
  expect(await heard()).toEqual(expect.arrayContaining(['mouseover', 'contextmenu']));
  await map.clickAt({ x: 450, y: 398 });
  await map.clickAt(ON_EDGE);
  expect(await heard()).not.toContain('dblclick');
  await map.clickAt({ x: 450, y: 398 }, { count: 2 });
  expect((await heard()).filter((name) => name.includes('dblclick'))).toEqual(['dblclick']);
});
