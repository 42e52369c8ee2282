// Finds the names of vertex handles: after a shape has changed, and inside a selection box.
import { ringContains } from '../../geometry/containment.js';
import { overlaps, searchPath, treeOf } from '../../geometry/path-tree.js';
import type { Position } from '../../geometry/position.js';
import { hasVertices } from '../../shapes/kinds/kinds.js';
import { pathsOf } from '../../shapes/paths.js';
import { planeDistance } from '../../shapes/plane.js';
import { nearestVertex } from '../../shapes/search/nearest.js';
import type { Shape } from '../../shapes/types.js';
import { locationName, locationNamed } from '../gestures/vertex-gestures.js';

/** In the Mercator plane. A vertex that a store has rounded to six decimals is still the same vertex. */
const SAME_VERTEX = 2e-6;

export const isVertexOrMidpoint = (name: string): boolean => /^(vertex|midpoint)-/.test(name);

/** The name that a vertex of `before` has in `after`, or '' if the vertex has gone. */
export function followVertex(name: string, before: Shape, after: Shape): string {
  const old = locationNamed(before, name);
  if (!old || !hasVertices(after)) return '';
  const position = old.path.vertices[old.index];
  // On a finely drawn outline, a vertex that is close enough may still be a neighbour that was there before.
  const isAnotherVertex = (candidate: Position): boolean => {
    const nearest = nearestVertex(pathsOf(before), candidate, SAME_VERTEX);
    return !!nearest && nearest.distance < planeDistance(position, candidate);
  };
  const pathAtIndex = locationNamed(after, name)?.path;
  const atIndex = pathAtIndex?.vertices[old.index];
  const mayKeepIndex = atIndex && !isAnotherVertex(atIndex);
  if (mayKeepIndex && planeDistance(position, atIndex) < SAME_VERTEX) return name;
  const atSamePosition = nearestVertex(pathsOf(after), position, SAME_VERTEX);
  if (atSamePosition && !isAnotherVertex(atSamePosition.position))
    return locationName({ ...atSamePosition, isOnEdge: old.isOnEdge });
  const hasMoved = mayKeepIndex && pathAtIndex.vertices.length === old.path.vertices.length;
  return hasMoved ? name : '';
}

/** The names of a shape's vertices inside a quadrilateral. */
export function vertexNamesWithin(shape: Shape, corners: Position[]): string[] {
  const box = { vertices: corners, closed: true, geodesic: false };
  const extent = treeOf(box);
  const names = new Set<string>();
  for (const path of pathsOf(shape)) {
    const consider = (index: number): void => {
      const vertex = path.vertices[index];
      if (vertex && ringContains(box, vertex)) names.add(locationName({ path, index, isOnEdge: false }));
    };
    searchPath(path, (node) => overlaps(node, extent), consider);
    // A line's last vertex begins no edge.
    consider(path.vertices.length - 1);
  }
  return [...names];
}
