import { isClosedPath, toCoordinates, toPositions, type EdgeOptions, type PathInput } from './path.js';
import type { Position } from './position.js';
import { holdsPole, signedRingArea } from './ring-area.js';

/** The way a ring runs round its smaller side, seen from above. */
export type Winding = 'clockwise' | 'counterclockwise';

export function isClockwise(winding: Winding): boolean {
  if (winding === 'clockwise' || winding === 'counterclockwise') return winding === 'clockwise';
  throw new RangeError(`The winding is "${winding}": give clockwise or counterclockwise.`);
}

/** A copy of the ring that runs the given way from the same first vertex. */
export function withWinding(ring: PathInput, winding: Winding, { geodesic }: EdgeOptions = {}): Position[] {
  const vertices = toPositions(ring);
  const area = signedRingArea(toCoordinates(ring), geodesic);
  if (isClockwise(winding) ? area <= 0 : area >= 0) return vertices;
  return isClosedPath(vertices) ? vertices.reverse() : [vertices[0], ...vertices.slice(1).reverse()];
}

/** The pole on a ring's smaller side, if any. */
export function enclosedPole(
  ring: PathInput,
  { geodesic }: EdgeOptions = {},
): 'north' | 'south' | 'both' | null {
  const packed = toCoordinates(ring);
  const holdsSouth = holdsPole(packed, -1, geodesic);
  if (holdsPole(packed, 1, geodesic)) return holdsSouth ? 'both' : 'north';
  return holdsSouth ? 'south' : null;
}
