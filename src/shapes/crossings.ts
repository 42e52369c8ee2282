import { frameAt, toFrame } from '../geometry/frame.js';
import { RADIANS, wrapDegrees, type Position } from '../geometry/position.js';
import { edgeExtent, overlaps, searchPath } from './path-tree.js';
import { countEdges, edgeAt, partsOf, type Path } from './paths.js';
import { planeOffset, type Point } from './plane.js';
import type { Shape } from './types.js';

/** Degrees, about a millimetre. A point this close to an edge is on it. */
export const ON_EDGE = 1e-8;

export interface Contacts {
  /** Edges that pass through one another. */
  crossings: number;
  /** Edges that only meet. */
  touches: number;
}

/** A step in a plane in which every edge through `from` is straight. */
function straightOffset(from: Position, to: Position, geodesic: boolean): Point {
  if (!geodesic) return planeOffset(from, to);
  const { east, north } = toFrame(frameAt(from), to);
  return { x: east / RADIANS, y: north / RADIANS };
}

/** How far to the left of the edge from `a` to `b` a point lies. */
function leftOf(a: Position, b: Position, point: Position, geodesic: boolean): number {
  const along = straightOffset(a, b, geodesic);
  const across = straightOffset(a, point, geodesic);
  // Beside a long edge, the short way from its start may not be the way that the edge goes.
  if (!geodesic) across.x = along.x / 2 + wrapDegrees(across.x - along.x / 2);
  return (along.x * across.y - along.y * across.x) / Math.hypot(along.x, along.y) || 0;
}

/** -1 when the ends of `other` lie on both sides of `edge`, 0 when one is in line with it, otherwise 1. */
function straddling(edge: [Position, Position], other: [Position, Position], geodesic: boolean): number {
  const [first, second] = other.map((end) => {
    const left = leftOf(...edge, end, geodesic);
    return Math.abs(left) < ON_EDGE ? 0 : Math.sign(left);
  });
  return first * second;
}

/** Counts where the edges of `line` meet those of `paths`, leaving out the edges that `skip` names. */
export function countContacts(
  line: Path,
  paths: Path[],
  skip?: (path: Path, edge: number) => boolean,
): Contacts {
  const contacts = { crossings: 0, touches: 0 };
  for (let index = 0; index < countEdges(line); index++) {
    const edge = edgeAt(line, index);
    const extent = edgeExtent(line, index);
    for (const path of paths) {
      const compare = (otherIndex: number): void => {
        if (skip?.(path, otherIndex) || !overlaps(extent, edgeExtent(path, otherIndex))) return;
        const other = edgeAt(path, otherIndex);
        const apart = Math.max(
          straddling(edge, other, line.geodesic),
          straddling(other, edge, path.geodesic),
        );
        if (apart < 0) contacts.crossings++;
        if (apart === 0) contacts.touches++;
      };
      if (path.vertices.length > 1) searchPath(path, (node) => overlaps(node, extent), compare);
    }
  }
  return contacts;
}

export function crossesItself(path: Position[], closed: boolean): boolean {
  const line = { part: 0, ring: 0, vertices: path, closed, geodesic: false };
  return countContacts(line, [line]).crossings > 0;
}

/** Whether a point is on a ring's smaller side, by the edges that pass north of it. */
export function ringContains(ring: Path, point: Position): boolean {
  const meridian = { west: point.lng, east: point.lng, south: point.lat, north: 90 };
  let inside = false;
  let holdsNorthPole = false;
  searchPath(
    ring,
    (node) => {
      const isRoot = node.end - node.first === ring.vertices.length;
      if (isRoot && node.east - node.west > 359.999) holdsNorthPole = node.north > -node.south;
      return overlaps(node, meridian);
    },
    (edge) => {
      const [a, b] = edgeAt(ring, edge);
      const [fromA, fromB] = [a, b].map((end) => wrapDegrees(end.lng - point.lng));
      if (fromA > 0 === fromB > 0 || Math.abs(fromA - fromB) > 180) return;
      if (leftOf(a, b, point, ring.geodesic) < 0 === fromB > 0) inside = !inside;
    },
  );
  return inside !== holdsNorthPole;
}

export function surfaceContains(shape: Shape, point: Position): boolean {
  return partsOf(shape).some(
    ([outer, ...holes]) =>
      outer?.closed && ringContains(outer, point) && !holes.some((hole) => ringContains(hole, point)),
  );
}
