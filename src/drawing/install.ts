import { DrawingManager } from './drawing-manager.js';
import { intercept } from './intercept.js';
import { OverlayType } from './overlay-type.js';

type ImportLibrary = (name: string, ...rest: unknown[]) => Promise<unknown>;

/** Its members stay ours, even if Google's own library writes into it. */
function createLibrary(): object {
  const library = { DrawingManager, OverlayType };
  for (const [name, member] of Object.entries(library)) intercept(library, name, () => member);
  return library;
}

const library = /* @__PURE__ */ createLibrary();

/** Google's drawing library is never asked for, since it may cease to exist. */
function supplyDrawing(importLibrary: ImportLibrary): ImportLibrary {
  return (name, ...rest) =>
    name === 'drawing' ? importLibrary('maps').then(() => library) : importLibrary(name, ...rest);
}

function adaptMaps(maps: object): object {
  intercept(maps, 'importLibrary', supplyDrawing);
  intercept(maps, 'drawing', () => library);
  Reflect.set(maps, 'drawing', library);
  return maps;
}

function adaptGoogle(google: object): object {
  intercept(google, 'maps', adaptMaps);
  return google;
}

/**
 * Makes `google.maps.drawing` and `importLibrary('drawing')` give this package's `DrawingManager`.
 * Call it before or after Google Maps loads. On a server it does nothing.
 */
export function installDrawingManager(): void {
  if (typeof window === 'undefined') return;
  // Loaders take an existing `google.maps` to mean that there is nothing to load, so none is made here.
  intercept(window, 'google', adaptGoogle);
  // Some loaders delete `google.maps` to load it afresh, and the watch on it goes too.
  if (window.google) adaptGoogle(window.google);
}
