import {
  EARTH_RADIUS,
  toPosition,
  wrapDegrees,
  type Bounds,
  type Position,
  type PositionInput,
} from '../geometry/position.js';
import type { Shape } from './types.js';

type Loosened<T> = T extends Position
  ? PositionInput
  : T extends (infer Item)[]
    ? readonly Loosened<Item>[]
    : T;
type WithLoosePositions<S> = {
  [Key in keyof S]: Key extends 'parts' | 'path' | 'center' | 'position' ? Loosened<S[Key]> : S[Key];
};

/** A `Shape` whose positions may also be `google.maps.LatLng`s. */
export type ShapeInput = WithLoosePositions<Shape>;

/** Metres. Nothing on the sphere is further away. */
export const HALF_CIRCUMFERENCE = /* @__PURE__ */ (() => Math.PI * EARTH_RADIUS)();

function refuse(name: string, value: unknown, cure: string): never {
  const shown = typeof value === 'string' ? `"${value}"` : String(value);
  const Kind = typeof value === 'number' ? RangeError : TypeError;
  throw new Kind(`${name} is ${shown}: give ${cure}.`);
}

export function checkNumber(value: unknown, name: string, least: number, most: number): number {
  if (typeof value === 'number' && value >= least && value <= most) return value;
  return refuse(name, value, `a number from ${least} to ${most}`);
}

/** Returns a plain copy. A `LatLng` may come unwrapped from the map, so only a literal must be in range. */
export function checkPosition(input: PositionInput, name: string): Position {
  if (typeof input !== 'object' || !input) refuse(name, input, '{ lat, lng } or a LatLng');
  const isLatLng = typeof input.lat === 'function';
  const { lat, lng, altitude } = isLatLng ? toPosition(input) : (input as Position);
  const position: Position = {
    lat: checkNumber(lat, `${name}.lat`, -90, 90),
    lng: checkNumber(isLatLng && lng !== 180 ? wrapDegrees(lng) : lng, `${name}.lng`, -180, 180),
  };
  if (altitude !== undefined) position.altitude = checkNumber(altitude, `${name}.altitude`, -1e12, 1e12);
  return position;
}

function checkList<In, Out>(
  list: readonly In[],
  name: string,
  check: (item: In, name: string) => Out,
): Out[] {
  if (!Array.isArray(list)) refuse(name, list, 'an array');
  return Array.from(list, (item: In, index) => check(item, `${name}[${index}]`));
}

const checkPath = (path: readonly PositionInput[], name: string): Position[] =>
  checkList(path, name, checkPosition);

export const samePlace = (a: Position, b: Position): boolean => a.lat === b.lat && a.lng === b.lng;

function checkRing(input: readonly PositionInput[], name: string): Position[] {
  const ring = checkPath(input, name);
  while (ring.length > 1 && samePlace(ring[0], ring[ring.length - 1])) ring.pop();
  return ring;
}

function checkBounds(bounds: Bounds, name: string): Bounds {
  const south = checkNumber(bounds?.south, `${name}.south`, -90, 90);
  return {
    north: checkNumber(bounds.north, `${name}.north`, south, 90),
    south,
    east: checkNumber(bounds.east, `${name}.east`, -180, 180),
    west: checkNumber(bounds.west, `${name}.west`, -180, 180),
  };
}

/**
 * Returns a plain `Shape` that shares no geometry with the input, or throws an error that names the bad value.
 * A shape that crosses itself, or has too few vertices, passes: it can be shown and mended.
 */
export function checkShape(input: ShapeInput, name = 'shape'): Shape {
  const metres = (value: number, key: string): number =>
    checkNumber(value, `${name}.${key}`, 0, HALF_CIRCUMFERENCE);
  if (typeof input !== 'object' || !input) refuse(name, input, 'an object with a kind');
  if (input.id !== undefined && typeof input.id !== 'string' && !Number.isFinite(input.id)) {
    refuse(`${name}.id`, input.id, 'a string or a finite number');
  }
  switch (input.kind) {
    case 'polygon':
      return {
        ...input,
        parts: checkList(input.parts, `${name}.parts`, (part, place) => checkList(part, place, checkRing)),
      };
    case 'polyline':
      return { ...input, path: checkPath(input.path, `${name}.path`) };
    case 'rectangle':
      return { ...input, bounds: checkBounds(input.bounds, `${name}.bounds`) };
    case 'area':
      return {
        ...input,
        center: checkPosition(input.center, `${name}.center`),
        width: metres(input.width, 'width'),
        height: metres(input.height, 'height'),
        rotation: checkNumber(input.rotation, `${name}.rotation`, -1e9, 1e9),
      };
    case 'circle':
      return {
        ...input,
        center: checkPosition(input.center, `${name}.center`),
        radius: metres(input.radius, 'radius'),
      };
    case 'point':
      return { ...input, position: checkPosition(input.position, `${name}.position`) };
    default:
      return refuse(
        `${name}.kind`,
        (input as Shape).kind,
        'polygon, polyline, rectangle, area, circle or point',
      );
  }
}
