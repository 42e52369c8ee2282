import fc from 'fast-check';
import geographiclib from 'geographiclib-geodesic';
import { expect } from 'vitest';
import { EARTH_RADIUS, type Position } from './position.js';

/** An independent implementation of the same sphere. */
export const SPHERE = new geographiclib.Geodesic.Geodesic(EARTH_RADIUS, 0);

export const SEEDED = { seed: 20240611, numRuns: 200 };

/** Evenly spread, unlike `fc.double`, which mostly gives tiny numbers. */
export const between = (least: number, most: number): fc.Arbitrary<number> =>
  fc.noBias(fc.integer({ min: 0, max: 2 ** 30 })).map((step) => least + ((most - least) * step) / 2 ** 30);

export const anyHeading = between(-180, 180);

export const anyPosition: fc.Arbitrary<Position> = fc.record(
  { lat: between(-89.9, 89.9), lng: fc.oneof(between(-180, 179.999), between(179, 179.999)) },
  { noNullPrototype: true },
);

export const at = (lat: number, lng: number): Position => ({ lat, lng });

/** Builds a path from `lat, lng, lat, lng, …`. */
export const pathOf = (...numbers: number[]): Position[] =>
  Array.from({ length: numbers.length / 2 }, (_, index) => at(numbers[2 * index], numbers[2 * index + 1]));

/** Counter-clockwise. */
export const box = (south: number, west: number, north: number, east: number): Position[] =>
  pathOf(south, west, south, east, north, east, north, west);

export const metresApart = (a: Position, b: Position): number =>
  SPHERE.Inverse(a.lat, a.lng, b.lat, b.lng).s12!;

export function offsetBy(from: Position, metres: number, heading: number): Position {
  const { lat2, lon2 } = SPHERE.Direct(from.lat, from.lng, heading, metres);
  return at(lat2!, lon2!);
}

/** A counter-clockwise ring that every ray from its centre crosses once, between 0.5 and 1 times `size` out. */
export const anyStar = (size: number): fc.Arbitrary<{ center: Position; ring: Position[] }> =>
  fc
    .tuple(anyPosition, fc.array(between(0.5, 1), { minLength: 12, maxLength: 60 }))
    .map(([center, reaches]) => ({
      center,
      ring: reaches.map((reach, index) => offsetBy(center, reach * size, (-360 * index) / reaches.length)),
    }));

export function expectWithin(actual: number, expected: number, tolerance: number): void {
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(tolerance);
}

export function expectNear(actual: Position | null, expected: Position, metres = 1e-6): void {
  expect(metresApart(actual!, expected), JSON.stringify({ actual, expected })).toBeLessThanOrEqual(metres);
}
