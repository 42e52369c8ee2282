import { test, TRIANGLE } from './drawing-manager.js';
import { apart, expect, expectNear, MIDDLE, OSLO, shifted } from './editing.js';

const [A, B, C] = TRIANGLE;

test.describe('drawing with the DrawingManager', { tag: '@profiles' }, () => {
  test('a double click ends a polygon without zooming, and the mode stays on', async ({ map, drawing }) => {
    await drawing.start({ drawingMode: 'polygon' });
    const camera = await map.camera();
    await map.drawAt(TRIANGLE);
    expectNear(await drawing.vertices(), TRIANGLE);
    expect(await drawing.mode()).toBe('polygon');

    const second = shifted(TRIANGLE, -200, 100);
    await map.drawAt([...second, second[0]], { finish: false });
    expectNear(await drawing.vertices(1), second);
    expect(await drawing.types()).toEqual(['polygon', 'polygon']);
    expect(await map.camera()).toEqual(camera);
  });

  test('a double click on a vertex that is already there starts no next shape', async ({ map, drawing }) => {
    await drawing.start({ drawingMode: 'polygon' });
    const camera = await map.camera();
    await map.drawAt([...TRIANGLE, A], { finish: false });
    // The second click, some frames after the first, as a hand makes it.
    await map.page.mouse.down({ clickCount: 2 });
    await map.page.mouse.up({ clickCount: 2 });
    const second = shifted(TRIANGLE, -200, 100);
    await map.drawAt(second);
    expectNear(await drawing.vertices(1), second);
    expect(await map.camera()).toEqual(camera);
  });

  test('each mode gives a native overlay with its options, less their geometry and map', async ({
    map,
    page,
    drawing,
  }) => {
    const far = { lat: 0, lng: 0 };
    const common = { map: null, zIndex: 7 };
    await drawing.start({
      markerOptions: { ...common, position: far },
      polylineOptions: { ...common, path: [far] },
      rectangleOptions: { ...common, bounds: { north: 1, south: 0, east: 1, west: 0 } },
      circleOptions: { ...common, center: far, radius: 1 },
      polygonOptions: { ...common, paths: [far], path: [far] },
    });
    const names = ['Marker', 'Polyline', 'Rectangle', 'Circle', 'Polygon'];
    await page.evaluate((names) => {
      window.typed = [];
      for (const name of names) manager.addListener(`${name.toLowerCase()}complete`, (it) => typed.push(it));
    }, names);
    const camera = await map.camera();
    const gestures = {
      marker: () => map.clickAt(A),
      polyline: () => map.drawAt([A, B, B], { finish: false }),
      rectangle: () => map.dragAt([C, A]),
      circle: () => map.dragAt([MIDDLE, B]),
      polygon: () => map.drawAt(TRIANGLE),
    };
    for (const [mode, gesture] of Object.entries(gestures)) {
      await page.locator(`[data-tool="${mode}"]`).click();
      await gesture();
    }

    expect(await drawing.types()).toEqual(Object.keys(gestures));
    const overlays = await page.evaluate(
      (names) =>
        drawn.map(({ overlay }, index) => ({
          isNative: overlay instanceof google.maps[names[index]],
          isOnMap: overlay.getMap() === map,
          hadOwnEvent: overlay === typed[index],
          zIndex: overlay.get('zIndex'),
        })),
      names,
    );
    expect(overlays).toEqual(
      names.map(() => ({ isNative: true, isOnMap: true, hadOwnEvent: true, zIndex: 7 })),
    );
    const places = await page.evaluate(() => {
      const [marker, , rectangle, circle] = typed;
      const bounds = rectangle.getBounds();
      return [marker.getPosition(), bounds.getSouthWest(), bounds.getNorthEast(), circle.getCenter()].map(
        (place) => place.toJSON(),
      );
    });
    const pixels = await Promise.all(places.map((place) => map.pointOf(place)));
    expectNear(pixels, [A, { x: A.x, y: C.y }, { x: C.x, y: A.y }, MIDDLE]);
    const top = await page.evaluate(() => typed[3].getBounds().getNorthEast().lat());
    expect(apart(await map.pointOf({ lat: top, lng: OSLO.lng }), MIDDLE)).toBeCloseTo(apart(B, MIDDLE), 0);
    expectNear(await drawing.vertices(1), [A, B]);
    expectNear(await drawing.vertices(4), TRIANGLE);
    expect(await map.camera()).toEqual(camera);
  });

  test('fingers draw a polygon and a circle', async ({ map, drawing }) => {
    await drawing.start({ drawingMode: 'polygon' });
    await map.drawAt([...TRIANGLE, A], { pointer: 'touch', finish: false });
    await drawing.setMode('circle');
    await map.dragAt([MIDDLE, B], { pointer: 'touch' });
    expect(await drawing.types()).toEqual(['polygon', 'circle']);
    expectNear(await drawing.vertices(), TRIANGLE);
  });

  test('leaving the mode completes a polygon that has three points, and drops one that has two', async ({
    map,
    page,
    drawing,
  }) => {
    await drawing.start({ drawingMode: 'polygon' });
    await map.drawAt([A, B], { finish: false });
    await drawing.setMode(null);
    expect(await drawing.types()).toEqual([]);

    await drawing.setMode('polygon');
    await map.drawAt(TRIANGLE, { finish: false });
    await page.evaluate(() => manager.setOptions({ drawingMode: 'polygon', map }));
    expect(await drawing.types()).toEqual([]);
    // Applications cancel by a flag that they clear straight afterwards, so the event cannot wait.
    const countAtOnce = await page.evaluate(() => {
      manager.setDrawingMode(null);
      return drawn.length;
    });
    expect(countAtOnce).toBe(1);
    expectNear(await drawing.vertices(), TRIANGLE);
  });

  test('listeners may set the mode and the map', async ({ map, page, drawing }) => {
    await drawing.start({ drawingMode: 'polygon' });
    await page.evaluate(() => {
      manager.addListener('drawingmode_changed', () => manager.setDrawingMode(manager.getDrawingMode()));
      manager.addListener('polygoncomplete', () => manager.setDrawingMode(null));
      manager.addListener('polylinecomplete', () => manager.setDrawingMode('marker'));
      manager.addListener('markercomplete', () => manager.setMap(null));
    });
    const camera = await map.camera();
    await map.drawAt(TRIANGLE);
    expect(await drawing.mode()).toBe(null);
    await drawing.setMode('polyline');
    await map.drawAt([A, B], { finish: false });
    await drawing.setMode(null);
    await expect(page.getByRole('button', { pressed: true })).toHaveAccessibleName('Add a marker');
    await map.clickAt(C);
    await map.clickAt(MIDDLE);
    expect(await drawing.types()).toEqual(['polygon', 'polyline', 'marker']);
    expect(await map.camera()).toEqual(camera);
  });

  test('the map and its shapes hear clicks only under the hand', async ({ map, page, drawing }) => {
    await drawing.start({ drawingMode: 'polygon' });
    await page.evaluate(() => {
      window.clicks = [];
      map.addListener('click', () => clicks.push('map'));
      manager.addListener('polygoncomplete', (it) => it.addListener('click', () => clicks.push('polygon')));
    });
    await map.drawAt(TRIANGLE);
    await map.clickAt(MIDDLE);
    await page.getByRole('button', { name: 'Stop drawing' }).click();
    await map.clickAt({ x: 420, y: 260 });
    await map.clickAt({ x: 100, y: 500 });
    expect(await page.evaluate(() => clicks)).toEqual(['polygon', 'map']);
  });

  test('it is an MVCObject, whose mode can be bound', async ({ map, page, drawing }) => {
    await drawing.start();
    const facts = await page.evaluate(() => {
      const modes = [];
      manager.addListener('drawingmode_changed', () => modes.push(manager.getDrawingMode()));
      manager.set('drawingMode', 'circle');
      const model = new google.maps.MVCObject();
      model.set('tool', 'polygon');
      manager.bindTo('drawingMode', model, 'tool');
      model.set('tool', 'marker');
      window.model = model;
      return { modes, isMVC: manager instanceof google.maps.MVCObject, hasMap: manager.get('map') === map };
    });
    expect(facts).toEqual({ modes: ['circle', 'polygon', 'marker'], isMVC: true, hasMap: true });
    await map.clickAt(A);
    expect(await drawing.types()).toEqual(['marker']);
    await page.getByRole('button', { name: 'Draw a line' }).click();
    expect(await page.evaluate(() => model.get('tool'))).toBe('polyline');
  });

  test('leaving the map drops the shape in the making, and leaves nothing behind @offline', async ({
    map,
    page,
    drawing,
  }) => {
    const countElements = () => page.locator('#container *').count();
    const elementsBefore = await countElements();
    await drawing.start({ drawingMode: 'polygon' });
    await map.drawAt(TRIANGLE, { finish: false });
    await page.evaluate(() => manager.setMap(null));
    expect(await drawing.types()).toEqual([]);

    await page.evaluate(() => {
      google.maps.event.clearInstanceListeners(manager);
      manager.setMap(map);
    });
    await expect(page.getByRole('toolbar')).toBeVisible();
    await page.evaluate(() => manager.setMap(null));
    await map.settle();
    expect(await countElements()).toBe(elementsBefore);
    const whenGone = (await map.counters()).listeners;
    await page.evaluate(() => [map, null, map, null].forEach((next) => manager.setMap(next)));
    expect((await map.counters()).listeners).toBe(whenGone);
  });

  test('editShape takes over a finished polygon', async ({ map, page, drawing }) => {
    await map.open();
    await drawing.start({ drawingMode: 'polygon' });
    await page.evaluate(() => {
      manager.addListener('overlaycomplete', ({ overlay }) => {
        manager.setDrawingMode(null);
        lib.editShape(overlay, { box: false });
      });
    });
    await map.drawAt(TRIANGLE);
    await map.dragAnchor('vertex-0-0-2', { x: 30, y: 40 });
    expectNear(await drawing.vertices(), [A, B, ...shifted([C], 30, 40)]);
  });
});
