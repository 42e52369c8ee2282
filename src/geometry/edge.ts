import { angleOf, frameAt, headingOf, toFrame, travel } from './frame.js';
import { longitudeStep } from './longitude.js';
import { mercatorRise } from './mercator.js';
import { EARTH_RADIUS, RADIANS, type Position } from './position.js';
import { rhumbDistance } from './rhumb.js';
import { computeDistanceBetween, computeHeading } from './sphere.js';

/** Metres: along the great circle if `geodesic`, otherwise along the rhumb line. */
export function edgeLength(a: Position, b: Position, geodesic: boolean | undefined): number {
  return geodesic ? computeDistanceBetween(a, b) : rhumbDistance(a, b);
}

/** The mean over longitude of the latitude's sine, along a rhumb line. */
function meanSineOfLatitude(fromLat: number, toLat: number): number {
  if (Math.abs(fromLat) === 90 || Math.abs(toLat) === 90) return Math.sign(fromLat + toLat);
  const from = fromLat * RADIANS;
  const to = toLat * RADIANS;
  const step = (toLat - fromLat) * RADIANS;
  if (Math.abs(step) < 1e-100) return Math.sin(from);
  // This is ln(cos from / cos to), in a form that keeps its digits on a short edge.
  const logRatio = Math.asinh((Math.sin(from + to) * Math.sin(step)) / (2 * Math.cos(from) * Math.cos(to)));
  return logRatio / (mercatorRise(fromLat, toLat) * RADIANS);
}

/**
 * Square metres between an edge and the North Pole, positive when the edge runs east.
 * Add the terms of a ring's edges and hand the sum to `enclosedArea`.
 */
export function edgeArea(a: Position, b: Position, geodesic: boolean | undefined): number {
  const step = longitudeStep(a.lng, b.lng) * RADIANS;
  if (!geodesic) return step * (1 - meanSineOfLatitude(a.lat, b.lat)) * EARTH_RADIUS ** 2;
  const product = Math.tan(((90 - a.lat) / 2) * RADIANS) * Math.tan(((90 - b.lat) / 2) * RADIANS);
  return 2 * Math.atan2(product * Math.sin(step), 1 + product * Math.cos(step)) * EARTH_RADIUS ** 2;
}

/** Square metres on a ring's smaller side: positive when that side is on the left (counter-clockwise). */
export function signedEnclosedArea(sumOfTerms: number): number {
  const sphere = 4 * Math.PI * EARTH_RADIUS ** 2;
  return sumOfTerms - sphere * Math.round(sumOfTerms / sphere);
}

/** Square metres on a ring's smaller side, from the sum of `edgeArea` over its edges. */
export function enclosedArea(sumOfTerms: number): number {
  return Math.abs(signedEnclosedArea(sumOfTerms));
}

/** The closest point of a great-circle edge. When that is an end, `a` or `b` itself is returned. */
export function nearestOnArc(point: Position, a: Position, b: Position): Position {
  const frame = frameAt(a);
  const end = toFrame(frame, b);
  const heading = headingOf(end);
  const { east, north, up } = toFrame(frame, point);
  const along = Math.atan2(east * Math.sin(heading) + north * Math.cos(heading), up);
  const length = angleOf(end);
  if (along > 0 && along < length) return travel(frame, along, heading);
  // The ends are equally near opposite the middle of the edge.
  return along <= 0 && along >= length / 2 - Math.PI ? a : b;
}

/** `[south, north]` of a great-circle edge, which can bulge past both its ends. */
export function arcLatitudeRange(a: Position, b: Position): [number, number] {
  const range: [number, number] = [Math.min(a.lat, b.lat), Math.max(a.lat, b.lat)];
  const heading = computeHeading(a, b) * RADIANS;
  const northFromA = Math.cos(heading);
  const northFromB = Math.cos(computeHeading(b, a) * RADIANS);
  const isPoint = a.lat === b.lat && longitudeStep(a.lng, b.lng) === 0;
  if (isPoint || northFromA * northFromB <= 0 || Math.abs(a.lat) === 90 || Math.abs(b.lat) === 90)
    return range;
  // Clairaut's relation gives the latitude at which the great circle turns back.
  const { sinLat, cosLat } = frameAt(a);
  const eastFromA = Math.abs(Math.sin(heading));
  const apex = Math.atan2(Math.hypot(northFromA, eastFromA * sinLat), eastFromA * cosLat) / RADIANS;
  return northFromA > 0 ? [range[0], Math.max(range[1], apex)] : [Math.min(range[0], -apex), range[1]];
}
