import type { Coordinates } from './path.js';
import { RADIANS, wrapDegrees, type Position } from './position.js';
import { cosDegrees, sinDegrees } from './trigonometry.js';

/** x points at 0°N 0°E, y at 0°N 90°E and z at the North Pole. */
export type Vector = readonly [x: number, y: number, z: number];

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

export const subtract = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];

export const scale = (a: Vector, factor: number): Vector => [a[0] * factor, a[1] * factor, a[2] * factor];

export const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

export function toUnitVector({ lat, lng }: Position): Vector {
  const cosLat = cosDegrees(lat);
  return [cosLat * cosDegrees(lng), cosLat * sinDegrees(lng), sinDegrees(lat)];
}

/** The vector need not be of unit length. */
export function fromVector(x: number, y: number, z: number): Position {
  return {
    lat: Math.atan2(z, Math.sqrt(x * x + y * y)) / RADIANS,
    lng: wrapDegrees(Math.atan2(y, x) / RADIANS),
  };
}

/** x, y and z of each vertex in turn. */
export function toUnitVectors({ coordinates, stride, length }: Coordinates): Float64Array {
  const vectors = new Float64Array(length * 3);
  for (let index = 0; index < length; index++) {
    const lat = coordinates[index * stride];
    const lng = coordinates[index * stride + 1];
    const cosLat = cosDegrees(lat);
    vectors[3 * index] = cosLat * cosDegrees(lng);
    vectors[3 * index + 1] = cosLat * sinDegrees(lng);
    vectors[3 * index + 2] = sinDegrees(lat);
  }
  return vectors;
}

/** The square of the straight line through the sphere between two points this many radians apart. */
export const chordSquared = (angle: number): number => (2 * Math.sin(Math.min(angle, Math.PI) / 2)) ** 2;
