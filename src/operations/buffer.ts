import { findMeetings, ON_EDGE } from '../geometry/contacts.js';
import { overlaps, treeOf } from '../geometry/path-tree.js';
import type { Position } from '../geometry/position.js';
import { computeDistanceBetween } from '../geometry/sphere.js';
import type { VertexPath } from '../geometry/vertex-path.js';
import { checkNumber, HALF_CIRCUMFERENCE } from '../shapes/check-values.js';
import { checkShape, type LooseShape, type ShapeInput } from '../shapes/check.js';
import { detailsOf, hasGeodesicEdges, hasSurface, outlineNameOf, shapeParts } from '../shapes/kinds/kinds.js';
import { mapPaths, pathsOf } from '../shapes/paths.js';
import type { PolygonShape, Shape } from '../shapes/types.js';
import { cornersOfRing, coverCorners } from './buffer-corners.js';
import { stripBeside } from './buffer-strips.js';
import { combine } from './combine.js';
import { withEdgeKind } from './follow-curve.js';
import { polygonLike } from './polygon-like.js';
import { simplifyShape } from './simplify-shape.js';
import { ThinnedPath } from './thinned-path.js';
import { uniteRings } from './unite-rings.js';

/** Metres. This is an eighth of the Earth's circumference, which keeps each strip well within a hemisphere. */
export const WIDEST_BUFFER = 5_000_000;

/** The error of each of up to five steps, as a fraction of the distance. With the error of arcs, the total is 0.1%. */
const STEP_TOLERANCE = 1e-4;

/** Metres. */
const FINEST_TOLERANCE = 5e-5;

/** Metres. The crossing guard treats edges a millimetre apart as touching, so narrower gaps than this are closed. */
const NARROWEST_GAP = 0.002;

/** Positions within this many metres are merged. Above a few decimetres, the search for them would be slow. */
const joiningTolerance = (tolerance: number): number => Math.min(tolerance / 2, 0.3);

/** In metres and degrees. Within both limits, a rhumb line's radius of curvature is over 50 times the distance. */
const WIDEST_RHUMB_STRIP = 20_000;
const HIGHEST_RHUMB_STRIP = 80;

/**
 * The strip beside a rhumb line can fold over itself if it is wide or near a pole, and the strip beside a great circle
 * cannot. Other rhumb lines are not converted, because that would add many vertices.
 */
function needsGreatCircles(shape: Shape, metres: number): boolean {
  const isPolar = ({ lat }: Position): boolean => Math.abs(lat) > HIGHEST_RHUMB_STRIP;
  return (
    hasGeodesicEdges(shape) ||
    Math.abs(metres) > WIDEST_RHUMB_STRIP ||
    pathsOf(shape).some(({ vertices }) => vertices.some(isPolar))
  );
}

/** Covers everything within a distance on the right of the rings. It also covers a part of their left side. */
function bandBeside(
  rings: Position[][],
  geodesic: boolean,
  metres: number,
  tolerance: number,
): PolygonShape[] {
  const corners = rings.flatMap((ring) => cornersOfRing(ring, geodesic));
  const pieces = coverCorners(corners, metres, (run) => stripBeside(run, metres, tolerance));
  return uniteRings(pieces, geodesic, joiningTolerance(tolerance));
}

function convertEdges(polygon: PolygonShape, geodesic: boolean, tolerance: number): PolygonShape {
  return {
    ...mapPaths(polygon, (path) => withEdgeKind(path, geodesic, tolerance)),
    geodesic,
  } as PolygonShape;
}

/** Also drops the vertices that were only needed to follow a rhumb line with great circles. */
function backToRhumbLines(polygon: PolygonShape, tolerance: number): PolygonShape {
  return simplifyShape(convertEdges(polygon, false, tolerance), tolerance) as PolygonShape;
}

/** Merges a shape's parts, and winds each ring so that the inside is on its left. Undefined if there is no area. */
function cleanSurface(shape: Shape, tolerance: number): PolygonShape | undefined {
  if (!hasSurface(shape)) return undefined;
  const outline = polygonLike(shape, shapeParts(shape, tolerance), hasGeodesicEdges(shape));
  const [surface] = combine('Union', outline, [], joiningTolerance(tolerance));
  return surface && (simplifyShape(surface, tolerance) as PolygonShape);
}

function bufferSurface(cleaned: PolygonShape, metres: number, tolerance: number): PolygonShape[] {
  const geodesic = needsGreatCircles(cleaned, metres);
  const surface = convertEdges(cleaned, geodesic, tolerance);
  const rings = surface.parts.flat().map((ring) => (metres > 0 ? ring : [...ring].reverse()));
  const band = bandBeside(rings, geodesic, Math.abs(metres), tolerance);
  return combine(metres > 0 ? 'Union' : 'Difference', surface, band, joiningTolerance(tolerance));
}

/** Each line becomes a ring that runs to its end and back, so the ring's right side is both sides of the line. */
function bufferLines(shape: Shape, metres: number, tolerance: number): PolygonShape[] {
  const geodesic = needsGreatCircles(shape, metres);
  const rings = pathsOf(shape).map((path) => {
    const vertices = path.closed ? [...path.vertices, ...path.vertices.slice(0, 1)] : path.vertices;
    const line = { vertices, closed: false, geodesic: path.geodesic };
    // It does no harm if the thinned line crosses itself, so the slower `simplifyShape` is not needed.
    const thinned = new ThinnedPath(line, tolerance, () => false).keptVertices();
    const course = withEdgeKind({ ...line, vertices: thinned }, geodesic, tolerance);
    return [...course, ...[...course].reverse()];
  });
  return bandBeside(rings, geodesic, metres, tolerance);
}

function circleAround(shape: Shape, center: Position, radius: number): Shape[] {
  if (radius <= 0) return [];
  return [{ ...detailsOf(shape), kind: 'circle', center, radius: Math.min(radius, HALF_CIRCUMFERENCE) }];
}

/** All edges of a triangle are neighbours, so the search for meetings misses one that is too thin. */
function isThinTriangle({ vertices }: VertexPath): boolean {
  const endsShortEdge = (vertex: Position, index: number): boolean =>
    computeDistanceBetween(vertices.at(index - 1)!, vertex) < NARROWEST_GAP;
  return vertices.length === 3 && vertices.some(endsShortEdge);
}

/** Whether any two edges cross, or come within about `NARROWEST_GAP` of each other. */
function hasMeetingEdges(polygon: PolygonShape): boolean {
  const rings = pathsOf(polygon);
  if (rings.some(isThinTriangle)) return true;
  const extents = rings.map((ring) => treeOf(ring));
  const tolerance = 2 * ON_EDGE;
  const meet = (first: number, second: number): boolean =>
    overlaps(extents[first], extents[second], tolerance) &&
    findMeetings(rings[first], rings[second], { tolerance }).length > 0;
  return rings.some((_, first) => rings.some((_, second) => first <= second && meet(first, second)));
}

function bufferShape(shape: Shape, metres: number): Shape[] {
  if (metres === 0) return hasSurface(shape) ? [shape] : [];
  if (shape.kind === 'circle' && outlineNameOf(shape) === 'circle')
    return circleAround(shape, shape.center, shape.radius + metres);

  const tolerance = Math.max(Math.abs(metres) * STEP_TOLERANCE, FINEST_TOLERANCE);
  const surface = cleanSurface(shape, tolerance);
  if (!surface && metres < 0) return [];
  const [grown] = surface ? bufferSurface(surface, metres, tolerance) : bufferLines(shape, metres, tolerance);
  if (!grown) {
    // A shape with no area and no edge is a single position, or is empty.
    const place = pathsOf(shape)[0]?.vertices[0];
    return place && !surface ? circleAround(shape, place, metres) : [];
  }
  const geodesic = hasGeodesicEdges(shape);
  const { parts } = grown.geodesic && !geodesic ? backToRhumbLines(grown, tolerance) : grown;
  const result = polygonLike(shape, parts, geodesic);
  // Rounding, or a change in the kind of edge, can make two edges meet, and a union repairs that.
  if (!hasMeetingEdges(result)) return [result];
  return combine('Union', result, [], Math.max(NARROWEST_GAP, joiningTolerance(tolerance)));
}

/**
 * Grows a shape by a distance, or shrinks it if the distance is negative. A point or a whole circle gives a circle,
 * and any other shape gives one polygon. The list is empty if nothing is left. The result has the shape's id, type,
 * style and properties.
 */
export function buffer(shape: LooseShape, metres: number): Shape[];
export function buffer(shape: ShapeInput, metres: number): Shape[];
export function buffer(shape: LooseShape, metres: number): Shape[] {
  return bufferShape(checkShape(shape), checkNumber(metres, 'metres', -WIDEST_BUFFER, WIDEST_BUFFER));
}
