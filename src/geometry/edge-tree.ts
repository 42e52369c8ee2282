import { longitudeStep } from './longitude.js';
import { positionAt, type Coordinates } from './path.js';
import { RADIANS, type Position } from './position.js';
import { toUnitVectors } from './unit-vectors.js';

const LEAF_EDGES = 8;

/** On the unit sphere: some 60 nm, more than the rounding in any vector. */
const ROUNDING = 1e-14;

/**
 * Boxes in space round runs of consecutive edges. A path's order already keeps neighbours together, so
 * nothing is sorted; and in space the antimeridian and the poles are ordinary places.
 * Node 1 is the root, and node n has the children 2n and 2n + 1.
 */
export interface EdgeTree {
  path: Coordinates;
  vectors: Float64Array;
  edgeCount: number;
  firstLeaf: number;
  /** Least x, y, z and greatest x, y, z of each node. An empty node's least exceeds its greatest. */
  boxes: Float64Array;
}

/** How far an edge, of either kind, can stray from the straight line through the sphere between its ends. */
function edgeBulge({ coordinates, stride }: Coordinates, from: number, to: number): number {
  const rise = coordinates[to * stride] - coordinates[from * stride];
  const run = longitudeStep(coordinates[from * stride + 1], coordinates[to * stride + 1]);
  return ((rise * rise + run * run) * RADIANS * RADIANS) / 2 + ROUNDING;
}

/** The vertex at which an edge ends. */
export const edgeEnd = ({ path }: EdgeTree, edge: number): number => (edge + 1 < path.length ? edge + 1 : 0);

export function treeEdgeAt(tree: EdgeTree, edge: number): [Position, Position] {
  return [positionAt(tree.path, edge), positionAt(tree.path, edgeEnd(tree, edge))];
}

export const leafStart = (tree: EdgeTree, leaf: number): number => (leaf - tree.firstLeaf) * LEAF_EDGES;

/** One past a leaf's last edge. */
export const leafEnd = (tree: EdgeTree, leaf: number): number =>
  Math.min(tree.edgeCount, leafStart(tree, leaf) + LEAF_EDGES);

/** Writes the box round the edges from `start` up to, but without, `end`. */
export function writeBox(tree: EdgeTree, start: number, end: number, boxes: Float64Array, at: number): void {
  const { path, vectors } = tree;
  let bulge = 0;
  for (let edge = start; edge < end; edge++)
    bulge = Math.max(bulge, edgeBulge(path, edge, edgeEnd(tree, edge)));
  const last = edgeEnd(tree, end - 1);
  for (let axis = 0; axis < 3; axis++) {
    let least = vectors[3 * last + axis];
    let greatest = least;
    for (let vertex = start; vertex < end; vertex++) {
      const value = vectors[3 * vertex + axis];
      if (value < least) least = value;
      if (value > greatest) greatest = value;
    }
    boxes[at + axis] = least - bulge;
    boxes[at + axis + 3] = greatest + bulge;
  }
}

/** A lone vertex makes one edge of no length. */
export function buildEdgeTree(path: Coordinates, closed: boolean | undefined): EdgeTree {
  const edgeCount = closed || path.length < 2 ? path.length : path.length - 1;
  let firstLeaf = 1;
  while (firstLeaf * LEAF_EDGES < edgeCount) firstLeaf *= 2;
  const boxes = new Float64Array(2 * firstLeaf * 6);
  const tree = { path, vectors: toUnitVectors(path), edgeCount, firstLeaf, boxes };
  for (let leaf = firstLeaf; leaf < 2 * firstLeaf; leaf++) {
    const start = leafStart(tree, leaf);
    if (start < edgeCount) writeBox(tree, start, leafEnd(tree, leaf), boxes, 6 * leaf);
    else boxes.fill(Infinity, 6 * leaf, 6 * leaf + 3).fill(-Infinity, 6 * leaf + 3, 6 * leaf + 6);
  }
  for (let node = firstLeaf - 1; node > 0; node--) {
    for (let axis = 0; axis < 3; axis++) {
      const left = 12 * node + axis;
      boxes[6 * node + axis] = Math.min(boxes[left], boxes[left + 6]);
      boxes[6 * node + axis + 3] = Math.max(boxes[left + 3], boxes[left + 9]);
    }
  }
  return tree;
}
