import type { Position } from '../../geometry/position.js';
import { computeDistanceBetween, interpolate } from '../../geometry/sphere.js';
import { shapeParts } from '../../shapes/kinds/kinds.js';
import type { Shape } from '../../shapes/types.js';
import type { Figure } from '../types.js';
import { unwritable, type Feature } from './feature.js';

/** Metres. A great circle this long strays 200 m from a straight line in degrees at 45° of latitude. */
const LONGEST_GEODESIC_EDGE = 100_000;

export const closeRing = (ring: readonly Position[]): Position[] => [...ring, ring[0]];

function positionBetween(from: Position, to: Position, fraction: number): Position {
  const { lat, lng } = interpolate(from, to, fraction);
  if (from.altitude === undefined || to.altitude === undefined) return { lat, lng };
  return { lat, lng, altitude: from.altitude + (to.altitude - from.altitude) * fraction };
}

/** Adds vertices along long great-circle edges, for readers that draw every edge straight. */
export function followGreatCircles(path: Position[], isRing: boolean): Position[] {
  const result: Position[] = [];
  path.forEach((from, index) => {
    result.push(from);
    const to = path[index + 1] ?? (isRing ? path[0] : from);
    const steps = Math.ceil(computeDistanceBetween(from, to) / LONGEST_GEODESIC_EDGE);
    for (let step = 1; step < steps; step++) result.push(positionBetween(from, to, step / steps));
  });
  return result.length === path.length ? path : result;
}

function closedParts(shape: Shape): Position[][][] {
  const follow = (ring: Position[]): Position[] =>
    shape.kind === 'area' ? followGreatCircles(ring, true) : ring;
  return shapeParts(shape).map((rings) => rings.map((ring) => closeRing(follow(ring))));
}

/**
 * A feature's shapes as points, lines and polygons with closed rings, for the formats that keep no record of
 * the original. Vertices stay as they are, so that reading the file gives them back.
 */
export function plainFigures(feature: Feature, formatName: string): Figure[] {
  return feature.shapes.map((shape) => {
    if (shape.kind === 'point') return shape;
    if (shape.kind === 'polyline') {
      if (shape.path.length >= 2) return shape;
      throw unwritable(feature, shape, `${formatName} cannot hold a line of fewer than two vertices.`);
    }
    const parts = closedParts(shape);
    const isWhole = (rings: Position[][]): boolean =>
      rings.length > 0 && rings.every((ring) => ring.length >= 4);
    if (parts.length > 0 && parts.every(isWhole)) return { kind: 'polygon', parts };
    throw unwritable(feature, shape, `${formatName} cannot hold a ring of fewer than three vertices.`);
  });
}
