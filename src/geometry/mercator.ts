import { longitudeStep } from './longitude.js';
import { RADIANS, toPosition, wrapDegrees, type Position, type PositionInput } from './position.js';

/**
 * Mercator's northing, in units that make x the longitude. It is 180 at the top of Google's map (85.05°)
 * and goes on beyond; a pole comes out large (2,178) but finite.
 */
export function mercatorY(lat: number): number {
  return Math.asinh(Math.tan(lat * RADIANS)) / RADIANS;
}

export function latitudeOfMercatorY(y: number): number {
  return Math.atan(Math.sinh(y * RADIANS)) / RADIANS;
}

/** `mercatorY(toLat) - mercatorY(fromLat)`, without losing digits when the two are close. */
export function mercatorRise(fromLat: number, toLat: number): number {
  const sineStep =
    2 * Math.cos(((fromLat + toLat) / 2) * RADIANS) * Math.sin(((toLat - fromLat) / 2) * RADIANS);
  return Math.asinh(sineStep / (Math.cos(fromLat * RADIANS) * Math.cos(toLat * RADIANS))) / RADIANS;
}

/** The point a fraction of the way along the line that looks straight on the map, the short way round. */
export function interpolateMercator(from: PositionInput, to: PositionInput, fraction: number): Position {
  const start = toPosition(from);
  const end = toPosition(to);
  if (fraction === 1) return { lat: end.lat, lng: wrapDegrees(end.lng) };
  const rise = mercatorRise(start.lat, end.lat) * fraction;
  return {
    lat: rise === 0 ? start.lat : latitudeOfMercatorY(mercatorY(start.lat) + rise),
    lng: wrapDegrees(start.lng + longitudeStep(start.lng, end.lng) * fraction),
  };
}
