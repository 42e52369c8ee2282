import { buildEdgeTree, leafEnd, leafStart, type EdgeTree } from './edge-tree.js';
import { crossingLatitude, spansMeridian } from './meridian.js';
import { overlaps, searchPath, treeOf } from './path-tree.js';
import {
  isSamePoint,
  positionAt,
  readPosition,
  toCoordinates,
  type Coordinates,
  type EdgeOptions,
  type PathInput,
} from './path.js';
import { wrapDegrees, type Position, type PositionInput } from './position.js';
import { holdsPole } from './ring-area.js';
import { cosDegrees, sinDegrees } from './trigonometry.js';
import { edgeAt, type VertexPath } from './vertex-path.js';

export type Side = 'inside' | 'outside' | 'vertex';

/** How many of a run of edges pass due south of a point. NaN, which survives any sum, when it is a vertex. */
function countCrossings(
  ring: Coordinates,
  start: number,
  end: number,
  point: Position,
  geodesic: boolean | undefined,
): number {
  const { coordinates, stride, length } = ring;
  const meridian = wrapDegrees(point.lng);
  let count = 0;
  for (let from = start; from < end; from++) {
    if (coordinates[from * stride] === point.lat && isSamePoint(positionAt(ring, from), point)) return NaN;
    const to = from + 1 < length ? from + 1 : 0;
    if (!spansMeridian(coordinates[from * stride + 1], coordinates[to * stride + 1], meridian)) continue;
    const lat = crossingLatitude(positionAt(ring, from), positionAt(ring, to), meridian, geodesic);
    if (lat <= point.lat && point.lat > -90) count++;
  }
  return count;
}

/** The same count for a whole ring, looking only into boxes that the plane of the point's meridian cuts. */
function countCrossingsInTree(tree: EdgeTree, point: Position, geodesic: boolean | undefined): number {
  const { boxes } = tree;
  const normalX = -sinDegrees(point.lng);
  const normalY = cosDegrees(point.lng);
  const lowX = normalX < 0 ? 3 : 0;
  const lowY = normalY < 0 ? 4 : 1;
  const z = sinDegrees(point.lat);
  const countIn = (node: number): number => {
    const at = 6 * node;
    const isCut =
      boxes[at + 2] <= z &&
      normalX * boxes[at + lowX] + normalY * boxes[at + lowY] <= 0 &&
      normalX * boxes[at + 3 - lowX] + normalY * boxes[at + 5 - lowY] >= 0;
    if (!isCut) return 0;
    if (node < tree.firstLeaf) return countIn(2 * node) + countIn(2 * node + 1);
    return countCrossings(tree.path, leafStart(tree, node), leafEnd(tree, node), point, geodesic);
  };
  return countIn(1);
}

function sideOf(crossings: number, isSouthPoleInside: boolean): Side {
  if (Number.isNaN(crossings)) return 'vertex';
  return (crossings % 2 === 1) !== isSouthPoleInside ? 'inside' : 'outside';
}

/**
 * Whether a ring holds a point, as on Android: a vertex is inside, and the South Pole is outside.
 * The ring closes itself, and may run either way.
 */
export function containsLocation(point: PositionInput, ring: PathInput, options: EdgeOptions = {}): boolean {
  const packed = toCoordinates(ring);
  return (
    sideOf(countCrossings(packed, 0, packed.length, readPosition(point), options.geodesic), false) !==
    'outside'
  );
}

/** `containsLocation` for a ring whose tree is built. */
export function treeContains(tree: EdgeTree, point: Position, geodesic: boolean | undefined): boolean {
  return sideOf(countCrossingsInTree(tree, point, geodesic), false) !== 'outside';
}

/** Where a point lies, taking the ring's smaller side as its inside. */
export function sideOfRing(ring: Coordinates, point: Position, geodesic: boolean | undefined): Side {
  return sideOf(countCrossings(ring, 0, ring.length, point, geodesic), holdsPole(ring, -1, geodesic));
}

/** `sideOfRing`, prepared for many points. */
export function indexRingSides(ring: Coordinates, geodesic: boolean | undefined): (point: Position) => Side {
  const tree = buildEdgeTree(ring, true);
  const isSouthPoleInside = holdsPole(ring, -1, geodesic);
  return (point) => sideOf(countCrossingsInTree(tree, point, geodesic), isSouthPoleInside);
}

/** Whether a point is on a ring's smaller side. */
export function ringContains(ring: VertexPath, point: Position): boolean {
  if (!ring.vertices.length) return false;
  const { west, east } = treeOf(ring);
  const meridian = wrapDegrees(point.lng);
  const southward = { west: meridian, east: meridian, south: -90, north: point.lat };
  let isInside = east - west >= 179 && holdsPole(toCoordinates(ring.vertices), -1, ring.geodesic);
  searchPath(
    ring,
    (node) => overlaps(node, southward),
    (edge) => {
      const [a, b] = edgeAt(ring, edge);
      if (
        spansMeridian(a.lng, b.lng, meridian) &&
        crossingLatitude(a, b, meridian, ring.geodesic) <= point.lat
      )
        isInside = !isInside;
    },
  );
  return isInside;
}
