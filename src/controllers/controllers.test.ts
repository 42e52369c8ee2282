import { expect, test, vi } from 'vitest';
import { pathsOfOverlay, useOfflineOverlays } from '../maps/offline.test.support.js';
import { AreaController, CircleController, editShape } from './controllers.js';

useOfflineOverlays();

const CENTER = { lat: 0, lng: 0 };
const TRIANGLE = [CENTER, { lat: 0, lng: 1 }, { lat: 1, lng: 0 }];

test('bad input gets an error that names the cause, and changes nothing', () => {
  const { LatLng, Polygon, Polyline } = google.maps;
  const overlay = new Polygon({ paths: TRIANGLE });
  const controller = editShape(overlay);
  const badLine = new Polyline({ path: [new LatLng(0, 0), new LatLng(NaN, 1)] });
  const attempts = [
    [() => editShape({ paths: [] }), /not an overlay: pass/],
    [() => editShape(overlay), /already being edited: destroy/],
    [() => editShape(badLine), /path\[1\]\.lat is NaN/],
    [
      () => controller.setShape({ kind: 'polygon', parts: [[[{ lat: 95, lng: 0 }]]] }),
      /parts\[0\]\[0\]\[0\]\.lat is 95/,
    ],
    [() => controller.setShape({ kind: 'circle', center: CENTER, radius: 1 }), /is a circle: give a polygon/],
    [() => controller.setOptions({ minSize: 10, maxSize: 5 }), /maxSize is 5/],
    [() => new CircleController(overlay), /for a circle/],
    [() => new AreaController(null, { center: CENTER, width: -1, height: 1 }), /area\.width is -1/],
  ];
  for (const [attempt, message] of attempts) expect(attempt).toThrow(message);
  expect(pathsOfOverlay(overlay)).toEqual([TRIANGLE]);
  vi.stubGlobal('google', undefined);
  expect(() => editShape(overlay)).toThrow(/not loaded: await importLibrary/);
});

test('get, change, setShape reaches the overlay, and undo brings the old shape back', () => {
  const overlay = new google.maps.Polygon({ paths: TRIANGLE });
  const controller = editShape(overlay);
  const shape = controller.getShape();
  shape.parts[0][0][2].lat = 2;
  controller.setShape(shape);
  expect(pathsOfOverlay(overlay)[0][2]).toEqual({ lat: 2, lng: 0 });
  controller.undo();
  expect([pathsOfOverlay(overlay), controller.getShape().parts]).toEqual([[TRIANGLE], [[TRIANGLE]]]);
});

test('an option that does not exist gets one warning that names it', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
  editShape(new google.maps.Polygon(), { rotatable: false, rotate: false }).setOptions({ rotatable: true });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"rotatable"')]]);
  warn.mockRestore();
});
