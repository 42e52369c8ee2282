import { frameAt, fromFrame, toFrame } from '../geometry/frame.js';
import { latitudeOfMercatorY, mercatorY } from '../geometry/mercator.js';
import { EARTH_RADIUS, RADIANS, wrapDegrees, type Position } from '../geometry/position.js';
import { fromVector, toUnitVector } from '../geometry/unit-vectors.js';
import { hasGeodesicEdges } from '../shapes/kinds/kinds.js';
import { pathsOf } from '../shapes/paths.js';
import type { Shape } from '../shapes/types.js';

/** Places closer than this are one place. It absorbs the rounding of coordinates to seven decimals. */
export const TOLERANCE_METRES = 0.01;

/** Mercator's y a centimetre from a pole. Each pole is laid out as a row at this height. */
export const POLE_Y = 1200;

/** Mercator's scale is unbounded, so beyond 89.4° the tolerance shrinks on the ground instead of growing here. */
const MAX_MERCATOR_SCALE = 100;

/** The cosine of the furthest that a gnomonic plane reaches from its centre: 60°. */
const GNOMONIC_REACH = 0.5;

/** Units in a sphere's radius. It keeps a gnomonic plane within 50 of its origin, where x never wraps. */
const GNOMONIC_RADIUS = 0.5 / RADIANS;

export interface Projected {
  x: number;
  y: number;
  /** A metre on the ground here, in the units of x and y. */
  metre: number;
}

/** Where an operation does its work. In every plane x wraps round as a longitude does. */
export interface Plane {
  /** Whether its straight lines are great circles. Otherwise they are rhumb lines. */
  geodesic: boolean;
  project(position: Position): Projected;
  positionAt(x: number, y: number): Position;
}

/** Holds the whole globe. x is the longitude. */
export const MERCATOR: Plane = {
  geodesic: false,
  project: ({ lat, lng }) => ({
    x: lng,
    y: Math.max(-POLE_Y, Math.min(POLE_Y, mercatorY(lat))),
    metre: Math.min(MAX_MERCATOR_SCALE, 1 / Math.cos(lat * RADIANS)) / (EARTH_RADIUS * RADIANS),
  }),
  positionAt: (x, y) => ({
    lat: Math.abs(y) >= POLE_Y ? 90 * Math.sign(y) : latitudeOfMercatorY(y),
    lng: wrapDegrees(x),
  }),
};

/** The middle of the positions' box in space, which does not lean towards where they are dense. */
function middleOf(positions: Position[]): Position {
  const vectors = positions.map(toUnitVector);
  const [x, y, z] = [0, 1, 2].map(
    (axis) =>
      vectors.reduce((least, vector) => Math.min(least, vector[axis]), 1) +
      vectors.reduce((greatest, vector) => Math.max(greatest, vector[axis]), -1),
  );
  return fromVector(x, y, z);
}

function gnomonicAround(positions: Position[]): Plane | undefined {
  const frame = frameAt(middleOf(positions));
  if (!positions.every((position) => toFrame(frame, position).up > GNOMONIC_REACH)) return undefined;
  return {
    geodesic: true,
    project(position) {
      const { east, north, up } = toFrame(frame, position);
      const scale = GNOMONIC_RADIUS / up;
      return { x: east * scale, y: north * scale, metre: scale / EARTH_RADIUS };
    },
    positionAt: (x, y) => fromFrame(frame, x, y, GNOMONIC_RADIUS),
  };
}

/**
 * Mercator can follow a great circle only in many short steps. So shapes that are all geodesic get a gnomonic
 * plane, where their edges are straight, if they fit in one.
 */
export function planeFor(shapes: Shape[], line: Position[] = []): Plane {
  // The ring of a very large circle is small, but its surface is on the far side.
  const mayFit = (shape: Shape): boolean =>
    hasGeodesicEdges(shape) && !(shape.kind === 'circle' && shape.radius > EARTH_RADIUS);
  if (!shapes.every(mayFit)) return MERCATOR;
  const positions = shapes.flatMap(pathsOf).flatMap(({ vertices }) => vertices);
  return gnomonicAround(positions.concat(line)) ?? MERCATOR;
}
