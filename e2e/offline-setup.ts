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

export function expectNear(actual: { x: number; y: number }, expected: { x: number; y: number }) {
  const distance = Math.hypot(actual.x - expected.x, actual.y - expected.y);
  expect(distance, `${JSON.stringify(actual)} is near ${JSON.stringify(expected)}`).toBeLessThan(0.05);
}

export const withoutRepeats = (names: string[]) => names.filter((name, index) => name !== names[index - 1]);
