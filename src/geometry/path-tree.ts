// A tree of bounding boxes over runs of a path's edges. Keeping the path's own order needs no sorting,
// and makes each level of the tree a coarser copy of the path.
import { arcLatitudeRange } from './edge.js';
import { longitudeStep } from './longitude.js';
import { RADIANS, wrapDegrees, type Position } from './position.js';
import { countEdges, edgeAt, type VertexPath } from './vertex-path.js';

/** Degrees. Longitudes are not wrapped, so `west` is never greater than `east`. */
export interface Extent {
  west: number;
  south: number;
  east: number;
  north: number;
}

/** Covers the edges from `first` up to, but not including, `end`. */
export interface PathNode extends Extent {
  first: number;
  end: number;
  children: [PathNode, PathNode] | undefined;
}

const EDGES_IN_LEAF = 16;
/** Degrees. A longer jump could change which way round the globe an edge goes. */
const LONGEST_PATCHED_JUMP = 10;

const trees = /* @__PURE__ */ new WeakMap<object, { root: PathNode; closed: boolean; geodesic: boolean }>();

export const middleLongitude = ({ west, east }: Extent): number => (west + east) / 2;

/** Whether two extents are no further apart than a margin in degrees, which by default covers only rounding. */
export function overlaps(a: Extent, b: Extent, margin = 1e-12): boolean {
  if (a.south > b.north + margin || b.south > a.north + margin) return false;
  const reach = (a.east - a.west + b.east - b.west) / 2;
  if (Math.abs(wrapDegrees(middleLongitude(a) - middleLongitude(b))) <= reach + margin) return true;
  // A pole has every longitude.
  return (a.north >= 90 && b.north >= 90) || (a.south <= -90 && b.south <= -90);
}

/** Only a ring that goes round the globe, or spans half of it, can have a pole on its smaller side. */
export function mayHoldPole({ west, south, east, north }: Extent): boolean {
  if (east - west < 179) return false;
  return east - west > 359 || (east - west) * (Math.sin(north * RADIANS) - Math.sin(south * RADIANS)) > 359;
}

function includeExtent(extent: Extent, other: Extent): void {
  extent.west = Math.min(extent.west, other.west);
  extent.south = Math.min(extent.south, other.south);
  extent.east = Math.max(extent.east, other.east);
  extent.north = Math.max(extent.north, other.north);
}

/** Takes in how far a great circle bulges past its ends. For a short one, a quick overestimate will do. */
function includeBulge(extent: Extent, from: Position, to: Position, step: number): void {
  const bulge = (step * step * RADIANS) / 8;
  const [south, north] =
    Math.abs(step) < 1
      ? [Math.min(from.lat, to.lat) - bulge, Math.max(from.lat, to.lat) + bulge]
      : arcLatitudeRange(from, to);
  extent.south = Math.max(-90, Math.min(extent.south, south));
  extent.north = Math.min(90, Math.max(extent.north, north));
}

/** Grows an extent by a run of edges, whose first vertex lies at the unwrapped longitude `start`. Returns the last's. */
function includeRun(
  extent: Extent,
  { vertices, geodesic }: VertexPath,
  first: number,
  end: number,
  start: number,
): number {
  let from = vertices[first];
  let lng = start;
  for (let index = first + 1; index <= end; index++) {
    const to = vertices[index === vertices.length ? 0 : index];
    const step = longitudeStep(from.lng, to.lng);
    // Whole turns are added to the vertex's own longitude, so that rounding cannot build up.
    lng =
      Math.abs(lng + step - to.lng) < 180 ? to.lng : to.lng + 360 * Math.round((lng + step - to.lng) / 360);
    if (lng < extent.west) extent.west = lng;
    if (lng > extent.east) extent.east = lng;
    if (to.lat < extent.south) extent.south = to.lat;
    if (to.lat > extent.north) extent.north = to.lat;
    if (geodesic) includeBulge(extent, from, to, step);
    from = to;
  }
  return lng;
}

function runExtent(path: VertexPath, first: number, end: number, start = path.vertices[first].lng): Extent {
  const { lat } = path.vertices[first];
  const extent = { west: start, south: lat, east: start, north: lat };
  includeRun(extent, path, first, end, start);
  return extent;
}

export const edgeExtent = (path: VertexPath, edge: number): Extent => runExtent(path, edge, edge + 1);

function buildTree(path: VertexPath): PathNode {
  let lng = path.vertices[0].lng;
  function build(first: number, end: number): PathNode {
    const { lat } = path.vertices[first];
    const node: PathNode = { west: lng, south: lat, east: lng, north: lat, first, end, children: undefined };
    if (end - first <= EDGES_IN_LEAF) {
      lng = includeRun(node, path, first, end, lng);
    } else {
      const middle = (first + end) >> 1;
      node.children = [build(first, middle), build(middle, end)];
      for (const child of node.children) includeExtent(node, child);
    }
    return node;
  }
  return build(0, countEdges(path));
}

function knownTree({ vertices, closed, geodesic }: VertexPath): PathNode | undefined {
  const known = trees.get(vertices);
  return known?.closed === closed && known.geodesic === geodesic ? known.root : undefined;
}

/** Built on first use, and kept for as long as the path's vertices are. The path must not be empty. */
export function treeOf(path: VertexPath): PathNode {
  const { vertices, closed, geodesic } = path;
  const known = knownTree(path);
  if (known) return known;
  const root = buildTree(path);
  trees.set(vertices, { root, closed, geodesic });
  return root;
}

/** An extent that holds a path and, if it is a ring, all that it encloses. */
export function coverOf(path: VertexPath): Extent {
  const root = treeOf(path);
  return path.closed && mayHoldPole(root) ? { west: -180, south: -90, east: 180, north: 90 } : root;
}

/** What encloses all the paths, the short way round from the first. Undefined if they are empty. It builds no tree. */
export function extentOf(paths: VertexPath[]): Extent | undefined {
  let all: Extent | undefined;
  for (const path of paths) {
    if (!path.vertices.length) continue;
    const { west, south, east, north } = knownTree(path) ?? runExtent(path, 0, countEdges(path));
    const turn = all ? 360 * Math.round((all.west - west) / 360) : 0;
    const extent = { west: west + turn, south, east: east + turn, north };
    includeExtent((all ??= extent), extent);
  }
  return all;
}

export const extentCenter = (extent: Extent): Position => ({
  lat: (extent.north + extent.south) / 2,
  lng: wrapDegrees(middleLongitude(extent)),
});

/** Hands a path's tree to its successor, which differs in one vertex, so that it need not be built again. */
export function passTreeOn(from: VertexPath, to: VertexPath, movedIndex: number): void {
  const known = trees.get(from.vertices);
  const jump = wrapDegrees(to.vertices[movedIndex].lng - from.vertices[movedIndex].lng);
  if (!known?.root.children || Math.abs(jump) > LONGEST_PATCHED_JUMP) return;
  trees.delete(from.vertices);
  trees.set(to.vertices, known);
  for (const edge of [(movedIndex || from.vertices.length) - 1, movedIndex]) {
    if (edge >= countEdges(to)) continue;
    const lineage = [known.root];
    while (lineage[0].children) {
      const [left, right] = lineage[0].children;
      lineage.unshift(edge < left.end ? left : right);
    }
    const near = middleLongitude(lineage[0]);
    const extent = runExtent(to, edge, edge + 1, near + wrapDegrees(edgeAt(to, edge)[0].lng - near));
    for (const node of lineage) includeExtent(node, extent);
  }
}

/** Visits, in order, the edges under the nodes that `enter` accepts. A lone vertex counts as edge 0. */
export function searchPath(
  path: VertexPath,
  enter: (node: PathNode) => boolean,
  visitEdge: (edge: number) => void,
): void {
  function descend(node: PathNode): void {
    if (!enter(node)) return;
    if (node.children) node.children.forEach(descend);
    else for (let edge = node.first; edge < (node.end || 1); edge++) visitEdge(edge);
  }
  if (path.vertices.length) descend(treeOf(path));
}
