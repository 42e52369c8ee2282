// What the offline map's own tests put on the map.
import type { JSHandle, Page } from '@playwright/test';
import { expect } from './fixtures.js';

/** Logs Google events, or DOM events for names that start with `gmp-`. Returns a function that reads the log. */
export async function record(target: JSHandle, names: string[]) {
  const log = await target.evaluateHandle((subject, names) => {
    const heard = [];
    for (const name of names) {
      if (name.startsWith('gmp-')) subject.addEventListener(name, () => heard.push(name));
      else google.maps.event.addListener(subject, name, () => heard.push(name));
    }
    return heard;
  }, names);
  return () => log.jsonValue();
}

export const recordMap = async (page: Page, names: string[]) =>
  record(await page.evaluateHandle(() => map), names);

/** A draggable marker 40 pixels square, centred on the map's centre, that the helpers know by its name. */
export function addHandle(page: Page, name = 'handle', options = {}) {
  return page.evaluateHandle(
    ({ name, options }) => {
      const content = document.createElement('div');
      Object.assign(content.style, { width: '40px', height: '40px', background: 'teal' });
      Object.assign(content.dataset, { anchor: name, anchorVisual: name });
      return new google.maps.marker.AdvancedMarkerElement({
        map,
        content,
        title: name,
        position: map.getCenter(),
        anchorLeft: '-50%',
        anchorTop: '-50%',
        gmpDraggable: true,
        ...options,
      });
    },
    { name, options },
  );
}

export function addShape(page: Page, kind: 'Polygon' | 'Polyline' | 'Rectangle' | 'Circle', options: object) {
  return page.evaluateHandle(({ kind, options }) => new google.maps[kind]({ map, ...options }), {
    kind,
    options,
  });
}

/** Clockwise from the north-west corner. */
export function square({ lat, lng }: google.maps.LatLngLiteral, reach: number) {
  return [
    { lat: lat + reach / 2, lng: lng - reach },
    { lat: lat + reach / 2, lng: lng + reach },
    { lat: lat - reach / 2, lng: lng + reach },
    { lat: lat - reach / 2, lng: lng - reach },
  ];
}

/** The opacity, from 0 to 255, with which shapes are painted at a point. */
export const inkAt = (page, point) =>
  page.evaluate(({ x, y }) => {
    const canvas = [...map.getDiv().querySelectorAll('canvas')].at(-1);
    return canvas.getContext('2d').getImageData(x, y, 1, 1).data[3];
  }, point);

/** Logs the DOM events that reach the window as they bubble. */
export async function recordBubbling(page: Page, types: string[]) {
  const log = await page.evaluateHandle((types) => {
    const heard = [];
    for (const type of types) addEventListener(type, () => heard.push(type));
    return heard;
  }, types);
  return () => log.evaluate((heard) => heard.splice(0));
}

/** An element 40 pixels square in an overlay pane, centred on a position, that the helpers know by its name. */
export function addPaneHandle(page: Page, name: string, pane = 'overlayMouseTarget', offset = 0) {
  return page.evaluateHandle(
    async ({ name, pane, offset }) => {
      const element = document.createElement('div');
      element.style.cssText = `position: absolute; width: 40px; height: 40px; margin: -20px ${offset - 20}px`;
      Object.assign(element.dataset, { anchor: name, anchorVisual: name });
      const position = map.getCenter();
      const overlay = Object.assign(new google.maps.OverlayView(), {
        onAdd: () => overlay.getPanes()[pane].append(element),
        draw() {
          const { x, y } = overlay.getProjection().fromLatLngToDivPixel(position);
          element.style.translate = `${x}px ${y}px`;
        },
      });
      overlay.setMap(map);
      return element;
    },
    { name, pane, offset },
  );
}

/** An advanced marker loses the first move of a drag, so this one's first move is a single pixel. */
export async function dragMarker(driver, name: string, { x, y }, options = {}) {
  const from = await driver.anchorPoint(name);
  const pointer = driver.pointer(options.pointer);
  await pointer.down({ x: from.x - 1, y: from.y });
  await pointer.move(from, { steps: 1 });
  await pointer.move({ x: from.x + x, y: from.y + y });
  await pointer.up();
}

export function expectNear(actual: { x: number; y: number }, expected: { x: number; y: number }) {
  const distance = Math.hypot(actual.x - expected.x, actual.y - expected.y);
  expect(distance, `${JSON.stringify(actual)} is near ${JSON.stringify(expected)}`).toBeLessThan(0.05);
}

export const withoutRepeats = (names: string[]) => names.filter((name, index) => name !== names[index - 1]);
