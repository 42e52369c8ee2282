import type { Position } from '../geometry/position.js';
import type { PolygonShape, Shape } from '../shapes/types.js';

const GEOMETRY_KEYS = ['bounds', 'center', 'radius', 'width', 'height', 'rotation'];

/** A polygon with everything of a shape but its geometry, fields of the application's own included. */
export function polygonLike(shape: Shape, parts: Position[][][], geodesic: boolean): PolygonShape {
  if (shape.kind === 'polygon') return { ...shape, parts };
  const details = Object.entries(shape).filter(([key]) => !GEOMETRY_KEYS.includes(key));
  return { ...Object.fromEntries(details), kind: 'polygon', parts, ...(geodesic && { geodesic }) };
}
