import { clamp, type Literal } from './lat-lng.js';
import type { XY } from './point.js';

export const RADIANS = Math.PI / 180;
export const TILE_SIZE = 256;

/** Keeps the poles, which Mercator puts at infinity, at a finite distance. */
const MAX_SINE = 1 - 1e-15;

/** World coordinates run from 0 to 1, eastwards and southwards. Beyond that, x is in a copy of the world. */
export function toWorld({ lat, lng }: Literal): XY {
  const sine = clamp(Math.sin(lat * RADIANS), -MAX_SINE, MAX_SINE);
  return { x: lng / 360 + 0.5, y: 0.5 - Math.atanh(sine) / (2 * Math.PI) };
}

export function fromWorld({ x, y }: XY): Literal {
  return { lat: Math.atan(Math.sinh((0.5 - y) * 2 * Math.PI)) / RADIANS, lng: (x - 0.5) * 360 };
}

/** The copy of `x` that is nearest to `reference`. */
export const nearestCopy = (x: number, reference: number): number => x + Math.round(reference - x);
