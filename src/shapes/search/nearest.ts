import { nearestOnArc } from '../../geometry/edge.js';
import { mercatorY } from '../../geometry/mercator.js';
import { middleLongitude, treeOf, type PathNode } from '../../geometry/path-tree.js';
import { wrapDegrees, type Position } from '../../geometry/position.js';
import { edgeAt } from '../../geometry/vertex-path.js';
import type { Path } from '../paths.js';
import { clamp, nearestOnLine, planeDistance } from '../plane.js';

/** A vertex, or a point on the edge that starts at `index`. `distance` is in the Mercator plane. */
export interface PathPoint {
  path: Path;
  index: number;
  position: Position;
  distance: number;
}

type Consider = (index: number, position: Position) => void;

export const nearestOnEdge = (point: Position, a: Position, b: Position, geodesic: boolean): Position =>
  geodesic ? nearestOnArc(point, a, b) : nearestOnLine(point, a, b, true);

function findNearest(
  paths: Path[],
  point: Position,
  reach: number,
  searchLeaf: (path: Path, leaf: PathNode, consider: Consider) => void,
): PathPoint | undefined {
  let best: PathPoint | undefined;
  const y = mercatorY(point.lat);
  const distanceTo = (node: PathNode): number =>
    Math.hypot(
      Math.max(0, Math.abs(wrapDegrees(point.lng - middleLongitude(node))) - (node.east - node.west) / 2),
      mercatorY(clamp(point.lat, node.south, node.north)) - y,
    );

  function descend(path: Path, node: PathNode): void {
    if (distanceTo(node) > reach) return;
    if (!node.children) {
      return searchLeaf(path, node, (index, position) => {
        const distance = planeDistance(point, position);
        if (distance >= reach) return;
        reach = distance;
        best = { path, index, position, distance };
      });
    }
    // The nearer half first, so that what it finds rules out most of the other.
    const [left, right] = node.children;
    const order = distanceTo(left) <= distanceTo(right) ? [left, right] : [right, left];
    for (const child of order) descend(path, child);
  }

  for (const path of paths) if (path.vertices.length) descend(path, treeOf(path));
  return best;
}

export function nearestVertex(paths: Path[], point: Position, reach: number): PathPoint | undefined {
  return findNearest(paths, point, reach, ({ vertices }, { first, end }, consider) => {
    for (let index = first; index <= end && index < vertices.length; index++)
      consider(index, vertices[index]);
  });
}

export function nearestEdge(paths: Path[], point: Position, reach: number): PathPoint | undefined {
  return findNearest(paths, point, reach, (path, { first, end }, consider) => {
    for (let edge = first; edge < end; edge++) {
      consider(edge, nearestOnEdge(point, ...edgeAt(path, edge), path.geodesic));
    }
  });
}
