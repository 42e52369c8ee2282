// The places in which real pages keep a map, and what they put on it.
import { expect, MIDDLE, OSLO, test } from './fixtures.js';
import {
  addHandle,
  addPaneHandle,
  dragMarker,
  expectNear,
  inkAt,
  recordMap,
  square,
} from './offline-setup.js';

/** Drags a marker, a pane's element and the ground, on a map whose centre is at this point of the viewport. */
async function expectToWork(map, page, center) {
  await addHandle(page, 'marker');
  await addPaneHandle(page, 'element', 'overlayMouseTarget', 60);
  const hidden = await addPaneHandle(page, 'hidden');
  await hidden.evaluate((element) => (element.style.display = 'none'));
  expect((await map.anchorNames()).sort()).toEqual(['element', 'marker']);
  expectNear(await map.pointOf(OSLO), center);
  await dragMarker(map, 'marker', { x: -50, y: 30 });
  await map.dragAnchor('element', { x: 0, y: 40 }, { pointer: 'touch' });
  expectNear(await map.anchorPoint('marker'), { x: center.x - 50, y: center.y + 70 });
  expectNear(await map.anchorPoint('element'), { x: center.x + 60, y: center.y + 40 });
  const clicks = await recordMap(page, ['click']);
  await map.clickAt({ x: center.x, y: center.y - 80 });
  expect(await clicks()).toHaveLength(1);
}

test.describe('pages on the offline map', { tag: '@offline' }, () => {
  test('<gmp-map> hides its map, and takes markers and controls as children @profiles', async ({
    map,
    page,
  }) => {
    await page.evaluate(({ lat, lng }) => {
      document.querySelector('main').innerHTML = `
        <gmp-map center="${lat},${lng}" zoom="16" map-id="DEMO_MAP_ID" style="height: 600px">
          <gmp-advanced-marker position="${lat + 0.002},${lng}" title="Declared"></gmp-advanced-marker>
          <gmp-place-autocomplete slot="control-block-start-inline-start"></gmp-place-autocomplete>
        </gmp-map>`;
      window.map = document.querySelector('gmp-map').innerMap;
    }, OSLO);
    await expectToWork(map, page, MIDDLE);
    await expect(page.locator('gmp-map > gmp-advanced-marker:visible')).toHaveCount(2);

    const seen = await page.evaluateHandle(() => {
      const names = [];
      for (const type of ['pointerdown', 'keydown']) {
        addEventListener(type, (event) => names.push(event.composedPath()[0].localName), true);
      }
      return names;
    });
    await map.clickAt({ x: 100, y: 500 });
    await map.clickAt({ x: 20, y: 20 });
    await page.keyboard.press('a');
    expect(await seen.jsonValue()).toEqual(['gmp-map', 'gmp-place-autocomplete', 'gmp-place-autocomplete']);
    const state = await page.locator('gmp-map').evaluate((element) => {
      element.setAttribute('zoom', '12');
      const { parentNode, shadowRoot, firstElementChild: declared, innerMap } = element;
      element.remove();
      parentNode.append(element);
      const { value } = element.querySelector('gmp-place-autocomplete');
      return { shadowRoot, zoom: innerMap.getZoom(), value, keepsDeclared: declared.map === innerMap };
    });
    expect(state).toEqual({ shadowRoot: null, zoom: 12, value: 'a', keepsDeclared: true });
  });

  test('a map works in an iframe while the script runs in the parent', async ({ map, page }) => {
    await page.evaluate((center) => {
      const frame = document.createElement('iframe');
      frame.style.cssText =
        'position: fixed; left: 100px; top: 50px; width: 500px; height: 400px; border: 5px solid';
      document.querySelector('main').replaceChildren(frame);
      const container = frame.contentDocument.body.appendChild(frame.contentDocument.createElement('div'));
      container.style.cssText = 'position: fixed; inset: 0';
      window.map = new google.maps.Map(container, {
        center,
        zoom: 16,
        mapId: 'ID',
        gestureHandling: 'greedy',
      });
    }, OSLO);
    await expectToWork(map, page, { x: 355, y: 255 });
  });

  test('every class works behind a deep Proxy @profiles', async ({ map, page }) => {
    const heard = await page.evaluateHandle(
      async (ring) => {
        const { Circle, Data, InfoWindow, LatLngBounds, Marker, OverlayView, Polygon, event } = google.maps;
        const { poly } = await google.maps.importLibrary('geometry');
        // As Vue's does, it wraps every object but DOM nodes, and what is read from it too.
        const wrap = (value) =>
          typeof value !== 'object' || value === null || value instanceof Node
            ? value
            : new Proxy(value, { get: (target, key, receiver) => wrap(Reflect.get(target, key, receiver)) });
        const log = [];
        const held = wrap(window.map);
        held.setZoom(held.getZoom());
        const center = wrap(new LatLngBounds()).extend(ring[0]).extend(ring[2]).getCenter();
        const polygon = wrap(new Polygon({ map: held }));
        polygon.setPaths(wrap(ring.slice(1)));
        polygon.getPath().push(new google.maps.LatLng(ring[0]));
        polygon.addListener('click', (click) => wrap(click).stop() ?? log.push('click'));
        wrap(event.addListener(polygon, 'click', () => log.push('removed'))).remove();
        log.push(polygon.getPath().length, poly.containsLocation(wrap(center), polygon));
        wrap(new Circle({ map: held, center, radius: 500, zIndex: 9 })).setMap(null);
        const marker = wrap(new Marker({ map: held }));
        marker.setPosition(ring[0]);
        const bubble = wrap(new InfoWindow({ content: 'Here' }));
        bubble.open({ anchor: marker });
        const feature = held.data.add(wrap(new Data.Feature({ id: 1 })));
        wrap(feature).setGeometry(wrap(new Data.LineString(ring.slice(0, 2))));
        log.push(bubble.isOpen, held.data.contains(held.data.getFeatureById(1)));
        const overlay = wrap(new OverlayView());
        await new Promise((draw) => Object.assign(overlay, { onAdd() {}, draw }).setMap(held));
        log.push(Math.round(overlay.getProjection().fromLatLngToContainerPixel(center).x));
        return log;
      },
      square(OSLO, 0.002),
    );
    await map.clickAt(MIDDLE);
    expect(await heard.jsonValue()).toEqual([4, true, true, true, 400, 'click']);
    await expect(page.getByRole('dialog')).toHaveText('Here');
  });

  test('an InfoWindow pans into view, keeps its clicks, and closes', async ({ map, page }) => {
    const position = await map.positionAt({ x: 400, y: 20 });
    const heard = await page.evaluateHandle((position) => {
      const log = [];
      const bubble = new google.maps.InfoWindow({ content: '<b>Zone</b> 7', position, ariaLabel: 'Zone' });
      for (const name of ['domready', 'close', 'closeclick']) bubble.addListener(name, () => log.push(name));
      window.map.addListener('click', () => log.push('map click'));
      bubble.open(window.map);
      return log;
    }, position);
    await map.settle();
    const dialog = page.getByRole('dialog', { name: 'Zone' });
    await expect(dialog).toBeInViewport({ ratio: 1 });
    await dialog.locator('b').click();
    await dialog.getByRole('button', { name: 'Close' }).click();
    await expect(dialog).toBeHidden();
    expect(await heard.jsonValue()).toEqual(['domready', 'close', 'closeclick']);
  });

  test('a Data layer draws, styles and reports its features', async ({ map, page }) => {
    const close = (ring) => [...ring, ring[0]].map(({ lat, lng }) => [lng, lat]);
    const geometry = { type: 'Polygon', coordinates: [square(OSLO, 0.004), square(OSLO, 0.001)].map(close) };
    const zone = { type: 'Feature', id: 'zone', geometry, properties: { opacity: 1 } };
    const heard = await page.evaluateHandle((json) => {
      const { data } = window.map;
      const log = [];
      for (const name of ['addfeature', 'removefeature', 'setgeometry', 'setproperty', 'click']) {
        data.addListener(name, ({ feature }) => log.push(`${name} ${feature.getId()}`));
      }
      data.setStyle((feature) => ({ fillOpacity: feature.getProperty('opacity') }));
      data.addGeoJson(json);
      [window.zone] = data.addGeoJson({ type: 'FeatureCollection', features: [json] });
      return log;
    }, zone);
    const body = { x: 500, y: 300 };
    const inksAfter = async (change) => {
      await page.evaluate(change);
      await map.clickAt(body);
      return [await inkAt(page, body), await inkAt(page, MIDDLE)];
    };
    const saved = await page.evaluate(() => new Promise((resolve) => window.map.data.toGeoJson(resolve)));
    expect(saved).toEqual({ type: 'FeatureCollection', features: [zone] });
    expect(await inksAfter(() => window.map.data.overrideStyle(window.zone, { visible: false }))).toEqual([
      0, 0,
    ]);
    expect(await inksAfter(() => window.map.data.revertStyle())).toEqual([255, 0]);
    expect(await inksAfter(() => window.zone.setProperty('opacity', 0.2))).toEqual([51, 0]);
    const fillHole = () =>
      window.zone.setGeometry(new google.maps.Data.Polygon([window.zone.getGeometry().getAt(0)]));
    expect(await inksAfter(fillHole)).toEqual([51, 51]);
    expect(await inksAfter(() => window.map.data.remove(window.zone))).toEqual([0, 0]);
    const names =
      'addfeature removefeature addfeature click setproperty click setgeometry click removefeature';
    expect(await heard.jsonValue()).toEqual(names.split(' ').map((name) => `${name} zone`));
  });
});
