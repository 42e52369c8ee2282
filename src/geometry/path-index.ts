import { treeContains } from './containment.js';
import { buildEdgeTree } from './edge-tree.js';
import { nearestInTree, type NearestOptions, type NearestPoint } from './nearest.js';
import { readPosition, toCoordinates, type PathInput } from './path.js';
import type { PositionInput } from './position.js';

export interface PathIndex {
  /** As `nearestPointOnPath`. */
  nearestPoint(point: PositionInput): NearestPoint | null;
}

export interface RingIndex extends PathIndex {
  /** As `containsLocation`. */
  containsLocation(point: PositionInput): boolean;
}

/** Prepares a path for many queries. A packed path is read in place, so leave its numbers alone meanwhile. */
export function indexPath(path: PathInput, options: Omit<NearestOptions, 'closed'> = {}): PathIndex {
  const tree = buildEdgeTree(toCoordinates(path), false);
  return { nearestPoint: (point) => nearestInTree(tree, point, options) };
}

/** Like `indexPath`, for a ring, which closes itself. */
export function indexRing(ring: PathInput, options: Omit<NearestOptions, 'closed'> = {}): RingIndex {
  const tree = buildEdgeTree(toCoordinates(ring), true);
  return {
    nearestPoint: (point) => nearestInTree(tree, point, options),
    containsLocation: (point) => treeContains(tree, readPosition(point), options.geodesic),
  };
}
