import { circleRing } from '../geometry/circle.js';
import { longitudeSpan } from '../geometry/longitude.js';
import { wrapDegrees, type Bounds, type Position } from '../geometry/position.js';
import { areaCorners } from './area.js';
import type { Shape } from './types.js';

/** Counter-clockwise from the south-west. Edges go the short way round, so a wide side is cut in three. */
function boundsRing({ north, south, east, west }: Bounds): Position[] {
  const span = longitudeSpan(west, east);
  const between = span < 180 ? [] : [1, 2].map((third) => wrapDegrees(west + (span * third) / 3));
  const longitudes = [west, ...between, east];
  const southSide = longitudes.map((lng) => ({ lat: south, lng }));
  const northSide = longitudes.map((lng) => ({ lat: north, lng })).reverse();
  return [...southSide, ...northSide];
}

/**
 * A shape's surface as parts of unclosed rings, outer ring first. A polyline or a point has none.
 * A circle's edges stray at most `circleToleranceMetres` from it: by default a ten-thousandth of its radius.
 */
export function shapeParts(shape: Shape, circleToleranceMetres?: number): Position[][][] {
  switch (shape.kind) {
    case 'polygon':
      return shape.parts;
    case 'rectangle':
      return [[boundsRing(shape.bounds)]];
    case 'area':
      return [[areaCorners(shape)]];
    case 'circle':
      return [[circleRing(shape.center, shape.radius, circleToleranceMetres)]];
    default:
      return [];
  }
}

/** Whether the edges of a shape's path, or of its `shapeParts`, are great circles rather than rhumb lines. */
export function hasGeodesicEdges(shape: Shape): boolean {
  if (shape.kind === 'polygon' || shape.kind === 'polyline') return shape.geodesic === true;
  return shape.kind === 'area' || shape.kind === 'circle';
}
