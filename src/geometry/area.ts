import { longitudeSpan } from './longitude.js';
import { toCoordinates, type PathInput } from './path.js';
import { EARTH_RADIUS, RADIANS, type Bounds, type PositionInput } from './position.js';
import { signedRingArea } from './ring-area.js';

/** A literal or a `google.maps.Circle`. */
export type CircleInput = { center?: PositionInput | null; radius?: number | null } | { getRadius(): number };

/** A literal or a `google.maps.LatLngBounds`. */
export type BoundsInput = Bounds | { getNorthEast(): unknown; toJSON(): Bounds };

export function circleArea(circleRadius: number, radius = EARTH_RADIUS): number {
  if (!(circleRadius >= 0)) throw new RangeError(`The circle's radius is ${circleRadius}: give 0 or more.`);
  return 4 * Math.PI * (radius * Math.sin(Math.min(circleRadius / radius, Math.PI) / 2)) ** 2;
}

/** An empty `LatLngBounds` has its south above its north, and no area. */
export function boundsArea({ north, south, east, west }: Bounds, radius = EARTH_RADIUS): number {
  const halfHeight = Math.max(0, north - south) / 2;
  const sineStep = 2 * Math.cos((south + halfHeight) * RADIANS) * Math.sin(halfHeight * RADIANS);
  return sineStep * longitudeSpan(west, east) * RADIANS * radius * radius;
}

/** Square metres on the smaller side of a ring with great-circle edges: positive when counter-clockwise. */
export function computeSignedArea(path: PathInput, radius = EARTH_RADIUS): number {
  return signedRingArea(toCoordinates(path), true) * (radius / EARTH_RADIUS) ** 2;
}

/** Square metres in a circle, in bounds, or on the smaller side of a ring with great-circle edges. */
export function computeArea(figure: PathInput | CircleInput | BoundsInput, radius = EARTH_RADIUS): number {
  if (typeof figure !== 'object' || !figure) throw new TypeError('Give a path, a circle or bounds.');
  if ('getRadius' in figure) return circleArea(figure.getRadius(), radius);
  if ('radius' in figure) return circleArea(figure.radius ?? NaN, radius);
  if ('getNorthEast' in figure) return boundsArea(figure.toJSON(), radius);
  if ('north' in figure) return boundsArea(figure, radius);
  return Math.abs(computeSignedArea(figure as PathInput, radius));
}
