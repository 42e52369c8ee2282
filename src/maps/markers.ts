import { toPosition, wrapDegrees, type Position, type PositionInput } from '../geometry/position.js';
import type { Drag } from './drag.js';
import type { Listener } from './emitter.js';
import type { Viewport } from './viewport.js';

export type Marker = google.maps.marker.AdvancedMarkerElement;

/** A map learns its capabilities from the network. With no map ID in sight there is little to wait for. */
const WAIT_WITH_MAP_ID_MS = 10_000;
const WAIT_WITHOUT_MAP_ID_MS = 1000;
const NEEDS_MAP_ID =
  'Handles are advanced markers, which need a map created with a valid mapId. ' +
  "Use mapId: 'DEMO_MAP_ID' to try it, or create one under Map Management in the Google Cloud console.";

interface Readiness {
  /** Resolves once `createMarker` can be used on the map, however late that is. */
  works: Promise<void>;
  /** Resolves with `works`, or rejects when that has not happened in good time. */
  verdict: Promise<void>;
}

const readiness = new WeakMap<Viewport, Readiness>();
let library: google.maps.MarkerLibrary;

function prepare(viewport: Viewport): Readiness {
  const { map } = viewport;
  const isCapable = (): boolean | undefined => map.getMapCapabilities().isAdvancedMarkersAvailable;
  const loaded = Promise.all([google.maps.importLibrary('marker'), viewport.ready]).then(([marker]) => {
    library = marker as google.maps.MarkerLibrary;
  });
  const capable = new Promise<void>((resolve) => {
    const listener = map.addListener('mapcapabilities_changed', () => isCapable() && resolve());
    viewport.add('release', () => listener.remove());
  });
  const works = loaded.then(() => (isCapable() ? undefined : capable));
  const verdict = new Promise<void>((resolve, reject) => {
    works.then(resolve, reject);
    const startWaiting = (): void => {
      if (isCapable()) return;
      const wait = map.get('mapId') ? WAIT_WITH_MAP_ID_MS : WAIT_WITHOUT_MAP_ID_MS;
      const timer = setTimeout(() => reject(new Error(NEEDS_MAP_ID)), wait);
      viewport.add('release', () => clearTimeout(timer));
    };
    loaded.then(startWaiting, reject);
  });
  // A map that comes good late has nothing to report to those who ask after that.
  works.then(
    () => readiness.set(viewport, { works, verdict: works }),
    () => undefined,
  );
  return { works, verdict };
}

/** Runs `start` once markers work. The promise rejects on a map without a map ID. */
export async function withMarkers(viewport: Viewport, start: () => void | Promise<void>): Promise<void> {
  if (!readiness.has(viewport)) readiness.set(viewport, prepare(viewport));
  const { works, verdict } = readiness.get(viewport)!;
  await Promise.all([works.then(start), verdict]);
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
