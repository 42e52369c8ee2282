import { interpolateLinearByLength, linearDistance } from './linear.js';
import { EARTH_RADIUS, type Position } from './position.js';
import { interpolateRhumb, rhumbDistance } from './rhumb.js';
import { computeDistanceBetween, interpolate } from './sphere.js';

/** The line between two vertices. A 'linear' one is straight in plain latitude and longitude. */
export type PathType = 'great-circle' | 'rhumb' | 'linear';

export interface MeasureOptions {
  /** Default 'great-circle', as in `computeLength`. */
  pathType?: PathType;
  radius?: number;
}

export interface EdgeMeasure {
  length(from: Position, to: Position): number;
  /** The fraction is of the ground length. */
  pointAt(from: Position, to: Position, fraction: number): Position;
}

export function edgeMeasure({
  pathType = 'great-circle',
  radius = EARTH_RADIUS,
}: MeasureOptions = {}): EdgeMeasure {
  switch (pathType) {
    case 'great-circle':
      return { length: (from, to) => computeDistanceBetween(from, to, radius), pointAt: interpolate };
    case 'rhumb':
      return { length: (from, to) => rhumbDistance(from, to, radius), pointAt: interpolateRhumb };
    case 'linear':
      return { length: (from, to) => linearDistance(from, to, radius), pointAt: interpolateLinearByLength };
    default:
      throw new RangeError(`pathType is "${pathType}": give great-circle, rhumb or linear.`);
  }
}
