import type { Position } from '../geometry/position.js';
import { detailsOf } from '../shapes/kinds/kinds.js';
import type { PolygonShape, Shape } from '../shapes/types.js';

/** A polygon with everything of a shape but its geometry, fields of the application's own included. */
export function polygonLike(shape: Shape, parts: Position[][][], geodesic: boolean): PolygonShape {
  if (shape.kind === 'polygon') return { ...shape, parts };
  return { ...detailsOf(shape), kind: 'polygon', parts, ...(geodesic && { geodesic }) };
}
