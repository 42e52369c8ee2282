import { longitudeStep } from './longitude.js';
import { edgeMeasure, type MeasureOptions } from './path-type.js';
import { positionAt, toCoordinates, toPositions, type PathInput } from './path.js';
import { EARTH_RADIUS } from './position.js';
import { computeDistanceBetween } from './sphere.js';
import { cosDegrees, sinDegrees } from './trigonometry.js';

/** The haversine of about 40 km. Below it, three terms of the arcsine's series are exact to rounding. */
const SHORT_EDGE = 1e-5;

/** Metres along great-circle edges. */
export function computeLength(path: PathInput, radius = EARTH_RADIUS): number {
  const packed = toCoordinates(path);
  const { coordinates, stride, length } = packed;
  let angle = 0;
  let previousCosine = cosDegrees(coordinates[0]);
  for (let index = 1; index < length; index++) {
    const at = index * stride;
    const cosine = cosDegrees(coordinates[at]);
    const north = sinDegrees((coordinates[at] - coordinates[at - stride]) / 2);
    const east = sinDegrees(longitudeStep(coordinates[at + 1 - stride], coordinates[at + 1]) / 2);
    const haversine = north * north + cosine * previousCosine * east * east;
    angle +=
      haversine < SHORT_EDGE
        ? 2 * Math.sqrt(haversine) * (1 + haversine * (1 / 6 + haversine * (3 / 40)))
        : computeDistanceBetween(positionAt(packed, index - 1), positionAt(packed, index), 1);
    previousCosine = cosine;
  }
  return angle * radius;
}

/** Metres on the ground along edges of any `pathType`. */
export function pathLength(path: PathInput, options?: MeasureOptions): number {
  const measure = edgeMeasure(options);
  const vertices = toPositions(path);
  let metres = 0;
  for (let index = 1; index < vertices.length; index++)
    metres += measure.length(vertices[index - 1], vertices[index]);
  return metres;
}
