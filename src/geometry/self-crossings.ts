import { findMeetings } from './contacts.js';
import { isClosedPath, isSamePoint, toPositions, type PathInput, type RingOptions } from './path.js';
import type { Position } from './position.js';

export interface Crossing {
  position: Position;
  /** The two edges, each as the index of its first vertex, the earlier first. */
  edges: [number, number];
}

/**
 * The index of the last of each run of equal vertices. A receiver that stands still logs thousands, and every
 * pair of them would be compared.
 */
function withoutRepeats(vertices: Position[], isRing: boolean): number[] {
  const indices: number[] = [];
  for (let index = 0; index < vertices.length; index++) {
    const next = vertices[index + 1] ?? (isRing ? vertices[0] : undefined);
    if (!next || !isSamePoint(vertices[index], next)) indices.push(index);
  }
  return indices;
}

/**
 * Each place where a path crosses or touches itself, in the order of its edges. A repeated vertex in a row,
 * and a path's return to its start, are not crossings.
 */
export function findSelfCrossings(path: PathInput, { geodesic, closed }: RingOptions = {}): Crossing[] {
  const vertices = toPositions(path);
  const isRing = closed || isClosedPath(vertices);
  const indices = withoutRepeats(vertices, isRing);
  const distinct = {
    vertices: indices.map((index) => vertices[index]),
    closed: isRing,
    geodesic: !!geodesic,
  };
  return findMeetings(distinct, distinct)
    .map(({ position: { lat, lng }, edges: [first, second] }): Crossing => ({
      position: { lat, lng },
      edges: [indices[first], indices[second]],
    }))
    .sort((a, b) => a.edges[0] - b.edges[0] || a.edges[1] - b.edges[1]);
}
