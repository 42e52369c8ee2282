import type { Position } from '../geometry/position.js';
import type { Figure } from './types.js';

/** Steps in a degree. GIS tools commonly round GeoJSON to seven decimals, which is no change of shape. */
const STEPS_PER_DEGREE = 1e7;
const STEPS_PER_METRE = 1e3;
const KIND_MARKS = { point: 1, polyline: 2, polygon: 3 };

/**
 * A 32-bit digest of figures' structure and coordinates, as eight hexadecimal digits.
 * Saved files hold it, so a change here needs a new version of the save format.
 */
export function checksumOf(figures: readonly Figure[], stepsPerDegree = STEPS_PER_DEGREE): string {
  let hash = 0x811c9dc5;
  const mix = (value: number): void => {
    hash = Math.imul(hash ^ value, 0x01000193);
    hash ^= hash >>> 15;
  };
  const mixPath = (path: readonly Position[]): void => {
    mix(path.length);
    for (const { lat, lng, altitude = 0 } of path) {
      mix(Math.round(lng * stepsPerDegree));
      mix(Math.round(lat * stepsPerDegree));
      mix(Math.round(altitude * STEPS_PER_METRE));
    }
  };
  for (const figure of figures) {
    mix(KIND_MARKS[figure.kind]);
    if (figure.kind === 'point') mixPath([figure.position]);
    else if (figure.kind === 'polyline') mixPath(figure.path);
    else {
      for (const rings of figure.parts) {
        mix(rings.length);
        rings.forEach(mixPath);
      }
    }
  }
  return (hash >>> 0).toString(16).padStart(8, '0');
}
