import { wrapDegrees, type Bounds } from '../geometry/position.js';
import { computeDistanceBetween, computeOffset } from '../geometry/sphere.js';
import { boundsCenter, carryArea, carryShape, LARGEST_AREA_SIDE, type Mapping } from './transform.js';
import type { Shape } from './types.js';

function stretchBounds(bounds: Bounds, mapping: Mapping): Bounds {
  const { north, south, east, west } = bounds;
  const southWest = mapping({ lat: south, lng: west });
  const northEast = mapping({ lat: north, lng: east });
  const isMirrored = wrapDegrees(mapping(boundsCenter(bounds)).lng - southWest.lng) < 0;
  return {
    north: Math.max(southWest.lat, northEast.lat),
    south: Math.min(southWest.lat, northEast.lat),
    east: (isMirrored ? southWest : northEast).lng,
    west: (isMirrored ? northEast : southWest).lng,
  };
}

/** Applies a change of size. For a circle or an area it must be the same in every direction. */
export function stretchShape(shape: Shape, mapping: Mapping): Shape {
  if (shape.kind === 'rectangle') return { ...shape, bounds: stretchBounds(shape.bounds, mapping) };
  if (shape.kind !== 'circle' && shape.kind !== 'area') return carryShape(shape, mapping);
  const probeMetres = 100;
  const probe = computeOffset(shape.center, probeMetres, 90);
  const center = mapping(shape.center);
  const growth = computeDistanceBetween(center, mapping(probe)) / probeMetres;
  const grown = (metres: number): number => Math.min(metres * growth, LARGEST_AREA_SIDE);
  if (shape.kind === 'circle') return { ...shape, center, radius: grown(shape.radius) };
  return { ...carryArea(shape, mapping, 0.1), width: grown(shape.width), height: grown(shape.height) };
}
