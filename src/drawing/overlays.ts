import type { OutlineStyle } from '../maps/overlays/outline-overlay.js';
import type { Shape } from '../shapes/types.js';

export type DrawnOverlay =
  | google.maps.Marker
  | google.maps.Polyline
  | google.maps.Rectangle
  | google.maps.Circle
  | google.maps.Polygon;

const IGNORED_OPTIONS = ['map', 'position', 'path', 'paths', 'bounds', 'center', 'radius'];
const LOOKS = /^(stroke|fill)[A-Z]|^(geodesic|icons|zIndex)$/;

function filterOptions(options: object | null | undefined, keeps: (key: string) => boolean): object {
  return Object.fromEntries(Object.entries(options ?? {}).filter(([key]) => keeps(key)));
}

/** A shape in the making looks as it will when done, but cannot yet be clicked, dragged or edited. */
export function previewStyle(options: object | null | undefined): OutlineStyle {
  return filterOptions(options, (key) => LOOKS.test(key));
}

/** Puts a drawn shape on the map as one of Google's own overlays. */
export function createOverlay(
  shape: Shape,
  map: google.maps.Map,
  given: object | null | undefined,
  Marker: typeof google.maps.Marker,
): DrawnOverlay {
  const options = { ...filterOptions(given, (key) => !IGNORED_OPTIONS.includes(key)), map };
  switch (shape.kind) {
    case 'point':
      return new Marker({ ...options, position: shape.position });
    case 'polyline':
      return new google.maps.Polyline({ ...options, path: shape.path });
    case 'polygon':
      return new google.maps.Polygon({ ...options, paths: shape.parts[0] });
    case 'rectangle':
      return new google.maps.Rectangle({ ...options, bounds: shape.bounds });
    case 'circle':
      return new google.maps.Circle({ ...options, center: shape.center, radius: shape.radius });
    default:
      throw new TypeError(`Google Maps has no overlay for a shape of the kind "${shape.kind}".`);
  }
}
