// The library as a guest in other people's pages.
import { corners, expect, expectNear, MIDDLE, OSLO, shifted, SQUARE } from './editing.js';
import { DRAWERS, EDITORS, test } from './guest.js';

const VERTEX = 'vertex-0-0-1';
const everywhere = { tag: ['@profiles', '@offline'] };
const onOwnPage = { tag: [...everywhere.tag, '@reload'] };

/** Puts the map in a form that is a dialog. Its events, and clicks outside it, collect in `window.noticed`. */
async function wrapInDialog(map) {
  await map.page.evaluate(() => {
    const form = Object.assign(document.createElement('form'), { role: 'dialog' });
    form.style.width = '700px';
    form.append(document.querySelector('#container'), document.createElement('button'));
    document.body.append(form);
    window.noticed = [];
    form.onsubmit =
      form.oninput =
      form.onchange =
        (event) => event.preventDefault() ?? noticed.push(event.type);
    document.onclick = ({ target }) => form.contains(target) || noticed.push('outside');
  });
  await map.settle();
}

function openParcel(editing) {
  const parcel = editing.polygon(corners(70, 20, 400, 300), { id: 'a', properties: { name: 'Parcel' } });
  return editing.openEditor([parcel], { labels: true }, ['a']);
}

/** Each runs in the page, and puts `window.map` over the viewport, apart from a strip at the bottom. */
const HOMES = {
  '<gmp-map>': ({ mapId }) => {
    const element = document.createElement('gmp-map');
    if (mapId) element.setAttribute('map-id', mapId);
    element.style.height = '560px';
    document.querySelector('#container').replaceWith(element);
    return element.innerMap;
  },
  'an iframe': (options) => {
    const frame = document.createElement('iframe');
    frame.style.cssText = 'margin: 10px 30px; width: 740px; height: 540px; border: 0';
    document.querySelector('#container').replaceWith(frame);
    frame.contentDocument.body.innerHTML = '<div style="position: fixed; inset: 0"></div>';
    return new google.maps.Map(frame.contentDocument.body.firstChild, options);
  },
};

async function moveMapInto(map, createMap) {
  const home = await map.page.evaluateHandle(createMap, { mapId: map.hasMapId ? 'ID' : undefined });
  await home.evaluate((made, center) => {
    made.setOptions({ center, zoom: 16, gestureHandling: 'greedy', disableDefaultUI: true });
    window.map = made;
  }, OSLO);
}

for (const [name, createMap] of Object.entries(HOMES)) {
  test(`a finger, the mouse and keys edit in ${name}`, onOwnPage, async ({ map, editing, guest }) => {
    await moveMapInto(map, createMap);
    for (const way of EDITORS) {
      await guest.edit(way, { snap: false });
      await map.dragAnchor(VERTEX, { x: 30, y: 0 }, { pointer: 'touch' });
      await map.dragAt([MIDDLE, { x: 420, y: 300 }]);
      await editing.press('Shift+ArrowDown');
      expectNear(await editing.outline(), shifted(SQUARE.with(1, { x: 530, y: 200 }), 20, 10));
    }
  });

  test(
    `the menu works in ${name}, and a press outside the map closes it`,
    onOwnPage,
    async ({ map, editing, guest }) => {
      await moveMapInto(map, createMap);
      await guest.edit('ShapeEditor');
      // The menu opens at the pointer, so its first item is just beside that.
      const [onShape, firstItem] = [
        { x: 380, y: 240 },
        { x: 450, y: 260 },
      ];
      await map.clickAt(onShape, { button: 'right' });
      await map.clickAt({ x: 700, y: 575 });
      await map.clickAt(firstItem);
      expect(await editing.shapes()).toHaveLength(1);
      await map.clickAt(onShape, { button: 'right' });
      await map.clickAt(firstItem);
      expect(await editing.shapes()).toHaveLength(2);
    },
  );

  test(
    `drawing starts, is cancelled and finishes in ${name}`,
    onOwnPage,
    async ({ map, editing, guest, page }) => {
      await moveMapInto(map, createMap);
      await guest.edit('ShapeEditor');
      await page.evaluate(() =>
        document.body.insertAdjacentHTML(
          'beforeend',
          '<input type="button" value="Draw" onclick="editor.setMode(`polygon`)">',
        ),
      );
      await page.getByRole('button', { name: 'Draw' }).click();
      expect(await editing.mode()).toBe('polygon');
      await editing.press('Escape');
      expect(await editing.mode()).toBe('select');
      for (const way of DRAWERS) {
        await guest.startDrawing(way, 'rectangle');
        await map.dragAt([SQUARE[0], SQUARE[2]]);
        const [{ south, east }] = await guest.rectangles();
        expectNear(await map.pointOf({ lat: south, lng: east }), SQUARE[2]);
      }
    },
  );
}

test.describe('on a page that scrolls', onOwnPage, () => {
  async function openScrollingPage(guest, gestureHandling) {
    await guest.page.evaluate(() => (document.body.style.height = '3000px'));
    await guest.clear();
    await guest.map.open({ gestureHandling });
    await guest.useTouchEvents(gestureHandling === 'cooperative');
  }

  test('a finger scrolls only where it neither edits nor draws', async ({ map, editing, guest, page }) => {
    for (const [index, gestureHandling] of ['none', 'cooperative'].entries()) {
      await openScrollingPage(guest, gestureHandling);
      await guest.edit(EDITORS[index], { snap: false });
      await map.dragAt([MIDDLE, { x: 400, y: 220 }], { pointer: 'touch' });
      await map.dragAnchor(VERTEX, { x: 0, y: -60 }, { pointer: 'touch' });
      expectNear(await editing.outline(), shifted(SQUARE.with(1, { x: 500, y: 140 }), 0, -80));
      await guest.startDrawing(DRAWERS[index], 'rectangle');
      await map.dragAt([SQUARE[2], { x: 480, y: 200 }], { pointer: 'touch' });
      expect(await guest.rectangles()).toHaveLength(1);
      expect(await page.evaluate(() => scrollY)).toBe(0);
    }
    await guest.edit('ShapeEditor');
    await page.evaluate(() => scrollTo(0, 100));
    await map.dragAt(
      [
        { x: 700, y: 400 },
        { x: 700, y: 300 },
      ],
      { pointer: 'touch' },
    );
    expect(await page.evaluate(() => scrollY)).toBeGreaterThan(100);
  });

  test('scrolling closes the menu, and a handle still follows the pointer', async ({
    map,
    editing,
    guest,
    page,
  }) => {
    await openScrollingPage(guest, 'cooperative');
    await guest.edit('ShapeEditor');
    await map.clickAt(MIDDLE, { button: 'right' });
    await expect(page.getByRole('menu')).toBeVisible();
    await page.evaluate(() => scrollTo(0, 100));
    await expect(page.getByRole('menu')).toBeHidden();
    await map.dragAnchor(VERTEX, { x: 40, y: 0 });
    expectNear((await editing.outline())[1], { x: 540, y: 100 });
  });
});

test(
  'a dialog and a form round the map notice nothing of the editing',
  { tag: ['@offline', '@reload'] },
  async ({ map, editing, page }) => {
    await wrapInDialog(map);
    await editing.openEditor();
    await editing.chooseTool('polygon');
    await map.drawAt(SQUARE, { finish: false });
    await page.locator('[data-command=finish]').click();
    await editing.chooseTool('simplify');
    await page.getByRole('slider').press('ArrowLeft');
    await editing.press('Enter', 'Escape');
    await page.evaluate(() => editor.select(editor.getShapes()[0].id));
    for (const from of [MIDDLE, SQUARE[1]]) {
      const pointer = map.pointer();
      await pointer.down(from);
      await pointer.move({ x: 750, y: 250 }, { steps: 2 });
      await editing.press('Escape');
      await pointer.up();
      await page.evaluate((center) => map.setCenter(center), OSLO);
      await map.settle();
    }
    expect(await page.evaluate(() => noticed.splice(0))).toEqual([]);
  },
);

test(
  'a dialog round the map hears the end of its own drag, after a drag of a handle',
  { tag: ['@offline', '@reload'] },
  async ({ map, editing, page }) => {
    await wrapInDialog(map);
    await editing.openEditor([editing.polygon(SQUARE, { id: 'a' })], {}, ['a']);
    await map.dragAnchor('resize-s', { x: 0, y: 20 });
    await page.evaluate(() => void (document.onmouseup = () => noticed.push('mouseup')));
    await map.dragAt([
      { x: 750, y: 100 },
      { x: 600, y: 100 },
    ]);
    expect(await page.evaluate(() => noticed)).toContain('mouseup');
  },
);

test(
  'handles fit the selection when a map is hidden, detached or moved, and comes back',
  everywhere,
  async ({ map, editing, page }) => {
    const other = corners(550, 100, 700, 250);
    await editing.openEditor(
      [editing.polygon(SQUARE, { id: 'a' }), editing.polygon(other, { id: 'b' })],
      {},
      ['a'],
    );
    const container = await page.evaluateHandle(() => map.getDiv());
    const absences = [
      [(div) => (div.hidden = true), (div) => (div.hidden = false), 'b', other],
      [(div) => div.remove(), (div) => document.body.append(div), 'a', SQUARE],
      [() => {}, (div) => div.parentNode.append(div), 'b', other],
      [() => {}, (div) => document.body.appendChild(document.createElement('div')).append(div), 'a', SQUARE],
    ];
    for (const [leave, comeBack, id, ring] of absences) {
      await container.evaluate(leave);
      await map.settle();
      await page.evaluate((id) => editor.select(id), id);
      await map.settle();
      await container.evaluate(comeBack);
      expectNear(await map.anchorPoint(VERTEX), ring[1]);
    }
    await map.dragAnchor(VERTEX, { x: 0, y: -30 });
    expect((await editing.events()).map(({ updated }) => updated)).toEqual([['a']]);
  },
);

test('the menu is above the action bar', { tag: '@offline' }, async ({ map, editing, page }) => {
  await openParcel(editing);
  const bar = await page.getByRole('toolbar').last().boundingBox();
  await page.evaluate(() => editor.select([]));
  await map.clickAt({ x: bar.x + 40, y: bar.y + 20 }, { button: 'right' });
  await expect(page.getByRole('menuitem').first()).toBeFocused();
  await page
    .getByRole('menuitem')
    .first()
    .click({ trial: true, timeout: 5000, position: { x: 5, y: 5 } });
});

test('labels keep up with a pan', { tag: '@offline' }, async ({ editing, page }) => {
  await openParcel(editing);

  const lag = await page.getByText('Parcel', { exact: true }).evaluate((label) => {
    const witness = Object.assign(new google.maps.OverlayView(), { onAdd() {}, onRemove() {} });
    const { x } = label.getBoundingClientRect();
    return new Promise((resolve) => {
      witness.draw = () => {
        witness.draw = () => resolve(label.getBoundingClientRect().x - (x + 50));
        setTimeout(() => window.map.panBy(-50, 0));
      };
      witness.setMap(window.map);
    });
  });
  expect(lag).toBeCloseTo(0, 0);
});

test(
  'an element that covers the map takes the presses',
  { tag: '@offline' },
  async ({ map, editing, page }) => {
    await openParcel(editing);
    // Street View is such a cover.
    await page.evaluate(() =>
      map
        .getDiv()
        .insertAdjacentHTML('beforeend', '<div style="position: absolute; inset: 0; z-index: 1"></div>'),
    );
    await map.dragAt([{ x: 300, y: 200 }, MIDDLE]);
    expect([await editing.selection(), await editing.actions()]).toEqual([['a'], []]);
  },
);

for (const key of ['Escape', 'Backspace', 'Enter']) {
  test(
    `${key} in what covers the map leaves the drawing alone`,
    { tag: '@offline' },
    async ({ map, editing, page }) => {
      await editing.openEditor([], { toolbar: false });
      await page.evaluate(() => editor.setMode('polygon'));
      await map.drawAt(SQUARE, { finish: false });
      await page.evaluate(() => {
        const cover = '<div id="cover" tabindex="0" style="position: absolute; inset: 0; z-index: 1"></div>';
        map.getDiv().insertAdjacentHTML('beforeend', cover);
      });
      await page.locator('#cover').press(key);
      expect(await page.evaluate(() => editor.getMode())).toBe('polygon');
      await page.evaluate(() => editor.execute('finish'));
      expect((await editing.shapes())[0].parts[0][0]).toHaveLength(SQUARE.length);
    },
  );
}
