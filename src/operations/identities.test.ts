import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { wrapDegrees } from '../geometry/position.js';
import { computeOffset } from '../geometry/sphere.js';
import { shapeContains, shapeLength } from '../shapes/measures.js';
import { difference, intersection, union } from './combine.js';
import { expectValid, polygon, totalArea } from './samples.test.support.js';
import { split } from './split.js';

const RUNS = { seed: 20261219, numRuns: 30 };

/** Whole numbers make shared corners, overlapping sides and level edges common. */
const onGrid = (south, west, step) =>
  fc
    .tuple(fc.nat(5), fc.nat(5))
    .map(([row, column]) => ({ lat: south + row * step, lng: wrapDegrees(west + column * step) }));

const around = (lat, lng, metres) =>
  fc
    .tuple(fc.integer({ min: 1, max: 1000 }), fc.nat(3599))
    .map(([distance, heading]) =>
      computeOffset({ lat, lng }, (metres * distance) / 1000, heading / 10 + 0.01 * distance),
    );

/** Joining outlines moves them by a centimetre at most. */
function expectSameArea(actual, expected, shapes) {
  const length = shapes.reduce((sum, shape) => sum + shapeLength(shape), 0);
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(length * 0.01);
}

const countRings = (shapes) => shapes.flatMap(({ parts }) => parts.flat()).length;

describe.each([
  ['on a grid', onGrid(10, 10, 0.01), false],
  ['on a grid across the antimeridian', onGrid(-2, 178, 1), false],
  ['on a grid, geodesic', onGrid(40, 178, 1), true],
  ['in a town', around(59.9, 10.7, 3000), false],
  ['round the North Pole', around(90, 0, 1_000_000), false],
  ['round the South Pole, geodesic', around(-90, 0, 2_000_000), true],
])('random rings %s', (_, position, geodesic) => {
  const positions = (minLength) => fc.noBias(fc.array(position, { minLength, maxLength: 8 }));
  // The rings cross themselves, so each is mended before its area is taken.
  const shape = positions(3)
    .map((ring) => union([{ ...polygon(ring), geodesic }])[0])
    .filter(Boolean);

  test('union and intersection add up to both shapes, difference and intersection to the first', () => {
    const property = fc.property(shape, shape, (a, b) => {
      const [either, both, onlyA] = [union([a, b]), intersection(a, b), difference(a, [b])];
      expectSameArea(totalArea([...either, ...both]), totalArea([a, b]), [a, b]);
      expectSameArea(totalArea([...onlyA, ...both]), totalArea([a]), [a, b]);
      expectValid([...either, ...both, ...onlyA]);
    });
    fc.assert(property, RUNS);
  });

  test('a shape with itself is itself', () => {
    const property = fc.property(shape, (a) => {
      expect(difference(a, [a])).toEqual([]);
      expect(union([a, a])).toEqual(union([a]));
      expect(intersection(a, a)).toEqual(union([a]));
    });
    fc.assert(property, RUNS);
  });

  test('a trimmed shape only touches its cutter, and fills the rest of their union', () => {
    const property = fc.property(shape, shape, (a, b) => {
      const trimmed = difference(a, [b]);
      expect(trimmed.flatMap((rest) => intersection(rest, b))).toEqual([]);
      expect(difference(a, [...trimmed, b])).toEqual([]);
    });
    fc.assert(property, RUNS);
  });

  test('the pieces of a split add up to the whole, and merge without slivers', () => {
    const property = fc.property(shape, positions(2), (whole, line) => {
      const pieces = split(whole, line);
      expectSameArea(totalArea(pieces), totalArea([whole]), [whole]);
      expect(countRings(union(pieces))).toBe(countRings([whole]));
      expect(difference(whole, pieces)).toEqual([]);
      expectValid(pieces);
    });
    fc.assert(property, RUNS);
  });

  test('a point is in a result just when the shapes say so', () => {
    const property = fc.property(shape, shape, positions(8), (a, b, probes) => {
      const [either, both, onlyA] = [union([a, b]), intersection(a, b), difference(a, [b])];
      // Off the grid, so that none lies on a border.
      for (const point of probes.map((probe) => computeOffset(probe, 123, 17))) {
        const holds = (shapes) => shapes.some((each) => shapeContains(each, point));
        expect(holds(either)).toBe(holds([a]) || holds([b]));
        expect(holds(both)).toBe(holds([a]) && holds([b]));
        expect(holds(onlyA)).toBe(holds([a]) && !holds([b]));
      }
    });
    fc.assert(property, RUNS);
  });
});
