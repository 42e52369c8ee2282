// Finds the corners that shape a buffer's border. With a detailed ring and a wide buffer, most corners are hidden:
// other corners reach further out, so the hidden ones can be skipped.
import { EARTH_RADIUS, RADIANS, wrapDegrees, type Position } from '../geometry/position.js';
import { interpolateRhumb, rhumbDistance, rhumbHeading } from '../geometry/rhumb.js';
import { computeDistanceBetween, computeHeading, computeOffset, interpolate } from '../geometry/sphere.js';
import { toUnitVector, type Vector } from '../geometry/unit-vectors.js';

/** The edge from `a` to `b`, and the turn at `b`. */
export interface Corner {
  a: Position;
  b: Position;
  /** Whether the edge is a great circle. Otherwise it is a rhumb line. */
  geodesic: boolean;
  /** Metres. */
  length: number;
  /** The heading of the edge at `a`. */
  departure: number;
  /** The heading of the edge at `b`. */
  arrival: number;
  /** Degrees. It is negative for a right turn. */
  leftTurn: number;
}

// These lengths are fractions of the buffer's distance. A disc must cover a hidden edge's strip out to
// TESTED_REACH. It does so as long as
// DISC_SPACING + hypot(LONGEST_HIDDEN, TESTED_REACH) is less than DISC_RADIUS * cos(180° / DISC_EDGES).
const TESTED_REACH = 0.45;
const LONGEST_HIDDEN = 0.4;
const DISC_SPACING = 0.3;
const DISC_RADIUS = 0.95;
const DISC_EDGES = 12;

/** Degrees. The arc around a turn is tested in pieces of this size. */
const TURN_STEP = 20;
/** Another vertex must be nearer by this factor of the squared distance, so that rounding cannot hide a corner. */
const CLEARLY_NEARER = 0.9999;
/** Limits on the searches for a nearer vertex and for a nearby disc. If a search misses, the result is still right. */
const MOST_VERTICES_EACH_WAY = 4000;
const RECENT_DISCS = 64;

/** Metres. No edge is longer, and a run is at most twice as long, so that its strip fits in a plane. */
const LONGEST_EDGE = 500_000;
/** A run's strip crosses itself, most of all at right turns that cannot be cut. Longer runs would be slower. */
const MOST_CORNERS_IN_RUN = 256;
const MOST_UNCUT_TURNS_IN_RUN = 4;

/** Metres. A shorter edge has no reliable heading, so it is skipped. */
const SHORTEST_EDGE = 1e-6;

/** A cut may use this fraction of an edge. The rest is a margin for the curve of a rhumb line. */
const LONGEST_CUT = 0.9;
/** How far a rhumb line may curve away from a straight line within a cut, as a fraction of the distance. */
const CUT_TOLERANCE = 5e-5;

/** The turn is 0 until the next edge is known. */
function cornerAtEndOf(a: Position, b: Position, geodesic: boolean): Corner {
  const length = geodesic ? computeDistanceBetween(a, b) : rhumbDistance(a, b);
  const departure = geodesic ? computeHeading(a, b) : rhumbHeading(a, b);
  const arrival = geodesic ? computeHeading(b, a) + 180 : departure;
  return { a, b, geodesic, length, departure, arrival, leftTurn: 0 };
}

export function cornersOfRing(ring: Position[], geodesic: boolean): Corner[] {
  const corners: Corner[] = [];
  function addEdge(a: Position, b: Position): void {
    const corner = cornerAtEndOf(a, b, geodesic);
    if (corner.length > LONGEST_EDGE) {
      const middle = (geodesic ? interpolate : interpolateRhumb)(a, b, 0.5);
      addEdge(a, middle);
      addEdge(middle, b);
    } else if (corner.length > SHORTEST_EDGE) {
      corners.push(corner);
    }
  }
  ring.forEach((vertex, index) => addEdge(corners.at(-1)?.b ?? ring.at(index - 1)!, vertex));
  corners.forEach((corner, index) => {
    const turn = wrapDegrees(corner.arrival - corners[(index + 1) % corners.length].departure);
    // Turning straight back counts as turning left.
    corner.leftTurn = turn < -179.999 ? turn + 360 : turn;
  });
  return corners;
}

/** Radians. This is the edge's greatest distance from the equator, if it is a rhumb line. */
export const highestLatitude = ({ a, b }: Corner): number =>
  Math.max(Math.abs(a.lat), Math.abs(b.lat)) * RADIANS;

/**
 * At a right turn, the outer sides of the two strips cross, and both can be cut off at the crossing. Returns how many
 * metres to cut from each. Returns undefined if the turn is so sharp, or an edge so short, that a cut would leave a gap.
 */
export function cutLengthAt(corner: Corner, next: Corner, metres: number): number | undefined {
  if (corner.leftTurn > 0) return undefined;
  // These lengths are in a plane that touches the unit sphere at the corner.
  const turn = -corner.leftTurn * RADIANS;
  const width = Math.tan(metres / EARTH_RADIUS);
  const cut = width * Math.tan(turn / 2);
  const room = LONGEST_CUT * Math.sin(Math.min(corner.length, next.length) / EARTH_RADIUS);
  if (Math.max(cut, width * Math.sin(turn)) > room) return undefined;
  // The crossing is computed for straight edges, so it is wrong if an edge curves too much before it.
  const curvature = corner.geodesic ? 0 : Math.tan(Math.max(highestLatitude(corner), highestLatitude(next)));
  if ((curvature * cut * cut) / 2 > width * CUT_TOLERANCE) return undefined;
  return Math.asin(cut) * EARTH_RADIUS;
}

const squaredChord = (p: Vector, q: Vector): number =>
  (p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2 + (p[2] - q[2]) ** 2;

/** The rim of a corner: positions at a distance on the right of its edge, and along the arc around its turn. */
function rimOf({ a, b, departure, arrival, leftTurn }: Corner, metres: number): Vector[] {
  const steps = Math.ceil(Math.max(0, leftTurn) / TURN_STEP);
  return [
    computeOffset(a, metres, departure + 90),
    ...Array.from({ length: steps + 1 }, (_, step) =>
      computeOffset(b, metres, arrival + 90 - (leftTurn * step) / (steps || 1)),
    ),
  ].map(toUnitVector);
}

/** A short corner is hidden if each piece of its rim is nearer to another vertex. The same then holds beyond the rim. */
function isHidden(corner: Corner, index: number, vertices: Vector[], metres: number): boolean {
  const rim = rimOf(corner, metres * TESTED_REACH);
  const limit = squaredChord(rim[1], vertices[index]) * CLEARLY_NEARER;
  const furthest = Math.min(MOST_VERTICES_EACH_WAY, vertices.length / 2);
  const hasNearerVertex = (from: Vector, to: Vector): boolean => {
    const hides = (vertex: Vector): boolean =>
      squaredChord(vertex, from) < limit && squaredChord(vertex, to) < limit;
    for (let away = 1; away <= furthest; away++) {
      if (hides(vertices[(index + away) % vertices.length]) || hides(vertices.at(index - away)!)) return true;
    }
    return false;
  };
  return rim.slice(1).every((to, piece) => hasNearerVertex(rim[piece], to));
}

/** Divides corners into runs. A run is a list of consecutive corners that is short enough for one strip. */
function runsOf(corners: Corner[], metres: number): Corner[][] {
  const runs: Corner[][] = [];
  let length = 0;
  let uncutTurns = 0;
  for (const corner of corners) {
    const run = runs.at(-1) ?? [];
    const previous = run.at(-1);
    const hasRoom =
      run.length < MOST_CORNERS_IN_RUN && length <= LONGEST_EDGE && uncutTurns < MOST_UNCUT_TURNS_IN_RUN;
    if (hasRoom && previous?.b === corner.a) {
      run.push(corner);
      length += corner.length;
      if (previous.leftTurn <= 0 && cutLengthAt(previous, corner, metres) === undefined) uncutTurns++;
    } else {
      runs.push([corner]);
      length = corner.length;
      uncutTurns = 0;
    }
  }
  return runs;
}

function discAround(center: Position, metres: number): Position[] {
  return Array.from({ length: DISC_EDGES }, (_, step) =>
    computeOffset(center, metres * DISC_RADIUS, (-360 * step) / DISC_EDGES),
  );
}

/**
 * Returns rings that cover the same area as the strips of all the corners, in the order of the corners. Consecutive
 * corners share a strip. Hidden corners get no strip: one disc replaces many of them.
 */
export function coverCorners(
  corners: Corner[],
  metres: number,
  stripOf: (run: Corner[]) => Position[],
): Position[][] {
  const isShort = ({ length }: Corner): boolean => length <= metres * LONGEST_HIDDEN;
  const vertices = corners.some(isShort) ? corners.map(({ b }) => toUnitVector(b)) : [];
  const centers: Position[] = [];
  const rings: Position[][] = [];
  const visible: Corner[] = [];
  const coverVisible = (): void => {
    for (const run of runsOf(visible.splice(0), metres)) rings.push(stripOf(run));
  };
  corners.forEach((corner, index) => {
    if (!isShort(corner) || !isHidden(corner, index, vertices, metres)) {
      visible.push(corner);
      return;
    }
    const isNear = (center: Position): boolean =>
      computeDistanceBetween(center, corner.b) < metres * DISC_SPACING;
    if (centers.slice(-RECENT_DISCS).findLast(isNear)) return;
    coverVisible();
    centers.push(corner.b);
    rings.push(discAround(corner.b, metres));
  });
  coverVisible();
  return rings;
}
