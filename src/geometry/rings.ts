import { findParents, measureRing, type MeasuredRing } from './nesting.js';
import { isClosedPath, toCoordinates, toPositions, type EdgeOptions, type PathInput } from './path.js';
import type { Position } from './position.js';
import { holdsPole, signedRingArea } from './ring-area.js';

/** The way a ring runs round its smaller side, seen from above. */
export type Winding = 'clockwise' | 'counterclockwise';

export interface GroupOptions extends EdgeOptions {
  /** Rings that run this way are outer rings and the rest are holes. By default nesting alone decides. */
  outerWinding?: Winding;
}

function isClockwise(winding: Winding): boolean {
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

/** Maps each hole to its outer ring. A ring in a hole is an island, and so an outer ring again. */
function holesByNesting(
  rings: MeasuredRing[],
  geodesic: boolean | undefined,
): Map<MeasuredRing, MeasuredRing> {
  const parents = findParents(rings, rings, geodesic);
  const holes = new Map<MeasuredRing, MeasuredRing>();
  for (const [ring, parent] of parents) {
    let depth = 1;
    for (let above = parents.get(parent); above; above = parents.get(above)) depth++;
    if (depth % 2 === 1) holes.set(ring, parent);
  }
  return holes;
}

function holesByWinding(
  rings: MeasuredRing[],
  outerWinding: Winding,
  geodesic: boolean | undefined,
): Map<MeasuredRing, MeasuredRing> {
  const outerSign = isClockwise(outerWinding) ? -1 : 1;
  const holes = rings.filter((ring) => ring.signedArea * outerSign < 0);
  const outers = rings.filter((ring) => ring.signedArea * outerSign >= 0);
  return findParents(holes, outers, geodesic);
}

/**
 * Sorts loose rings into parts, each an outer ring followed by its holes. Order and winding are kept.
 * A hole that lies in no outer ring becomes a part, and an empty ring is left out.
 */
export function groupRings(
  rings: Iterable<PathInput>,
  { outerWinding, geodesic }: GroupOptions = {},
): Position[][][] {
  const measured = Array.from(rings, toPositions)
    .filter((vertices) => vertices.length > 0)
    .map((vertices) => measureRing(vertices, geodesic));
  const holes = outerWinding
    ? holesByWinding(measured, outerWinding, geodesic)
    : holesByNesting(measured, geodesic);
  const parts = new Map<MeasuredRing | undefined, Position[][]>();
  for (const ring of measured) if (!holes.has(ring)) parts.set(ring, [ring.vertices]);
  for (const ring of measured) parts.get(holes.get(ring))?.push(ring.vertices);
  return [...parts.values()];
}
