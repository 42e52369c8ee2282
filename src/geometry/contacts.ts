import { frameAt, toFrame } from './frame.js';
import { longitudeStep } from './longitude.js';
import { mercatorRise } from './mercator.js';
import { edgeExtent, overlaps, searchPath } from './path-tree.js';
import { RADIANS, wrapDegrees, type Position } from './position.js';
import { countEdges, edgeAt, type VertexPath } from './vertex-path.js';

/** Degrees, about a millimetre. A point this close to an edge is on it. */
export const ON_EDGE = 1e-8;

export interface Contacts {
  /** Edges that pass through one another. */
  crossings: number;
  /** Edges that only meet. */
  touches: number;
}

/** A step in a plane in which every edge through `from` is straight. */
function straightOffset(from: Position, to: Position, geodesic: boolean): { x: number; y: number } {
  if (!geodesic) return { x: longitudeStep(from.lng, to.lng), y: mercatorRise(from.lat, to.lat) };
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
  line: VertexPath,
  paths: VertexPath[],
  skip?: (path: VertexPath, edge: number) => boolean,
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
  const line = { vertices: path, closed, geodesic: false };
  return countContacts(line, [line]).crossings > 0;
}
