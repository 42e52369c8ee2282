import { longitudeSpan } from '../geometry/longitude.js';
import { EARTH_RADIUS, RADIANS, wrapDegrees, type Bounds, type Position } from '../geometry/position.js';
import { rotationAbout } from '../geometry/rotation.js';
import { computeHeading, computeOffset } from '../geometry/sphere.js';
import { HALF_CIRCUMFERENCE } from './check.js';
import { mapPaths } from './paths.js';
import { clamp, ROUNDING } from './plane.js';
import type { AreaShape, RectangleShape, Shape } from './types.js';

export type Mapping = (position: Position) => Position;

/** Metres. An area's sides would meet at the horizon of its centre. */
export const LARGEST_AREA_SIDE = /* @__PURE__ */ (() => HALF_CIRCUMFERENCE * 0.99)();

const eastwardSpan = ({ west, east }: Bounds): number => longitudeSpan(west, east);

export function boundsCenter(bounds: Bounds): Position {
  return { lat: (bounds.north + bounds.south) / 2, lng: wrapDegrees(bounds.west + eastwardSpan(bounds) / 2) };
}

/** Into [0, 360), without the noise that would turn 30 into 29.999999999999996. */
export const tidyAngle = (degrees: number): number =>
  (Math.round((wrapDegrees(degrees - 180) + 180) * 1e9) / 1e9) % 360;

/** The area with a rectangle's centre, and its width and height through that centre. */
export function rectangleToArea({ bounds, ...rest }: RectangleShape): AreaShape {
  const center = boundsCenter(bounds);
  const metresInDegree = EARTH_RADIUS * RADIANS;
  const width = eastwardSpan(bounds) * Math.cos(center.lat * RADIANS) * metresInDegree;
  return {
    ...rest,
    kind: 'area',
    center,
    width: Math.min(width, LARGEST_AREA_SIDE),
    height: Math.min((bounds.north - bounds.south) * metresInDegree, LARGEST_AREA_SIDE),
    rotation: 0,
  };
}

function keepUnmoved(mapping: Mapping): Mapping {
  return (position) => {
    const moved = mapping(position);
    const isStill = Math.abs(moved.lat - position.lat) + Math.abs(moved.lng - position.lng) < ROUNDING;
    return isStill ? position : moved;
  };
}

function carryBounds(bounds: Bounds, mapping: Mapping): Bounds {
  const from = boundsCenter(bounds);
  const to = mapping(from);
  const halfHeight = (bounds.north - bounds.south) / 2;
  const lat = clamp(to.lat, halfHeight - 90, 90 - halfHeight);
  const span = (eastwardSpan(bounds) * Math.cos(from.lat * RADIANS)) / Math.cos(lat * RADIANS);
  const halfWidth = Math.min(span, 359.999) / 2;
  return {
    north: Math.min(90, lat + halfHeight),
    south: Math.max(-90, lat - halfHeight),
    east: wrapDegrees(to.lng + halfWidth),
    west: wrapDegrees(to.lng - halfWidth),
  };
}

/** Follows a point ahead of the area's centre to see which way it faces afterwards. */
export function carryArea(area: AreaShape, mapping: Mapping, probeMetres: number): AreaShape {
  const center = mapping(area.center);
  const heading = computeHeading(center, mapping(computeOffset(area.center, probeMetres, area.rotation)));
  const hasTurned = Math.abs(wrapDegrees(heading - area.rotation)) > 1e-7;
  return { ...area, center, rotation: hasTurned ? tidyAngle(heading) : area.rotation };
}

/** Applies a rotation of the sphere. A rectangle stays upright, with its width and height through its centre. */
export function carryShape(shape: Shape, rotation: Mapping): Shape {
  const mapping = keepUnmoved(rotation);
  switch (shape.kind) {
    case 'rectangle':
      return { ...shape, bounds: carryBounds(shape.bounds, mapping) };
    case 'area':
      return carryArea(shape, mapping, EARTH_RADIUS / 10);
    case 'circle':
      return { ...shape, center: mapping(shape.center) };
    case 'point':
      return { ...shape, position: mapping(shape.position) };
    default:
      return mapPaths(shape, (path) => path.vertices.map(mapping));
  }
}

/** Turns a shape about a pivot, keeping every ground distance. A rectangle becomes an area. */
export function rotateShape(shape: Shape, pivot: Position, degrees: number): Shape {
  return carryShape(
    shape.kind === 'rectangle' ? rectangleToArea(shape) : shape,
    rotationAbout(pivot, degrees),
  );
}
