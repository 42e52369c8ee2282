import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rotationBetween } from '../geometry/rotation.js';
import { computeOffset } from '../geometry/sphere.js';
import { shapeArea } from '../shapes/measures.js';
import { mapPaths } from '../shapes/paths.js';
import { difference, intersection, union } from './combine.js';
import {
  box,
  country,
  expectValid,
  ringSizes,
  state,
  totalArea,
  verticesOf,
} from './samples.test.support.js';
import { split } from './split.js';

const RUNS = { seed: 20261219, numRuns: 2 };
const heading = fc.noBias(fc.nat(359));

const placesOf = (shape) => new Set(verticesOf(shape).map(({ lat, lng }) => `${lat} ${lng}`));
const countRings = (shape) => shape.parts.flat().length;

describe.each([
  ['Italy', { lat: 42.5, lng: 12.5 }],
  ['South Africa', { lat: -29.5, lng: 27 }],
  ['Fiji', { lat: -16.6, lng: 179.4 }],
  ['Russia', { lat: 66, lng: 175 }],
  ['Antarctica', { lat: -80, lng: 60 }],
])('%s', (name, inland) => {
  const [whole] = union([country(name)]);

  test('is itself after a union or an intersection with itself', () => {
    expect(difference(whole, [whole])).toEqual([]);
    expect(placesOf(union([whole, whole])[0])).toEqual(placesOf(whole));
    expect(placesOf(intersection(whole, whole)[0])).toEqual(placesOf(whole));
  });

  test('holds the area identities with a shifted copy', () => {
    const property = fc.property(heading, (degrees) => {
      const shift = rotationBetween(inland, computeOffset(inland, 20_000, degrees));
      const copy = mapPaths(whole, ({ vertices }) => vertices.map(shift));
      const [either, both, rest] = [
        union([whole, copy]),
        intersection(whole, copy),
        difference(whole, [copy]),
      ];
      expect(totalArea([...either, ...both]) / totalArea([whole, copy])).toBeCloseTo(1, 8);
      expect(totalArea([...rest, ...both]) / shapeArea(whole)).toBeCloseTo(1, 8);
      expectValid([...either, ...rest]);
    });
    fc.assert(property, RUNS);
  });

  test('splits into pieces that add up and merge back', () => {
    const property = fc.property(heading, (degrees) => {
      const line = [computeOffset(inland, 4e6, degrees), inland, computeOffset(inland, 4e6, degrees + 150)];
      const pieces = split(whole, line);
      expect(pieces.length).toBeGreaterThan(1);
      expect(totalArea(pieces) / shapeArea(whole)).toBeCloseTo(1, 8);
      expect(countRings(union(pieces)[0])).toBe(countRings(whole));
    });
    fc.assert(property, RUNS);
  });
});

test('neighbouring countries only touch', () => {
  const [norway, sweden] = [country('Norway'), country('Sweden')];
  expect(intersection(norway, sweden)).toEqual([]);
  expect(placesOf(difference(norway, [sweden])[0])).toEqual(placesOf(norway));
  expect(totalArea(union([norway, sweden])) / totalArea([norway, sweden])).toBeCloseTo(1, 10);
});

test('Lesotho fills the hole in South Africa', () => {
  const southAfrica = country('South Africa');
  expect(countRings(union([southAfrica, country('Lesotho')])[0])).toBe(countRings(southAfrica) - 1);
});

test.each([
  ['Iowa', '19'],
  ['Texas', '48'],
  ['Georgia', '13'],
  ['Michigan', '26'],
])('the counties of %s merge into its outline, vertex for vertex', (_, fipsCode) => {
  const { counties, outline } = state(fipsCode);
  const [merged] = union(counties);
  expect(placesOf(merged)).toEqual(placesOf(outline));
  expect(countRings(merged)).toBe(countRings(outline));
  expectValid([merged]);
});

test('a rough shape trimmed to the counties round a gap fits it exactly', () => {
  const { counties } = state('19');
  const rough = box(-94, 41.5, -93, 42.5);
  const gap = counties.find((county) => difference(county, [rough]).length === 0);
  const [fitted] = difference(
    rough,
    counties.filter((county) => county !== gap),
  );
  expect(ringSizes(fitted)).toEqual(ringSizes(gap));
  expect(placesOf(fitted)).toEqual(placesOf(gap));
});
