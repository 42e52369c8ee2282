// A strip is the area within a distance on the right of consecutive edges. It is one ring, which may cross itself.
// The ring winds counter-clockwise at least once around every point of the area, and never clockwise.
import { axesAt, travel } from '../geometry/local-axes.js';
import { EARTH_RADIUS, RADIANS, type Position } from '../geometry/position.js';
import { rhumbOffset } from '../geometry/rhumb.js';
import { computeHeading, computeOffset, interpolate } from '../geometry/sphere.js';
import { cutLengthAt, highestLatitude, type Corner } from './buffer-corners.js';

/** The largest error of an arc, as a fraction of the distance. Arcs have most of a buffer's vertices. */
const ARC_TOLERANCE = 5e-4;

/** Radians. A straight side can go on this far round a corner, and then it is `ARC_TOLERANCE` outside the circle. */
const WIDEST_OVERSHOOT = Math.acos(1 / (1 + ARC_TOLERANCE));

/** An arc's edge that spans this many overshoots lies as far inside the circle as its ends lie outside. */
const OVERSHOOTS_IN_EDGE = 2 * Math.SQRT2;

/** The position `metres` to the right of an edge, and `along` metres from the edge's start. */
function besideEdge({ a, b, geodesic, length, departure }: Corner, along: number, metres: number): Position {
  if (!geodesic) return computeOffset(rhumbOffset(a, along, departure), metres, departure + 90);
  const onEdge = interpolate(a, b, along / length);
  const heading = along < length / 2 ? computeHeading(onEdge, b) : computeHeading(onEdge, a) + 180;
  return computeOffset(onEdge, metres, heading + 90);
}

/** The side of a strip curves with the globe, so a long one needs vertices between its ends. Both ends are left out. */
function addSide(
  ring: Position[],
  corner: Corner,
  from: number,
  to: number,
  metres: number,
  tolerance: number,
): void {
  // Beside a rhumb line, the side curves more at higher latitudes.
  const shortening = corner.geodesic ? 1 : Math.cos(highestLatitude(corner));
  const longestStep =
    shortening * Math.sqrt((8 * EARTH_RADIUS * tolerance) / Math.sin(metres / EARTH_RADIUS));
  const steps = Math.ceil(Math.abs(to - from) / longestStep);
  for (let step = 1; step < steps; step++)
    ring.push(besideEdge(corner, from + ((to - from) * step) / steps, metres));
}

/**
 * The arc around a left turn. It begins and ends on the lines of the two sides, one overshoot beyond their ends, so
 * the sides need no vertex there. A slight turn needs only one vertex.
 */
function addArc(ring: Position[], { b, arrival, leftTurn }: Corner, metres: number): void {
  const turn = leftTurn * RADIANS;
  const edges = Math.max(0, Math.ceil((turn / WIDEST_OVERSHOOT - 2) / OVERSHOOTS_IN_EDGE));
  const overshoot = turn / (2 + edges * OVERSHOOTS_IN_EDGE);
  const radius = Math.atan(Math.tan(metres / EARTH_RADIUS) / Math.cos(overshoot));
  const axes = axesAt(b);
  for (let edge = 0; edge <= edges; edge++) {
    ring.push(travel(axes, radius, (arrival + 90) * RADIANS - overshoot * (1 + edge * OVERSHOOTS_IN_EDGE)));
  }
}

/** The corners must be consecutive. The strip ends where the strip of the next corner would begin. */
export function stripBeside(run: Corner[], metres: number, tolerance: number): Position[] {
  const [first] = run;
  // Start behind the run and to its left, so that strips overlap. Strips that only touch could leave thin gaps.
  const behind = computeOffset(first.a, metres / 2, first.departure + 225);
  const ring = [first.a, behind, besideEdge(first, 0, metres)];
  let startCut = 0;
  run.forEach((corner, index) => {
    const next = run.at(index + 1);
    const endCut = next && cutLengthAt(corner, next, metres);
    const end = corner.length - (endCut ?? 0);
    addSide(ring, corner, startCut, end, metres, tolerance);
    if (corner.leftTurn > 0) {
      addArc(ring, corner, metres);
      if (!next) ring.push(computeOffset(corner.b, metres, corner.arrival + 90 - corner.leftTurn));
    } else {
      ring.push(besideEdge(corner, end, metres));
      // If the turn cannot be cut, the ring passes through the corner, which keeps the whole strip of each edge.
      if (next && endCut === undefined) ring.push(corner.b, besideEdge(next, 0, metres));
    }
    startCut = endCut ?? 0;
  });
  return ring.concat(run.map(({ b }) => b).reverse());
}
