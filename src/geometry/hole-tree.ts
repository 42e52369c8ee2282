// `findParents` compares each ring with every hole at the same latitudes, which is too slow for tens of thousands of
// rings. When the holes are known in advance, a k-d tree over them finds the same parents much sooner.
import { sideOfRing } from './containment.js';
import { latitudeOfMercatorY, mercatorY } from './mercator.js';
import { boundsWithin, findParents, type MeasuredRing } from './nesting.js';
import { wrapDegrees, type Bounds, type Position } from './position.js';
import { fixPath } from './vertex-path.js';

/** A position in Mercator, where edges are straight. */
type Point = [x: number, y: number];
type Segment = [from: Point, to: Point];

/** A node of a k-d tree over the probes of holes. A leaf has a `hole`, and any other node has two `halves`. */
interface HoleTree {
  min: Point;
  max: Point;
  /** A point in the box of the node's first hole. */
  point: Point;
  /** The area of the node's smallest hole that has no outer ring yet. Infinity when all have one. */
  smallestArea: number;
  halves: HoleTree[];
  hole?: MeasuredRing;
}

/** Half the width of the box around a probe. It is about 0.1 mm, which is far more than any rounding error. */
const MARGIN = 1e-9;
const POLE_Y = /* @__PURE__ */ mercatorY(90);

const toPoint = ({ lat, lng }: Position): Point => [lng, mercatorY(lat)];
const toPosition = ([x, y]: Point): Position => ({ lat: latitudeOfMercatorY(y), lng: x });
const areaOf = ({ signedArea }: MeasuredRing): number => Math.abs(signedArea);

function toLeaf(hole: MeasuredRing): HoleTree {
  const [x, y] = [wrapDegrees(hole.probe.lng), mercatorY(hole.probe.lat)];
  return {
    min: [x - MARGIN, y - MARGIN],
    max: [x + MARGIN, y + MARGIN],
    // The probe may lie exactly on an edge of another ring. A point that is moved in an odd direction does not.
    point: [x + MARGIN / Math.E, y + MARGIN / Math.PI],
    smallestArea: areaOf(hole),
    halves: [],
    hole,
  };
}

function buildTree(leaves: HoleTree[], axis: number): HoleTree {
  if (leaves.length === 1) return leaves[0];
  leaves.sort((a, b) => a.min[axis] - b.min[axis]);
  const middle = leaves.length >> 1;
  const [low, high] = [leaves.slice(0, middle), leaves.slice(middle)].map((half) =>
    buildTree(half, 1 - axis),
  );
  return {
    min: [Math.min(low.min[0], high.min[0]), Math.min(low.min[1], high.min[1])],
    max: [Math.max(low.max[0], high.max[0]), Math.max(low.max[1], high.max[1])],
    point: low.point,
    smallestArea: Math.min(low.smallestArea, high.smallestArea),
    halves: [low, high],
  };
}

const isOnMap = ([x, y]: Point): boolean => Math.abs(x) <= 180 && Math.abs(y) < POLE_Y;

/** An edge that crosses the antimeridian, or ends at a pole, does not follow the segment between its ends. */
const isStraight = ([from, to]: Segment): boolean =>
  Math.abs(to[0] - from[0]) < 180 && isOnMap(from) && isOnMap(to);

function mayCrossBox(edge: Segment, { min, max }: HoleTree): boolean {
  const [[x0, y0], [x1, y1]] = edge;
  if (Math.max(y0, y1) < min[1] || Math.min(y0, y1) > max[1]) return false;
  if (!isStraight(edge)) return true;
  if (Math.max(x0, x1) < min[0] || Math.min(x0, x1) > max[0]) return false;
  const [dx, dy] = [x1 - x0, y1 - y0];
  const offset = dx * (min[1] + max[1] - 2 * y0) - dy * (min[0] + max[0] - 2 * x0);
  return Math.abs(offset) <= Math.abs(dx) * (max[1] - min[1]) + Math.abs(dy) * (max[0] - min[0]);
}

const isLeftOf = ([x, y]: Point, [[x0, y0], [x1, y1]]: Segment): boolean =>
  (x1 - x0) * (y - y0) > (y1 - y0) * (x - x0);
const separates = (line: Segment, [from, to]: Segment): boolean =>
  isLeftOf(from, line) !== isLeftOf(to, line);
const countCrossings = (step: Segment, edges: Segment[]): number =>
  edges.filter((edge) => separates(edge, step) && separates(step, edge)).length;

/** The probe is tested too, because it can lie outside the bounds of a ring that crosses itself round a pole. */
const fitsBounds = ({ bounds, probe }: MeasuredRing, outer: Bounds): boolean =>
  boundsWithin(bounds, outer) && probe.lat >= outer.south && probe.lat <= outer.north;

/** Makes a ring the parent of the holes inside it that have no parent yet. */
function assignHoles(root: HoleTree, outer: MeasuredRing, parents: Map<MeasuredRing, MeasuredRing>): void {
  const path = fixPath(outer.packed, { closed: true, geodesic: false });
  const contains = (position: Position): boolean => sideOfRing(path, position) === 'inside';

  /** `isInside` says whether the ring contains `tree.point`. */
  function visit(tree: HoleTree, nearbyEdges: Segment[], isInside: boolean): void {
    if (tree.smallestArea > areaOf(outer)) return;
    const edges = nearbyEdges.filter((edge) => mayCrossBox(edge, tree));
    // A box that no edge crosses lies wholly on one side of the ring.
    if (edges.length === 0 && !isInside) return;
    const { hole } = tree;
    if (hole) {
      if (!fitsBounds(hole, outer.bounds) || (edges.length > 0 && !contains(hole.probe))) return;
      parents.set(hole, outer);
      tree.smallestArea = Infinity;
      return;
    }
    const [low, high] = tree.halves;
    // Each edge between the two points switches between inside and outside. Counting these few edges is faster than
    // testing the whole ring.
    const isHighInside = edges.every(isStraight)
      ? isInside !== (countCrossings([low.point, high.point], edges) % 2 === 1)
      : contains(toPosition(high.point));
    visit(low, edges, isInside);
    visit(high, edges, isHighInside);
    tree.smallestArea = Math.min(low.smallestArea, high.smallestArea);
  }

  const points = outer.vertices.map(toPoint);
  const edges = points.map((point, index): Segment => [point, points[(index + 1) % points.length]]);
  visit(root, edges, contains(toPosition(root.point)));
}

/** For each hole that has one, the smallest of `outers` that contains it. Of two equal rings, it is the later. */
export function findOuterRings(
  holes: MeasuredRing[],
  outers: MeasuredRing[],
  geodesic: boolean | undefined,
): Map<MeasuredRing, MeasuredRing> {
  // The tree needs straight edges, and great circles are curved in Mercator.
  if (geodesic) return findParents(holes, outers, geodesic);
  const parents = new Map<MeasuredRing, MeasuredRing>();
  if (holes.length === 0) return parents;
  const tree = buildTree(holes.map(toLeaf), 0);
  const smallestFirst = [...outers].reverse().sort((a, b) => areaOf(a) - areaOf(b));
  for (const outer of smallestFirst) assignHoles(tree, outer, parents);
  return parents;
}
