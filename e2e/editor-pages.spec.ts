// The library as a guest in other people's pages.
import { corners, expect, expectNear, MIDDLE, OSLO, shifted, SQUARE } from './editing.js';
import { DRAWERS, EDITORS, test } from './guest.js';

const VERTEX = 'vertex-0-0-1';
const everywhere = { tag: ['@profiles', '@offline'] };
const onOwnPage = { tag: [...everywhere.tag, '@reload'] };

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

for (const [name, createMap] of Object.entries(HOMES)) {
  test(
    `editing, the menu, keys and drawing work in ${name}`,
    onOwnPage,
    async ({ map, editing, guest, page }) => {
      const home = await page.evaluateHandle(createMap, { mapId: map.hasMapId ? 'ID' : undefined });
      await home.evaluate((made, center) => {
        made.setOptions({ center, zoom: 16, gestureHandling: 'greedy', disableDefaultUI: true });
        window.map = made;
        document.body.insertAdjacentHTML(
          'beforeend',
          '<input type="button" value="Draw" onclick="editor.setMode(`polygon`)">',
        );
      }, OSLO);
      for (const way of EDITORS) {
        await guest.edit(way, { snap: false });
        await map.dragAnchor(VERTEX, { x: 30, y: 0 }, { pointer: 'touch' });
        await map.dragAt([MIDDLE, { x: 420, y: 300 }]);
        await editing.press('Shift+ArrowDown');
        expectNear(await editing.outline(), shifted(SQUARE.with(1, { x: 530, y: 200 }), 20, 10));
      }
      // The menu opens at the pointer, so its first item is just beside that. A press outside the map closes it.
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

test(
  'on a page that scrolls, a finger edits and draws, and elsewhere it scrolls',
  onOwnPage,
  async ({ map, editing, guest, page }) => {
    await page.evaluate(() => (document.body.style.height = '3000px'));
    for (const [index, gestureHandling] of ['none', 'cooperative'].entries()) {
      await guest.clear();
      await map.open({ gestureHandling });
      await guest.useTouchEvents(gestureHandling === 'cooperative');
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
    await map.clickAt(MIDDLE, { button: 'right' });
    await expect(page.getByRole('menu')).toBeVisible();
    await page.evaluate(() => scrollTo(0, 100));
    await expect(page.getByRole('menu')).toBeHidden();
    await map.dragAnchor(VERTEX, { x: 40, y: 0 });
    expectNear((await editing.outline())[1], { x: 540, y: 100 });
    await map.dragAt(
      [
        { x: 700, y: 400 },
        { x: 700, y: 300 },
      ],
      { pointer: 'touch' },
    );
    expect(await page.evaluate(() => scrollY)).toBeGreaterThan(100);
  },
);

test(
  'a dialog and a form round the map notice nothing, and keep their own drags',
  { tag: ['@offline', '@reload'] },
  async ({ map, editing, page }) => {
    await page.evaluate(() => {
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

test(
  'the menu is above the action bar, labels keep up with a pan, and a cover takes presses',
  { tag: '@offline' },
  async ({ map, editing, page }) => {
    const parcel = editing.polygon(corners(70, 20, 400, 300), { id: 'a', properties: { name: 'Parcel' } });
    await editing.openEditor([parcel], { labels: true }, ['a']);
    const bar = await page.getByRole('toolbar').last().boundingBox();
    await page.evaluate(() => editor.select([]));
    await map.clickAt({ x: bar.x + 40, y: bar.y + 20 }, { button: 'right' });
    await expect(page.getByRole('menuitem').first()).toBeFocused();
    await page
      .getByRole('menuitem')
      .first()
      .click({ trial: true, timeout: 5000, position: { x: 5, y: 5 } });
    await editing.press('Escape');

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

for (const way of EDITORS) {
  test(
    `a search box gets every key, and ours work held down and on any layout: ${way}`,
    everywhere,
    async ({ map, editing, guest, page }) => {
      await guest.edit(way, { keys: { insertVertex: 'v' } }, [...SQUARE, { x: 250, y: 300 }]);
      const box = await addSearchBox(page);
      await map.clickAnchor(VERTEX);
      await box.click();
      await page.keyboard.type('ivn.p]');
      await editing.press('Backspace', 'Home', 'Delete');
      expect([await box.evaluate(({ value }) => value), await editing.actions()]).toEqual(['vn.p', []]);

      await map.clickAnchor('vertex-0-0-4');
      await holdKey(page, 'Delete');
      expectNear(await editing.outline(), SQUARE);
      await map.clickAnchor(VERTEX);
      const session = await page.context().newCDPSession(page);
      for (const [key, code, modifiers] of [
        ['ш', 'KeyI', 0],
        ['м', 'KeyV', 0],
        ['я', 'KeyZ', 2],
      ]) {
        await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, code, modifiers });
      }
      expect(await editing.actions()).toEqual(['delete-vertex', 'insert-vertex', 'undo']);
    },
  );

  test(
    `paths have their true length, and native editing stays off: ${way}`,
    everywhere,
    async ({ map, editing, guest, page }) => {
      await guest.edit(way);
      const lengths = () =>
        page.evaluate(() => [overlay.getPaths().getLength(), overlay.getPath().getLength()]);
      expect(await lengths()).toEqual([1, 4]);
      await map.clickAnchor('midpoint-0-0-1');
      await map.dragAnchor('resize-n', { x: 0, y: -20 });
      expect(await lengths()).toEqual([1, 5]);
      const shape = await editing.shape({
        kind: 'polygon',
        parts: [[SQUARE.slice(1)], [corners(50, 50, 90, 90)]],
      });
      await page.evaluate(
        (shape) => (window.editor ? editor.update('a', shape) : subject.setShape(shape)),
        shape,
      );
      expect(await lengths()).toEqual([2, 3]);

      await guest.clear();
      const states = await page.evaluate((way) => {
        const area = new lib.AreaController(map, { center: map.getCenter(), width: 90, height: 50 });
        const polygon = new google.maps.Polygon({
          map,
          paths: area.overlay.getPath().getArray(),
          draggable: true,
        });
        const owner = way === 'editShape' ? lib.editShape(polygon) : new lib.ShapeEditor({ map });
        owner.add?.(polygon);
        const seen = [area.overlay.getPath().getLength()];
        const note = () => seen.push([!!polygon.getEditable(), !!polygon.getDraggable()]);
        note(polygon.setEditable(true));
        note(polygon.set('draggable', true));
        note(polygon.setOptions({ draggable: false }));
        note([owner.destroy(), area.destroy()]);
        return seen;
      }, way);
      expect(states).toEqual([4, [false, false], [false, false], [false, false], [true, false]]);
    },
  );
}

for (const way of DRAWERS) {
  test(
    `a polygon in the making outlasts typing and a hidden map, and a held key stays ours: ${way}`,
    everywhere,
    async ({ map, editing, guest, page }) => {
      await guest.startDrawing(way, 'polygon');
      const box = await addSearchBox(page);
      await map.clickAt(MIDDLE);
      const keys = await page.evaluateHandle(() => {
        const heard = [];
        map.getDiv().onkeydown = ({ key }) => heard.push(key);
        return heard;
      });
      await holdKey(page, 'Backspace');
      expect(await keys.jsonValue()).toEqual([]);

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
      await page.evaluate(() => {
        window.overlay = window.editor ? editor.getOverlay(editor.getShapes()[0].id) : drawn[0].overlay;
      });
      expectNear(await editing.outline(), SQUARE, 10);
    },
  );
}

for (const kind of ['Vue-like', 'plain']) {
  test(
    `every class works behind a ${kind} Proxy, and takes arguments that are behind one`,
    { tag: '@offline' },
    async ({ map, editing, page }) => {
      await page.evaluate(
        async ([kind, paths]) => {
          // As Vue's does, it wraps what is read from it, once each, but not promises and DOM nodes.
          const proxies = new WeakMap();
          const wrap = (value) => {
            if (!/Object|Array/.test(Object.prototype.toString.call(value).slice(8))) return value;
            const get = (target, key, receiver) =>
              key === '__v_raw' && kind !== 'plain' ? target : wrap(Reflect.get(target, key, receiver));
            if (!proxies.has(value)) {
              const proxy = new Proxy(value, { get });
              proxies.set(value, proxy).set(proxy, proxy);
            }
            return proxies.get(value);
          };
          window.wrap = wrap;
          window.overlay = new google.maps.Polygon({ map, paths });
          window.controller = wrap(lib.editShape(wrap(overlay), wrap({ theme: { size: 14 } })));
          await controller.ready;
        },
        [kind, await editing.positions(SQUARE)],
      );
      await map.dragAt([MIDDLE, { x: 420, y: 300 }]);
      expectNear(await editing.outline(), shifted(SQUARE, 20, 0));

      await page.evaluate(async () => {
        controller.undo();
        const shape = wrap({ ...controller.getShape(), id: 'a', properties: { tags: ['x'] } });
        controller.setShape(shape);
        controller.destroy();
        overlay.setMap(null);
        window.editor = wrap(new lib.ShapeEditor(wrap({ map, shapes: [shape] })));
        editor.addListener('change', () => {}).remove();
        editor.update('a', shape);
        editor.select(wrap(['a']));
        window.pair = wrap(new lib.AnchorPair(wrap({ map, position: map.getCenter(), name: 'pair' })));
        pair.setPosition(wrap(pair.getPosition()));
        await Promise.all([editor.ready, pair.ready]);
      });
      await map.dragAnchor(VERTEX, { x: 30, y: -30 });
      await map.dragAnchor('pair', { x: 20, y: 20 });
      expectNear(
        [(await editing.outline('a'))[1], await map.anchorPoint('pair')],
        [
          { x: 530, y: 170 },
          { x: 420, y: 320 },
        ],
      );

      await page.evaluate(() => {
        editor.destroy();
        // Code for Google's class has these habits.
        window.manager = wrap(
          new drawing.DrawingManager({ map: wrap(map), drawingControlOptions: { drawingModes: [''] } }),
        );
        manager.rectangleOptions.fillColor = 'red';
        manager.addListener('rectanglecomplete', (rectangle) => (window.overlay = rectangle));
        manager.setDrawingMode('rectangle');
      });
      await expect(page.getByRole('toolbar').getByRole('button')).toHaveCount(1);
      await map.dragAt([SQUARE[0], SQUARE[2]]);
      expect(await page.evaluate(() => overlay.get('fillColor'))).toBe('red');
    },
  );
}
