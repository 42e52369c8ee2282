import { longitudeStep } from './longitude.js';
import { RADIANS, toPosition, wrapDegrees, type Position, type PositionInput } from './position.js';

/** The point a fraction of the way in plain latitude and longitude, the short way round. */
export function interpolateLinear(from: PositionInput, to: PositionInput, fraction: number): Position {
  const start = toPosition(from);
  const end = toPosition(to);
  if (fraction === 1) return { lat: end.lat, lng: wrapDegrees(end.lng) };
  return {
    lat: start.lat + (end.lat - start.lat) * fraction,
    lng: wrapDegrees(start.lng + longitudeStep(start.lng, end.lng) * fraction),
  };
}

/** Ground length of the line that is straight in latitude and longitude: an elliptic integral, taken numerically. */
export function linearDistance(from: Position, to: Position, radius: number): number {
  const rise = to.lat - from.lat;
  const run = longitudeStep(from.lng, to.lng);
  const speedAt = (share: number): number =>
    Math.sqrt(rise ** 2 + (run * Math.cos((from.lat + rise * share) * RADIANS)) ** 2);
  // Three-point Gauss–Legendre on each degree of latitude.
  const pieces = Math.max(1, Math.ceil(Math.abs(rise)));
  const spread = Math.sqrt(0.6) / 2 / pieces;
  let sum = 0;
  for (let piece = 0; piece < pieces; piece++) {
    const middle = (piece + 0.5) / pieces;
    sum += 5 * speedAt(middle - spread) + 8 * speedAt(middle) + 5 * speedAt(middle + spread);
  }
  return (sum / 18 / pieces) * RADIANS * radius;
}

/** Like `interpolateLinear`, but the fraction is of the ground length. */
export function interpolateLinearByLength(from: Position, to: Position, fraction: number): Position {
  if (fraction === 0 || fraction === 1) return interpolateLinear(from, to, fraction);
  const wanted = linearDistance(from, to, 1) * fraction;
  let low = 0;
  let high = 1;
  for (let halving = 0; halving < 48; halving++) {
    const middle = (low + high) / 2;
    if (linearDistance(from, interpolateLinear(from, to, middle), 1) < wanted) low = middle;
    else high = middle;
  }
  return interpolateLinear(from, to, (low + high) / 2);
}
