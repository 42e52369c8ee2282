import { buildEdgeTree, treeEdgeAt, leafEnd, leafStart, writeBox, type EdgeTree } from './edge-tree.js';
import { nearestOnArc } from './edge.js';
import { nearestOnRhumb } from './nearest-on-rhumb.js';
import { readPosition, toCoordinates, type EdgeOptions, type PathInput, type RingOptions } from './path.js';
import { EARTH_RADIUS, type Position, type PositionInput } from './position.js';
import { computeDistanceBetween } from './sphere.js';
import { chordSquared, toUnitVector, type Vector } from './unit-vectors.js';

export interface NearestOptions extends RingOptions {
  radius?: number;
}

export interface ToleranceOptions extends EdgeOptions {
  /** Metres. Default 0.1. */
  tolerance?: number;
  radius?: number;
}

export interface NearestPoint {
  position: Position;
  /** Metres from the point asked about. */
  distance: number;
  /** The edge that it lies on, which starts at the vertex of this index. */
  index: number;
}

/** The squared distance from a point in space to a box. */
function gapSquared(boxes: Float64Array, at: number, point: Vector): number {
  let sum = 0;
  for (let axis = 0; axis < 3; axis++) {
    const gap = Math.max(boxes[at + axis] - point[axis], point[axis] - boxes[at + axis + 3], 0);
    sum += gap * gap;
  }
  return sum;
}

/**
 * The nearest edge within `reach` radians; or, with `takeFirst`, the earliest such edge in the path.
 * Its `distance` is in radians too.
 */
function searchEdges(
  tree: EdgeTree,
  point: Position,
  geodesic: boolean | undefined,
  reach: number,
  takeFirst: boolean,
): NearestPoint | null {
  const target = toUnitVector(point);
  const edgeBox = new Float64Array(6);
  let limit = chordSquared(reach);
  let found: NearestPoint | null = null;

  const tryEdge = (index: number): void => {
    writeBox(tree, index, index + 1, edgeBox, 0);
    if (gapSquared(edgeBox, 0, target) > limit) return;
    const position = (geodesic ? nearestOnArc : nearestOnRhumb)(point, ...treeEdgeAt(tree, index));
    const distance = computeDistanceBetween(point, position, 1);
    const isBetter = found
      ? distance < found.distance || (distance === found.distance && index < found.index)
      : distance <= reach;
    if (!isBetter) return;
    found = { position: { lat: position.lat, lng: position.lng }, distance, index };
    limit = takeFirst ? -1 : chordSquared(distance);
  };
  const visit = (node: number, gap: number): void => {
    if (gap > limit) return;
    if (node >= tree.firstLeaf) {
      for (let edge = leafStart(tree, node); edge < leafEnd(tree, node); edge++) tryEdge(edge);
      return;
    }
    const leftGap = gapSquared(tree.boxes, 12 * node, target);
    const rightGap = gapSquared(tree.boxes, 12 * node + 6, target);
    const isRightFirst = !takeFirst && rightGap < leftGap;
    if (isRightFirst) visit(2 * node + 1, rightGap);
    visit(2 * node, leftGap);
    if (!isRightFirst) visit(2 * node + 1, rightGap);
  };
  visit(1, 0);
  return found;
}

export function nearestInTree(
  tree: EdgeTree,
  point: PositionInput,
  options: NearestOptions,
): NearestPoint | null {
  const { geodesic, radius = EARTH_RADIUS } = options;
  const found = searchEdges(tree, readPosition(point), geodesic, Infinity, false);
  return found && { ...found, distance: found.distance * radius };
}

/** The closest point of a path on the ground. Null for an empty path. */
export function nearestPointOnPath(
  point: PositionInput,
  path: PathInput,
  options: NearestOptions = {},
): NearestPoint | null {
  return nearestInTree(buildEdgeTree(toCoordinates(path), options.closed), point, options);
}

/** Metres from a point to the closest point of a great-circle edge. */
export function distanceToLine(
  point: PositionInput,
  start: PositionInput,
  end: PositionInput,
  radius = EARTH_RADIUS,
): number {
  return computeDistanceBetween(
    point,
    nearestOnArc(readPosition(point), readPosition(start), readPosition(end)),
    radius,
  );
}

function firstEdgeNear(
  point: PositionInput,
  path: PathInput,
  closed: boolean,
  options: ToleranceOptions = {},
): number {
  const { geodesic, tolerance = 0.1, radius = EARTH_RADIUS } = options;
  if (!(tolerance >= 0)) throw new RangeError(`The tolerance is ${tolerance}: give 0 or more metres.`);
  const tree = buildEdgeTree(toCoordinates(path), closed);
  // A few nanometres of rounding are forgiven, or a tolerance of 0 would miss the path's own vertices.
  return searchEdges(tree, readPosition(point), geodesic, tolerance / radius + 1e-15, true)?.index ?? -1;
}

/** The first edge within the tolerance of a point, as the index of its first vertex; or -1. */
export function locationIndexOnPath(
  point: PositionInput,
  path: PathInput,
  options?: ToleranceOptions,
): number {
  return firstEdgeNear(point, path, false, options);
}

export function isLocationOnPath(point: PositionInput, path: PathInput, options?: ToleranceOptions): boolean {
  return firstEdgeNear(point, path, false, options) >= 0;
}

/** Like `isLocationOnPath`, with the edge that closes the ring too. */
export function isLocationOnEdge(point: PositionInput, ring: PathInput, options?: ToleranceOptions): boolean {
  return firstEdgeNear(point, ring, true, options) >= 0;
}
