import type { Literal } from './lat-lng.js';
import { RADIANS } from './mercator.js';

export const EARTH_RADIUS = 6378137;

/** The angle between two positions at the Earth's centre, in radians. */
export function arcBetween(from: Literal, to: Literal): number {
  const haversine = (degrees: number) => Math.sin((degrees * RADIANS) / 2) ** 2;
  const cosines = Math.cos(from.lat * RADIANS) * Math.cos(to.lat * RADIANS);
  const sum = haversine(to.lat - from.lat) + cosines * haversine(to.lng - from.lng);
  return 2 * Math.asin(Math.min(1, Math.sqrt(sum)));
}

/** In degrees clockwise from north. */
export function headingBetween(from: Literal, to: Literal): number {
  const [fromLat, toLat, east] = [from.lat * RADIANS, to.lat * RADIANS, (to.lng - from.lng) * RADIANS];
  const north = Math.sin(toLat - fromLat) + 2 * Math.sin(fromLat) * Math.cos(toLat) * Math.sin(east / 2) ** 2;
  return Math.atan2(Math.sin(east) * Math.cos(toLat), north) / RADIANS;
}

/** Goes `arc` radians along a great circle. The longitude is not wrapped. */
export function travel(from: Literal, arc: number, heading: number): Literal {
  const lat = from.lat * RADIANS;
  const north = Math.sin(arc) * Math.cos(heading * RADIANS);
  const east = Math.sin(arc) * Math.sin(heading * RADIANS);
  const outward = Math.cos(arc) * Math.cos(lat) - north * Math.sin(lat);
  const up = Math.cos(arc) * Math.sin(lat) + north * Math.cos(lat);
  return {
    lat: Math.atan2(up, Math.hypot(outward, east)) / RADIANS,
    lng: from.lng + Math.atan2(east, outward) / RADIANS,
  };
}

export function interpolate(from: Literal, to: Literal, fraction: number): Literal {
  return travel(from, arcBetween(from, to) * fraction, headingBetween(from, to));
}
