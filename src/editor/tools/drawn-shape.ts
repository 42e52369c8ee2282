import { EARTH_RADIUS, RADIANS, wrapDegrees, type Position } from '../../geometry/position.js';
import { computeDistanceBetween, computeHeading, interpolate } from '../../geometry/sphere.js';
import type { View } from '../../maps/view.js';
import { tidyAngle } from '../../shapes/kinds/follow.js';
import { planeHeading } from '../../shapes/plane.js';
import type { Shape, ShapeKind } from '../../shapes/types.js';

export type DrawingKind = ShapeKind | 'freehand';

/** How many points make a shape of each kind that is not drawn vertex by vertex. */
export const POINTS_NEEDED: Partial<Record<DrawingKind, number>> = {
  point: 1,
  rectangle: 2,
  area: 2,
  circle: 2,
};

/** A newly drawn shape as it will be added. */
export const withDrawType = (shape: Shape, { drawType }: { drawType?: string }): Shape =>
  drawType ? { ...shape, type: drawType } : shape;

/** Upright on the screen, however the map is turned. */
function areaBetween(a: Position, b: Position, view: View): Shape {
  const center = interpolate(a, b, 0.5);
  const up = planeHeading(view.center, view.toPosition({ x: view.width / 2, y: 0 }));
  const rotation = tidyAngle(Math.round(up * 1e4) / 1e4);
  const direction = (computeHeading(center, b) - rotation) * RADIANS;
  const reach = Math.tan(computeDistanceBetween(center, b, 1));
  const [width, height] = [Math.sin(direction), Math.cos(direction)].map(
    (share) => 2 * EARTH_RADIUS * Math.atan(Math.abs(share * reach)),
  );
  return { kind: 'area', center, width, height, rotation };
}

/** The shape that some points make. Too few for the kind make the line through them. */
export function drawnShape(kind: DrawingKind, points: Position[], view: View): Shape {
  const [a, b] = points;
  if (kind === 'point') return { kind, position: a };
  if (kind === 'polygon' && points.length > 2) return { kind, parts: [[points]] };
  if (!b || !POINTS_NEEDED[kind]) return { kind: 'polyline', path: points };
  if (kind === 'circle') return { kind, center: a, radius: computeDistanceBetween(a, b) };
  if (kind === 'area') return areaBetween(a, b, view);
  // The side that is to the left on the screen, even if the rectangle is more than half the world wide.
  const [west, east] = [a.lng, b.lng].sort(
    (p, q) => wrapDegrees(p - view.center.lng) - wrapDegrees(q - view.center.lng),
  );
  return {
    kind: 'rectangle',
    bounds: { north: Math.max(a.lat, b.lat), south: Math.min(a.lat, b.lat), east, west },
  };
}
