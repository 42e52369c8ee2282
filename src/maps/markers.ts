import { toPosition, wrapDegrees, type Position, type PositionInput } from '../geometry/position.js';
import type { Drag } from './drag.js';
import type { Listener } from './emitter.js';
import type { Viewport } from './viewport.js';

export type Marker = google.maps.marker.AdvancedMarkerElement;

/** A map learns its capabilities from the network. With no map ID in sight there is little to wait for. */
const WAIT_WITH_MAP_ID_MS = 10_000;
const WAIT_WITHOUT_MAP_ID_MS = 1000;

const readiness = new WeakMap<Viewport, Promise<void>>();
let library: google.maps.MarkerLibrary;

function whenCapable(map: google.maps.Map): Promise<void> | undefined {
  const isCapable = (): boolean | undefined => map.getMapCapabilities().isAdvancedMarkersAvailable;
  if (isCapable()) return undefined;
  return new Promise((resolve, reject) => {
    const settle = (): void => {
      listener.remove();
      clearTimeout(timer);
      if (isCapable()) return resolve();
      reject(
        new Error(
          'Handles are advanced markers, which need a map created with a valid mapId. ' +
            "Use mapId: 'DEMO_MAP_ID' to try it, or create one under Map Management in the Google Cloud console.",
        ),
      );
    };
    const listener = map.addListener('mapcapabilities_changed', () => isCapable() && settle());
    const timer = setTimeout(settle, map.get('mapId') ? WAIT_WITH_MAP_ID_MS : WAIT_WITHOUT_MAP_ID_MS);
  });
}

async function prepare(viewport: Viewport): Promise<void> {
  library ??= (await google.maps.importLibrary('marker')) as google.maps.MarkerLibrary;
  await viewport.ready;
  await whenCapable(viewport.map);
}

/** Resolves once `createMarker` can be used on the map, and rejects if it never can. */
export function whenMarkersWork(viewport: Viewport): Promise<void> {
  if (!readiness.has(viewport)) readiness.set(viewport, prepare(viewport));
  return readiness.get(viewport)!;
}

/** Centred on its position. */
export function createMarker(
  content: Node,
  options: google.maps.marker.AdvancedMarkerElementOptions,
): Marker {
  const marker = new library.AdvancedMarkerElement({ anchorLeft: '-50%', anchorTop: '-50%', ...options });
  marker.append(content);
  return marker;
}

/** Markers with an altitude cannot be dragged, so none is passed on. */
export function placeMarker(marker: Marker, { lat, lng }: Position): void {
  marker.position = { lat, lng };
}

/** Google hands back a `LatLng` or a literal, depending on its version. */
export function markerPosition(marker: Marker): Position {
  const { lat, lng } = toPosition(marker.position as PositionInput);
  return { lat, lng: wrapDegrees(lng) };
}

/** Before 3.66 only `addListener` reports drags, and from 3.66.4 it is deprecated. In between, both are heard. */
function needsLegacyEvents(): boolean {
  const [, minor, patch] = google.maps.version.split('.').map((part) => parseInt(part));
  return minor < 66 || (minor === 66 && patch < 4);
}

export function listenToDrags(marker: Marker, drag: Drag): Listener[] {
  return Object.entries(drag.events).flatMap(([name, handler]) => {
    marker.addEventListener(`gmp-${name}`, handler);
    const modern = { remove: () => marker.removeEventListener(`gmp-${name}`, handler) };
    return needsLegacyEvents() ? [modern, marker.addListener(name, handler)] : [modern];
  });
}
