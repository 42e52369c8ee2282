import { computeSignedArea } from '../../geometry/area.js';
import type { Position } from '../../geometry/position.js';
import { groupRings } from '../../geometry/group-rings.js';
import type { Winding } from '../../geometry/rings.js';
import type { Figure } from '../types.js';

/**
 * Up to this many rings, holes are found by nesting, which works for any winding but may take quadratic time. With
 * more rings, holes are found by winding, as the formats specify.
 */
const MAX_RINGS_NESTED = 1000;

/**
 * A polygon whose rings are not marked as outer rings or holes. Each ring is a part until `withHolesFound` sorts
 * them.
 */
export const ungroupedPolygon = (rings: Position[][]): Figure => ({
  kind: 'polygon',
  parts: rings.map((ring) => [ring]),
});

/** The largest ring cannot be a hole, so it shows which way the outer rings run. */
function windingOfLargest(rings: Position[][]): Winding {
  const areas = rings.map((ring) => computeSignedArea(ring));
  const largest = areas.reduce((most, area) => (Math.abs(area) > Math.abs(most) ? area : most));
  return largest > 0 ? 'counterclockwise' : 'clockwise';
}

/** Finds the holes of an `ungroupedPolygon`. Repair it first, because its positions must be in degrees. */
export function withHolesFound(figure: Figure): Figure {
  if (figure.kind !== 'polygon' || figure.parts.length < 2) return figure;
  const rings = figure.parts.flat();
  const outerWinding = rings.length > MAX_RINGS_NESTED ? windingOfLargest(rings) : undefined;
  return { kind: 'polygon', parts: groupRings(rings, { outerWinding }) };
}
