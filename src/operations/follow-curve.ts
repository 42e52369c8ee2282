import { longitudeStep } from '../geometry/longitude.js';
import { EARTH_RADIUS, RADIANS, type Position } from '../geometry/position.js';
import { interpolateRhumb } from '../geometry/rhumb.js';
import { computeAngleBetween, computeDistanceBetween, interpolate } from '../geometry/sphere.js';
import { countEdges, edgeAt, type VertexPath } from '../geometry/vertex-path.js';
import { nearestOnEdge } from '../shapes/search/nearest.js';

/** Degrees of arc. A longer piece of a curve could cross the edge at its middle, and so wrongly seem to be close. */
const LONGEST_PIECE = 5;
/** Stops the halving, which close to a pole might never reach the tolerance. */
const SMALLEST_SHARE = 2 ** -20;

/**
 * Vertices whose edges stay within a tolerance of a curve, which runs from `pointAt(0)` to `pointAt(1)`.
 * The two ends are left out.
 */
function followCurve(
  pointAt: (share: number) => Position,
  geodesic: boolean,
  toleranceMetres: number,
): Position[] {
  const vertices: Position[] = [];
  function divide(from: number, to: number, start: Position, end: Position): void {
    const half = (from + to) / 2;
    const middle = pointAt(half);
    const deviation = computeDistanceBetween(middle, nearestOnEdge(middle, start, end, geodesic));
    const isClose = deviation <= toleranceMetres && computeAngleBetween(start, end) <= LONGEST_PIECE;
    if (isClose || to - from < SMALLEST_SHARE) return;
    divide(from, half, start, middle);
    vertices.push(middle);
    divide(half, to, middle, end);
  }
  divide(0, 1, pointAt(0), pointAt(1));
  return vertices;
}

/** A quick upper limit, in metres, on the gap between the great circle and the rhumb line of a short edge. */
function widestGap(from: Position, to: Position): number {
  const across = Math.abs(longitudeStep(from.lng, to.lng)) * RADIANS;
  const length = across + Math.abs(to.lat - from.lat) * RADIANS;
  return length > LONGEST_PIECE * RADIANS ? Infinity : (length * across * EARTH_RADIUS) / 8;
}

/** Adds the vertices that a path needs to keep its course when its edges change to great circles or to rhumb lines. */
export function withEdgeKind(path: VertexPath, geodesic: boolean, toleranceMetres: number): Position[] {
  if (path.geodesic === geodesic) return path.vertices;
  const pointBetween = path.geodesic ? interpolate : interpolateRhumb;
  return path.vertices.flatMap((vertex, edge) => {
    if (edge === countEdges(path)) return [vertex];
    const [from, to] = edgeAt(path, edge);
    if (widestGap(from, to) <= toleranceMetres) return [vertex];
    return [vertex, ...followCurve((share) => pointBetween(from, to, share), geodesic, toleranceMetres)];
  });
}
