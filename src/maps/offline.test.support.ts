// The offline map's overlays, which need no DOM while they are on no map.
import { afterEach, beforeEach, expect, vi } from 'vitest';
import { addListener, trigger } from '../testing/offline/core/events.js';
import { LatLngBounds } from '../testing/offline/core/lat-lng-bounds.js';
import { LatLng } from '../testing/offline/core/lat-lng.js';
import { MVCArray } from '../testing/offline/core/mvc-array.js';
import { Circle } from '../testing/offline/vectors/circle.js';
import { Polygon, Polyline } from '../testing/offline/vectors/paths.js';
import { Rectangle } from '../testing/offline/vectors/rectangle.js';

/** An error that is reported as uncaught fails the test, unless the test takes it out of `errors`. */
export function useOfflineOverlays() {
  const page = { errors: [] };
  const overlays = { Polygon, Polyline, Rectangle, Circle, OverlayView: class {} };
  beforeEach(() => {
    page.errors = [];
    vi.stubGlobal('google', {
      maps: { ...overlays, LatLng, LatLngBounds, MVCArray, event: { addListener, trigger } },
    });
    vi.stubGlobal('reportError', (error) => page.errors.push(error));
  });
  afterEach(async () => {
    // Writes to overlays are read a moment later.
    await Promise.resolve();
    vi.unstubAllGlobals();
    if (page.errors.length) throw page.errors[0];
  });
  return page;
}

/** Reads a polygon's or a polyline's paths as a save loop would. */
export function pathsOfOverlay(overlay) {
  const read = (array) => {
    expect(array.getLength()).toBe(array.getArray().length);
    return Array.from({ length: array.getLength() }, (_, index) => array.getAt(index));
  };
  const arrays = overlay.getPaths ? read(overlay.getPaths()) : [overlay.getPath()];
  return arrays.map((array) => read(array).map((vertex) => vertex.toJSON()));
}
