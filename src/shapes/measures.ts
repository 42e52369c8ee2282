import { boundsArea, circleArea } from '../geometry/area.js';
import { computeBounds, unionBounds, wrapSides } from '../geometry/bounds.js';
import { indexRingSides, sideOfRing, type Side } from '../geometry/containment.js';
import { edgeLength } from '../geometry/edge.js';
import { longitudeSpan } from '../geometry/longitude.js';
import { readPosition, toCoordinates } from '../geometry/path.js';
import {
  EARTH_RADIUS,
  RADIANS,
  wrapDegrees,
  type Bounds,
  type Position,
  type PositionInput,
} from '../geometry/position.js';
import { signedRingArea } from '../geometry/ring-area.js';
import { computeDistanceBetween } from '../geometry/sphere.js';
import { hasGeodesicEdges, shapeParts } from './outline.js';
import type { CircleShape, Shape } from './types.js';

export interface ShapeIndex {
  /** As `shapeContains`. */
  contains(point: PositionInput): boolean;
}

/** Square metres, less any holes. A polyline or a point has none. */
export function shapeArea(shape: Shape): number {
  if (shape.kind === 'circle') return circleArea(shape.radius);
  if (shape.kind === 'rectangle') return boundsArea(shape.bounds);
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
  if (shape.kind === 'circle') return 2 * Math.PI * EARTH_RADIUS * Math.sin(shape.radius / EARTH_RADIUS);
  const geodesic = hasGeodesicEdges(shape);
  const isOpen = shape.kind === 'polyline';
  let total = 0;
  for (const path of isOpen ? [shape.path] : shapeParts(shape).flat()) {
    for (let edge = 0; edge < path.length - (isOpen ? 1 : 0); edge++) {
      total += edgeLength(path[edge], path[(edge + 1) % path.length], geodesic);
    }
  }
  return total;
}

function circleBounds({ center, radius }: CircleShape): Bounds {
  const angle = radius / EARTH_RADIUS;
  const north = Math.min(90, center.lat + angle / RADIANS);
  const south = Math.max(-90, center.lat - angle / RADIANS);
  if (north === 90 || south === -90) return { north, south, west: -180, east: 180 };
  const reach = Math.asin(Math.min(1, Math.sin(angle) / Math.cos(center.lat * RADIANS))) / RADIANS;
  return { north, south, ...wrapSides(center.lng - reach, center.lng + reach) };
}

/** The narrowest bounds round a shape and its edges. Null when it has no vertices. */
export function shapeBounds(shape: Shape): Bounds | null {
  const geodesic = hasGeodesicEdges(shape);
  switch (shape.kind) {
    case 'point':
      return computeBounds([shape.position]);
    case 'polyline':
      return computeBounds(shape.path, { geodesic });
    case 'rectangle':
      return { ...shape.bounds };
    case 'circle':
      return circleBounds(shape);
    default:
      return unionBounds(
        shapeParts(shape).flatMap(([outer = []]) => computeBounds(outer, { geodesic, closed: true }) ?? []),
      );
  }
}

function boundsContain({ north, south, east, west }: Bounds, { lat, lng }: Position): boolean {
  if (lat < south || lat > north) return false;
  return (
    Math.abs(lat) === 90 || longitudeSpan(wrapDegrees(west), wrapDegrees(lng)) <= longitudeSpan(west, east)
  );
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
  if (shape.kind === 'circle') return computeDistanceBetween(shape.center, position) <= shape.radius;
  if (shape.kind === 'rectangle') return boundsContain(shape.bounds, position);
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
