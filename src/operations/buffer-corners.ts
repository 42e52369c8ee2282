// Most corners of a detailed border have no bearing on a wide buffer, since others stand further out.
import { wrapDegrees, type Position } from '../geometry/position.js';
import { computeDistanceBetween, computeHeading, computeOffset } from '../geometry/sphere.js';
import { toUnitVector, type Vector } from '../geometry/unit-vectors.js';

/** The edge from `a` to `b`, and the turn at `b`. */
export interface Corner {
  a: Position;
  b: Position;
  /** The heading with which the edge comes to `b`. */
  arrival: number;
  /** Degrees. Turning right leaves no gap to fill, and so counts as none. */
  leftTurn: number;
}

// These are shares of the buffer's distance. A disc holds the ground beside a hidden edge as far out as the test:
// DISC_SPACING + hypot(LONGEST_HIDDEN, TESTED_REACH) is less than DISC_RADIUS * cos(180° / DISC_EDGES).
const TESTED_REACH = 0.45;
const LONGEST_HIDDEN = 0.4;
const DISC_SPACING = 0.3;
const DISC_RADIUS = 0.95;
const DISC_EDGES = 12;

/** Degrees of a turn that are tested as one. */
const TURN_STEP = 20;
/** A rival must be this much nearer, in squared distance, so that rounding hides nothing. */
const CLEARLY_NEARER = 0.9999;
/** How many vertices each way are tried as rivals, and how many discs are looked back on. A miss only costs time. */
const MOST_RIVALS = 4000;
const RECENT_DISCS = 64;

export function cornersOfRing(ring: Position[]): Corner[] {
  const vertices = ring
    .filter((vertex, index) => computeDistanceBetween(vertex, ring.at(index - 1)!) > 1e-6)
    .map(({ lat, lng }) => ({ lat, lng }));
  if (vertices.length < 2) return [];
  return vertices.map((next, index) => {
    const [a, b] = [vertices.at(index - 2)!, vertices.at(index - 1)!];
    const arrival = computeHeading(b, a) + 180;
    const turn = wrapDegrees(arrival - computeHeading(b, next));
    // Turning straight back counts as turning left.
    return { a, b, arrival, leftTurn: turn < -179.999 ? turn + 360 : Math.max(0, turn) };
  });
}

const squaredChord = (p: Vector, q: Vector): number =>
  (p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2 + (p[2] - q[2]) ** 2;

/** Places at a distance on the right of the edge, and on round the turn. */
function rimOf({ a, b, arrival, leftTurn }: Corner, metres: number): Vector[] {
  const steps = Math.ceil(leftTurn / TURN_STEP);
  return [
    computeOffset(a, metres, computeHeading(a, b) + 90),
    ...Array.from({ length: steps + 1 }, (_, step) =>
      computeOffset(b, metres, arrival + 90 - (leftTurn * step) / (steps || 1)),
    ),
  ].map(toUnitVector);
}

/** Whether each piece of a corner's rim is nearer to some other vertex. Then so is all the ground beyond it. */
function isHidden(corner: Corner, index: number, vertices: Vector[], metres: number): boolean {
  if (computeDistanceBetween(corner.a, corner.b) > metres * LONGEST_HIDDEN) return false;
  const rim = rimOf(corner, metres * TESTED_REACH);
  const limit = squaredChord(rim[1], vertices[index]) * CLEARLY_NEARER;
  const furthest = Math.min(MOST_RIVALS, vertices.length / 2);
  const hasRival = (from: Vector, to: Vector): boolean => {
    const hides = (rival: Vector): boolean =>
      squaredChord(rival, from) < limit && squaredChord(rival, to) < limit;
    for (let away = 1; away <= furthest; away++) {
      if (hides(vertices[(index + away) % vertices.length]) || hides(vertices.at(index - away)!)) return true;
    }
    return false;
  };
  return rim.slice(1).every((to, piece) => hasRival(rim[piece], to));
}

/**
 * Rings that together cover what the strips of all the corners would, in the corners' order. A corner that cannot
 * reach the buffer's border gets no strip, and a plain disc fills in for many such.
 */
export function coverCorners(
  corners: Corner[],
  metres: number,
  stripOf: (corner: Corner) => Position[],
): Position[][] {
  const vertices = corners.map(({ b }) => toUnitVector(b));
  const centers: Position[] = [];
  return corners.flatMap((corner, index) => {
    if (!isHidden(corner, index, vertices, metres)) return [stripOf(corner)];
    const isNear = (center: Position): boolean =>
      computeDistanceBetween(center, corner.b) < metres * DISC_SPACING;
    if (centers.slice(-RECENT_DISCS).findLast(isNear)) return [];
    centers.push(corner.b);
    const disc = Array.from({ length: DISC_EDGES }, (_, step) =>
      computeOffset(corner.b, metres * DISC_RADIUS, (-360 * step) / DISC_EDGES),
    );
    return [disc];
  });
}
