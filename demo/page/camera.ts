import type { Shape } from 'gmaps-shape-editor';
import { shapeBounds } from 'gmaps-shape-editor/geometry';

/** Pixels that leave room for the editor's toolbars and for the handles round a shape. */
const WIDE_PADDING = { top: 104, right: 64, bottom: 76, left: 96 };
const NARROW_PADDING = { top: 104, right: 24, bottom: 56, left: 92 };
const NARROW_MAP = 600;

function boundsOf(shapes: readonly Shape[]): google.maps.LatLngBounds {
  const all = new google.maps.LatLngBounds();
  for (const shape of shapes) {
    const bounds = shapeBounds(shape);
    if (bounds) all.union(bounds);
  }
  return all;
}

export function fitShapes(map: google.maps.Map, shapes: readonly Shape[]): void {
  const bounds = boundsOf(shapes);
  if (bounds.isEmpty()) return;
  // A lone point has no size to fit.
  if (bounds.getNorthEast().equals(bounds.getSouthWest())) return map.panTo(bounds.getCenter());
  map.fitBounds(bounds, map.getDiv().clientWidth < NARROW_MAP ? NARROW_PADDING : WIDE_PADDING);
}

/** Moves the map only if the shape is out of sight. */
export function revealShape(map: google.maps.Map, shape: Shape): void {
  if (!map.getBounds()?.intersects(boundsOf([shape]))) fitShapes(map, [shape]);
}
