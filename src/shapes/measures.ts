import { computeBounds, unionBounds } from '../geometry/bounds.js';
import { indexRingSides, ringContains, sideOfRing, type Side } from '../geometry/containment.js';
import { edgeLength } from '../geometry/edge.js';
import { readPosition, toCoordinates } from '../geometry/path.js';
import type { Bounds, Position, PositionInput } from '../geometry/position.js';
import { signedRingArea } from '../geometry/ring-area.js';
import { hasGeodesicEdges, hasSurface, kindOf, shapeParts } from './kinds/kinds.js';
import { partsOf, type Path } from './paths.js';
import type { Shape } from './types.js';

export interface ShapeIndex {
  /** As `shapeContains`. */
  contains(point: PositionInput): boolean;
}

/** Square metres, less any holes. A polyline or a point has none. */
export function shapeArea(shape: Shape): number {
  const exact = kindOf(shape).area?.(shape);
  if (exact !== undefined) return exact;
  const geodesic = hasGeodesicEdges(shape);
  let total = 0;
  for (const rings of shapeParts(shape)) {
    const [outer = 0, ...holes] = rings.map((ring) =>
      Math.abs(signedRingArea(toCoordinates(ring), geodesic)),
    );
    total += Math.max(
      0,
      holes.reduce((left, hole) => left - hole, outer),
    );
  }
  return total;
}

/** Metres: a polyline's length, or the perimeter of any other shape with that of its holes. */
export function shapeLength(shape: Shape): number {
  const exact = kindOf(shape).length?.(shape);
  if (exact !== undefined) return exact;
  const geodesic = hasGeodesicEdges(shape);
  const isOpen = !hasSurface(shape);
  let total = 0;
  for (const path of kindOf(shape).outline(shape).flat()) {
    for (let edge = 0; edge < path.length - (isOpen ? 1 : 0); edge++) {
      total += edgeLength(path[edge], path[(edge + 1) % path.length], geodesic);
    }
  }
  return total;
}

/** The narrowest bounds round a shape and its edges. Null when it has no vertices. */
export function shapeBounds(shape: Shape): Bounds | null {
  const kind = kindOf(shape);
  if (kind.bounds) return kind.bounds(shape);
  const options = { geodesic: hasGeodesicEdges(shape), closed: hasSurface(shape) };
  return unionBounds(kind.outline(shape).flatMap(([outer = []]) => computeBounds(outer, options) ?? []));
}

function partsContain<Ring>(parts: Ring[][], sideOf: (ring: Ring) => Side): boolean {
  const isInPart = (ring: Ring, index: number): boolean =>
    sideOf(ring) !== (index === 0 ? 'outside' : 'inside');
  return parts.some((rings) => rings.length > 0 && rings.every(isInPart));
}

/**
 * Whether a point is on a shape's surface and in none of its holes. Each ring encloses its smaller side,
 * and its vertices belong to the shape. A polyline or a point contains nothing.
 */
export function shapeContains(shape: Shape, point: PositionInput): boolean {
  const position = readPosition(point);
  const exact = kindOf(shape).contains?.(shape, position);
  if (exact !== undefined) return exact;
  const geodesic = hasGeodesicEdges(shape);
  return partsContain(shapeParts(shape), (ring) => sideOfRing(toCoordinates(ring), position, geodesic));
}

/** Prepares a shape for many containment tests. */
export function indexShape(shape: Shape): ShapeIndex {
  if (shape.kind !== 'polygon') return { contains: (point) => shapeContains(shape, point) };
  const parts = shape.parts.map((rings) =>
    rings.map((ring) => indexRingSides(toCoordinates(ring), shape.geodesic)),
  );
  return {
    contains(point) {
      const position = readPosition(point);
      return partsContain(parts, (sideOf) => sideOf(position));
    },
  };
}

/** `shapeContains` for a shape that never changes, and so can keep its trees between calls. */
export function surfaceContains(shape: Shape, point: Position): boolean {
  if (!hasSurface(shape)) return false;
  const isInside = (ring: Path): Side => (ringContains(ring, point) ? 'inside' : 'outside');
  return kindOf(shape).contains?.(shape, point) ?? partsContain(partsOf(shape), isInside);
}
