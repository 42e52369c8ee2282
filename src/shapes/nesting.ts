import type { Position } from '../geometry/position.js';
import { ringContains } from './crossings.js';
import { overlaps, treeOf } from './path-tree.js';
import { edgeMiddle, type Path } from './paths.js';

/** Most of three points must be inside, since rings may touch. */
function encloses(outer: Path, inner: Path): boolean {
  const [around, within] = [treeOf(outer), treeOf(inner)];
  const isLarger = around.north - around.south > within.north - within.south;
  if (!isLarger || !overlaps(around, within)) return false;
  const probes = [0, 1, 2].map((third) => edgeMiddle(inner, Math.floor((inner.vertices.length * third) / 3)));
  return probes.filter((probe) => ringContains(outer, probe)).length > 1;
}

/** Sorts an overlay's loose rings into parts with holes. Returns their indexes, each part's outer ring first. */
export function nestRings(rings: Position[][], geodesic: boolean): number[][] {
  if (rings.length === 1) return [[0]];
  const paths = rings.map((vertices) => ({ part: 0, ring: 0, vertices, closed: true, geodesic }));
  const solid = paths.flatMap((path, index) => (path.vertices.length > 2 ? [index] : []));
  const enclosing = paths.map((path) =>
    path.vertices.length > 2 ? solid.filter((other) => encloses(paths[other], path)) : [],
  );
  const parents = enclosing.map((around) =>
    around.length % 2 ? around.find((other) => enclosing[other].length === around.length - 1) : undefined,
  );
  const parts = new Map<number, number[]>();
  parents.forEach((parent, index) => parent === undefined && parts.set(index, [index]));
  parents.forEach((parent, index) => parent !== undefined && parts.get(parent)!.push(index));
  return [...parts.values()];
}
