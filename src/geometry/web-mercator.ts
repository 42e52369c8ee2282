import { longitudeStep } from './longitude.js';
import { latitudeOfMercatorY, mercatorRise, mercatorY } from './mercator.js';
import {
  EARTH_RADIUS,
  RADIANS,
  toPosition,
  wrapDegrees,
  type Position,
  type PositionInput,
} from './position.js';

/** EPSG:3857 metres: x east and y north of 0°N 0°E. */
export interface MercatorPoint {
  x: number;
  y: number;
}

const toMetres = (degrees: number): number => degrees * RADIANS * EARTH_RADIUS;
const toDegrees = (metres: number): number => metres / EARTH_RADIUS / RADIANS;

/** Latitudes beyond the edge of the map, 85.05°, are not clamped. */
export function toWebMercator(position: PositionInput): MercatorPoint {
  const { lat, lng } = toPosition(position);
  return { x: toMetres(lng), y: toMetres(mercatorY(lat)) };
}

export function fromWebMercator({ x, y }: MercatorPoint): Position {
  const lng = toDegrees(x);
  // Either edge of the map keeps its own sign, even when its metres were rounded to the centimetre.
  const isMapEdge = Math.abs(lng) >= 180 && Math.abs(lng) < 180 + 1e-7;
  return { lat: latitudeOfMercatorY(toDegrees(y)), lng: isMapEdge ? Math.sign(lng) * 180 : wrapDegrees(lng) };
}

/** Projected metres, not ground metres, the short way round. */
export function mercatorDistance(from: PositionInput, to: PositionInput): number {
  const start = toPosition(from);
  const end = toPosition(to);
  return toMetres(Math.hypot(longitudeStep(start.lng, end.lng), mercatorRise(start.lat, end.lat)));
}
