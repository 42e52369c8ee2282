import { findOuterRings } from './hole-tree.js';
import { nestRings, type HoleFinder } from './nesting.js';
import { toPositions, type EdgeOptions, type PathInput } from './path.js';
import type { Position } from './position.js';
import { isClockwise, type Winding } from './rings.js';

export interface GroupOptions extends EdgeOptions {
  /** Rings that run this way are outer rings and the rest are holes. By default nesting alone decides. */
  outerWinding?: Winding;
}

function holesByWinding(outerWinding: Winding): HoleFinder {
  const outerSign = isClockwise(outerWinding) ? -1 : 1;
  return (rings, geodesic) => {
    const holes = rings.filter((ring) => ring.signedArea * outerSign < 0);
    const outers = rings.filter((ring) => ring.signedArea * outerSign >= 0);
    return findOuterRings(holes, outers, geodesic);
  };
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
  const findHoles = outerWinding ? holesByWinding(outerWinding) : undefined;
  return nestRings(filled, geodesic, findHoles).map((part) => part.map((index) => filled[index]));
}
