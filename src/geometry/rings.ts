import { findOuterRings } from './hole-tree.js';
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

/** Maps each hole to its outer ring. */
type HoleFinder = (rings: MeasuredRing[], geodesic: boolean | undefined) => Map<MeasuredRing, MeasuredRing>;

/** A ring in a hole is an island, and so an outer ring again. */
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

function holesByWinding(outerWinding: Winding): HoleFinder {
  const outerSign = isClockwise(outerWinding) ? -1 : 1;
  return (rings, geodesic) => {
    const holes = rings.filter((ring) => ring.signedArea * outerSign < 0);
    const outers = rings.filter((ring) => ring.signedArea * outerSign >= 0);
    return findOuterRings(holes, outers, geodesic);
  };
}

/** Like `groupRings`, but returns the indexes of the rings. An empty ring is a part by itself. */
export function nestRings(
  rings: Position[][],
  geodesic: boolean | undefined,
  findHoles: HoleFinder = holesByNesting,
): number[][] {
  if (rings.length === 1) return [[0]];
  const measured = rings.map((vertices) => (vertices.length ? measureRing(vertices, geodesic) : undefined));
  const solid = measured.filter((ring) => !!ring);
  const holes = findHoles(solid, geodesic);
  const outerOf = measured.map((ring) => ring && holes.get(ring));
  const parts = new Map<MeasuredRing | number, number[]>();
  outerOf.forEach((outer, index) => {
    if (!outer) parts.set(measured[index] ?? index, [index]);
  });
  outerOf.forEach((outer, index) => {
    if (outer) parts.get(outer)!.push(index);
  });
  return [...parts.values()];
}

/**
 * Sorts loose rings into parts, each an outer ring followed by its holes. Order and winding are kept.
 * A hole that lies in no outer ring becomes a part, and an empty ring is left out.
 */
export function groupRings(
  rings: Iterable<PathInput>,
  { outerWinding, geodesic }: GroupOptions = {},
): Position[][][] {
  const filled = Array.from(rings, toPositions).filter((vertices) => vertices.length > 0);
  const findHoles = outerWinding ? holesByWinding(outerWinding) : holesByNesting;
  return nestRings(filled, geodesic, findHoles).map((part) => part.map((index) => filled[index]));
}
