import { edgeMeeting } from './edge-meeting.js';
import {
  buildEdgeTree,
  treeEdgeAt,
  edgeEnd,
  leafEnd,
  leafStart,
  writeBox,
  type EdgeTree,
} from './edge-tree.js';
import {
  isClosedPath,
  isSamePoint,
  positionAt,
  toCoordinates,
  type Coordinates,
  type PathInput,
  type RingOptions,
} from './path.js';
import type { Position } from './position.js';

export interface Crossing {
  position: Position;
  /** The two edges, each as the index of its first vertex, the earlier first. */
  edges: [number, number];
}

function overlap(boxes: Float64Array, first: number, second: number): boolean {
  const a = 6 * first;
  const b = 6 * second;
  return (
    boxes[a] <= boxes[b + 3] &&
    boxes[b] <= boxes[a + 3] &&
    boxes[a + 1] <= boxes[b + 4] &&
    boxes[b + 1] <= boxes[a + 4] &&
    boxes[a + 2] <= boxes[b + 5] &&
    boxes[b + 2] <= boxes[a + 5]
  );
}

/** Calls back once with each pair of edges whose boxes overlap, the earlier first. */
function forEachClosePair(tree: EdgeTree, onPair: (first: number, second: number) => void): void {
  const edgeBoxes = new Float64Array(6 * tree.edgeCount);
  for (let edge = 0; edge < tree.edgeCount; edge++) writeBox(tree, edge, edge + 1, edgeBoxes, 6 * edge);

  const compareLeaves = (early: number, late: number): void => {
    const lateStart = leafStart(tree, late);
    const lateEnd = leafEnd(tree, late);
    for (let first = leafStart(tree, early), end = leafEnd(tree, early); first < end; first++) {
      for (let second = Math.max(lateStart, first + 1); second < lateEnd; second++) {
        if (overlap(edgeBoxes, first, second)) onPair(first, second);
      }
    }
  };
  // Both nodes are always at the same depth.
  const compare = (early: number, late: number): void => {
    if (!overlap(tree.boxes, early, late)) return;
    if (early >= tree.firstLeaf) return compareLeaves(early, late);
    compare(2 * early, 2 * late);
    compare(2 * early, 2 * late + 1);
    if (early !== late) compare(2 * early + 1, 2 * late);
    compare(2 * early + 1, 2 * late + 1);
  };
  compare(1, 1);
}

/** Whether the path turns by more than a right angle at a vertex, as it must for the edges there to overlap. */
function turnsBack(tree: EdgeTree, vertex: number): boolean {
  const { vectors } = tree;
  const next = edgeEnd(tree, vertex);
  let product = 0;
  for (let axis = 0; axis < 3; axis++) {
    const here = vectors[3 * vertex + axis];
    product += (here - vectors[3 * (vertex - 1) + axis]) * (vectors[3 * next + axis] - here);
  }
  return product < 0;
}

/**
 * Keeps the last of each run of equal vertices, with its index in the path. A receiver that stands still
 * logs thousands, and every pair of them would be compared.
 */
function withoutRepeats(path: Coordinates, isRing: boolean): { distinct: Coordinates; indices: number[] } {
  const { coordinates, stride, length } = path;
  const kept = new Float64Array(2 * length);
  const indices: number[] = [];
  for (let index = 0; index < length; index++) {
    const next = index + 1 < length ? index + 1 : 0;
    const mayRepeat = (isRing || next > 0) && coordinates[index * stride] === coordinates[next * stride];
    if (mayRepeat && isSamePoint(positionAt(path, index), positionAt(path, next))) continue;
    kept[2 * indices.length] = coordinates[index * stride];
    kept[2 * indices.length + 1] = coordinates[index * stride + 1];
    indices.push(index);
  }
  return { distinct: { coordinates: kept, stride: 2, length: indices.length }, indices };
}

/**
 * Each place where a path crosses or touches itself, in the order of its edges. A repeated vertex in a row,
 * and a path's return to its start, are not crossings.
 */
export function findSelfCrossings(path: PathInput, { geodesic, closed }: RingOptions = {}): Crossing[] {
  const packed = toCoordinates(path);
  const isRing = closed || isClosedPath(packed);
  const { distinct, indices } = withoutRepeats(packed, isRing);
  const tree = buildEdgeTree(distinct, isRing);

  const crossings: Crossing[] = [];
  forEachClosePair(tree, (first, second) => {
    if (second === first + 1 && !turnsBack(tree, second)) return;
    const isLastEdge = !isRing && second === tree.edgeCount - 1;
    const meeting = edgeMeeting(treeEdgeAt(tree, first), treeEdgeAt(tree, second), geodesic, isLastEdge);
    if (!meeting) return;
    crossings.push({
      position: { lat: meeting.lat, lng: meeting.lng },
      edges: [indices[first], indices[second]],
    });
  });
  return crossings.sort((a, b) => a.edges[0] - b.edges[0] || a.edges[1] - b.edges[1]);
}
