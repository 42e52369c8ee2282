import { describe, expect, test } from 'vitest';
import { EARTH_RADIUS } from '../geometry/position.js';
import { shapeArea, shapeContains } from '../shapes/measures.js';
import { difference, intersection, union } from './combine.js';
import { box, expectValid, geodesic, path, polygon, ringSizes, totalArea } from './samples.test.support.js';
import { split } from './split.js';

const GLOBE_AREA = 4 * Math.PI * EARTH_RADIUS ** 2;

const cap = (lat) => polygon(path([-135, lat], [-45, lat], [45, lat], [135, lat]));
const band = (south, north) => ({ kind: 'rectangle', bounds: { south, north, west: -180, east: 180 } });

describe('the antimeridian', () => {
  test('shapes that span it are cut like any others', () => {
    expect(intersection(box(178, 0, -179, 2), box(179, 1, -178, 3))).toEqual([
      polygon(path([-179, 2], [179, 2], [179, 1], [-179, 1])),
    ]);
  });

  test('halves that were cut along it merge', () => {
    expect(ringSizes(union([box(179, 0, 180, 1), box(-180, 0, -179, 1)])[0])).toEqual([[6]]);
  });

  test('a piece that ends at it names it from its own side', () => {
    const pieces = split(box(178, 0, -179, 1), path([180, -1], [180, 2]));
    expect(pieces.map(({ parts }) => parts[0][0].map(({ lng }) => lng).sort())).toEqual([
      [178, 178, 180, 180],
      [-179, -179, -180, -180],
    ]);
  });
});

describe.each([
  ['North', 1],
  ['South', -1],
])('the %s Pole', (_, sign) => {
  const pole = { lat: 90 * sign, lng: 0 };

  test('a ring round it comes back as it was', () => {
    for (const shape of [cap(80 * sign), geodesic(cap(80 * sign))]) {
      const [result] = union([shape, shape]);
      expect(new Set(result.parts.flat(2))).toEqual(new Set(shape.parts[0][0]));
      expect(shapeContains(result, pole)).toBe(true);
    }
  });

  test('one cap less another is a ring with a hole', () => {
    const result = difference(cap(70 * sign), [cap(80 * sign)]);
    expect(ringSizes(result[0])).toEqual([[4, 4]]);
    expect(totalArea(result) / shapeArea(band(70, 80))).toBeCloseTo(1, 9);
  });

  test('two rings round it bound a band in either order', () => {
    const rings = [cap(80 * sign), cap(70 * sign)].map(({ parts }) => parts[0][0]);
    expect(totalArea(union([polygon(...rings)])) / shapeArea(band(70, 80))).toBeCloseTo(1, 9);
  });

  test('shapes that close a circle round it leave it as a hole', () => {
    const thirds = [-180, -60, 60].map((west) => box(west, 70 * sign, west + 120, 80 * sign));
    const [result] = union(thirds);
    expect(ringSizes(result)).toEqual([[3, 3]]);
    expect(shapeContains(result, pole)).toBe(false);
    expect(shapeContains(result, { lat: 75 * sign, lng: 5 })).toBe(true);
  });

  test('a wedge with a vertex on it is cut out of a cap', () => {
    const wedge = polygon([...path([0, 60 * sign], [90, 60 * sign]), { ...pole, lng: -150 }]);
    const result = difference(cap(80 * sign), [wedge]);
    expect(totalArea(result) / shapeArea(cap(80))).toBeCloseTo(0.75, 9);
  });

  test('a great circle over it halves a circle round it', () => {
    const circle = { kind: 'circle', center: pole, radius: 100_000 };
    const pieces = split(circle, path([10, 85 * sign], [-170, 85 * sign]));
    expect(pieces).toHaveLength(2);
    expect(shapeArea(pieces[0]) / shapeArea(pieces[1])).toBeCloseTo(1, 6);
    expectValid(pieces);
  });

  test('a geodesic wedge keeps its one vertex there beside a shape on the far side of the globe', () => {
    const wedge = geodesic(polygon([...path([0, 89 * sign], [1, 89 * sign]), { ...pole, lng: 40 }]));
    const [result] = difference(wedge, [geodesic(box(0, -50 * sign, 1, -51 * sign))]);
    expect(new Set(result.parts.flat(2))).toEqual(new Set(wedge.parts[0][0]));
  });
});

describe('a surface that no one ring can enclose comes in thirds', () => {
  test('the world less a zone', () => {
    const zone = box(10, 50, 20, 60);
    const [mask] = difference(band(-85, 85), [zone]);
    expect(mask.parts.map((rings) => rings.length).sort()).toEqual([1, 1, 2]);
    expect((shapeArea(mask) + shapeArea(zone)) / shapeArea(band(-85, 85))).toBeCloseTo(1, 9);
    expectValid([mask]);
  });

  test('the whole globe', () => {
    expect(totalArea(union([band(-90, 10), band(0, 90)])) / GLOBE_AREA).toBeCloseTo(1, 9);
  });

  test('a circle that holds both poles', () => {
    const circle = { kind: 'circle', center: { lat: 0, lng: 0 }, radius: 19_900_000 };
    const result = intersection(band(-5, 5), circle);
    expect(shapeContains(result[0], { lat: 0, lng: 170 })).toBe(true);
    expect(shapeContains(result[0], { lat: 0, lng: 179.9 })).toBe(false);
  });
});
