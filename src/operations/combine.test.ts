import { describe, expect, test } from 'vitest';
import { interpolateMercator } from '../geometry/mercator.js';
import { distanceToLine } from '../geometry/nearest.js';
import { interpolate } from '../geometry/sphere.js';
import { shapeArea, shapeContains } from '../shapes/measures.js';
import { difference, intersection, union } from './combine.js';
import {
  box,
  boxRing,
  expectValid,
  geodesic,
  path,
  polygon,
  ringSizes,
  totalArea,
  verticesOf,
} from './samples.test.support.js';

describe('overlapping shapes', () => {
  const [a, b] = [box(0, 0, 2, 2), box(1, 1, 3, 3)];

  test('union runs counter-clockwise from the first vertex', () => {
    expect(union([a, b])).toEqual([
      polygon(path([0, 0], [2, 0], [2, 1], [3, 1], [3, 3], [1, 3], [1, 2], [0, 2])),
    ]);
  });

  test('difference takes the cutter out', () => {
    expect(difference(a, [b])).toEqual([polygon(path([0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]))]);
  });

  test('intersection leaves what both cover', () => {
    expect(intersection(a, b)).toEqual([polygon(path([2, 2], [1, 2], [1, 1], [2, 1]))]);
  });

  test('the direction of a ring does not matter', () => {
    expect(totalArea(union([a, polygon(boxRing(1, 1, 3, 3).reverse())]))).toBe(totalArea(union([a, b])));
  });

  test('the input is left as it was', () => {
    const before = structuredClone([a, b]);
    union([a, b]);
    expect([a, b]).toEqual(before);
  });
});

describe('parts and holes', () => {
  test('an empty result is an empty list', () => {
    expect(union([])).toEqual([]);
    expect(difference(box(1, 1, 2, 2), [box(0, 0, 3, 3)])).toEqual([]);
    expect(intersection(box(0, 0, 1, 1), box(2, 2, 3, 3))).toEqual([]);
  });

  test('a cutter inside makes a hole, and an island in it is a part with its own hole', () => {
    const [lake] = difference(box(0, 0, 9, 9), [box(1, 1, 8, 8)]);
    const [merged] = union([lake, polygon(boxRing(2, 2, 7, 7), path([3, 3], [5, 3], [4, 5]))]);
    expect(ringSizes(merged)).toEqual([
      [4, 4],
      [4, 3],
    ]);
  });

  test('shapes that meet at a corner stay two parts', () => {
    expect(ringSizes(union([box(0, 0, 1, 1), box(1, 1, 2, 2)])[0])).toEqual([[4], [4]]);
  });

  test('a hole that touches the border is a ring of its own', () => {
    const result = difference(box(0, 0, 4, 4), [polygon(path([2, 0], [3, 2], [1, 2]))]);
    expect(ringSizes(result[0])).toEqual([[5, 3]]);
    expectValid(result);
  });

  test('a ring that crosses itself is mended', () => {
    const result = union([polygon(path([0, 0], [2, 2], [2, 0], [0, 2]))]);
    expect(ringSizes(result[0])).toEqual([[3], [3]]);
    expectValid(result);
  });

  test('parts of one shape that overlap are merged', () => {
    const [a, b] = [box(0, 0, 2, 2), box(1, 1, 3, 3)];
    expect(union([{ kind: 'polygon', parts: [...a.parts, ...b.parts] }])).toEqual(union([a, b]));
  });

  test('a spike along a parallel costs no surface', () => {
    const spiked = polygon(path([4, 5], [2, 5], [3, 5], [4, 2], [2, 4], [3, 0], [4, 1]));
    const other = polygon(path([4, 5], [5, 0], [0, 4], [4, 4]));
    expect(shapeContains(union([spiked, other])[0], { lat: 4.5, lng: 3.6 })).toBe(true);
  });

  test('shapes with no surface add nothing', () => {
    const flat = [
      { kind: 'polygon', parts: [] },
      { kind: 'polygon', parts: [[], [[]]] },
      polygon(path([5, 5], [6, 6])),
      polygon(path([5, 5], [6, 5], [7, 5])),
      polygon(path([5, 5], [5, 5.00000001], [5.00000001, 5])),
      { kind: 'circle', center: { lat: 5, lng: 5 }, radius: 0 },
    ];
    for (const shape of flat) expect(union([shape])).toEqual([]);
    expect(union([box(0, 0, 1, 1), ...flat])).toEqual([box(0, 0, 1, 1)]);
  });
});

describe('vertices', () => {
  test('those that survive keep their numbers and altitude, even on a straight side', () => {
    const side = path([0.1 + 0.2, 1 / 3, 12.5], [0.7, 1 / 3, 13], [Math.SQRT2, 1 / 3, 14]);
    const shape = polygon([...side, ...path([Math.SQRT2, 1], [Math.SQRT2, 2], [0.1 + 0.2, 2])]);
    const [result] = difference(shape, [box(0, 1.5, 2, 3)]);
    expect(result.parts[0][0].slice(0, 4)).toEqual(shape.parts[0][0].slice(0, 4));
  });

  test('the ends of a border that is merged away stay', () => {
    expect(union([box(0, 0, 1, 1), box(1, 0, 2, 1)])).toEqual([
      polygon(path([0, 0], [1, 0], [2, 0], [2, 1], [1, 1], [0, 1])),
    ]);
  });

  test('a new one takes its altitude from the edge it lies on', () => {
    const slope = polygon(path([0, 0, 0], [4, 0, 400], [4, 1, 400], [0, 1, 0]));
    expect(verticesOf(intersection(slope, box(-1, -1, 1, 2))[0])).toContainEqual({
      lat: 0,
      lng: 1,
      altitude: 100,
    });
  });

  test('a gap of under a centimetre closes, and one of two centimetres stays', () => {
    expect(union([box(0, 0, 1, 1), box(1 + 5e-8, 0, 2, 1)])[0].parts).toHaveLength(1);
    expect(union([box(0, 0, 1, 1), box(1 + 2e-7, 0, 2, 1)])[0].parts).toHaveLength(2);
  });
});

describe.each([
  ['straight', false, interpolateMercator],
  ['geodesic', true, interpolate],
])('a neighbour with a vertex in the middle of a %s border', (_, isGeodesic, along) => {
  const [south, north] = path([10.1, 59.3], [10.9, 60.2]);
  const { lat, lng } = along(south, north, 0.37);
  const middle = { lat: Number(lat.toFixed(7)), lng: Number(lng.toFixed(7)) };
  const west = { ...polygon([south, north, { lat: 60, lng: 9 }]), geodesic: isGeodesic };
  const east = { ...polygon([south, { lat: 59, lng: 12 }, north, middle]), geodesic: isGeodesic };

  test('merges without a sliver', () => {
    expect(ringSizes(union([west, east])[0])).toEqual([[4]]);
    expect(intersection(west, east)).toEqual([]);
  });

  test('trims a new shape without a spike along the border', () => {
    const drawn = { ...box(10, 59.5, 11.2, 61), geodesic: isGeodesic };
    const result = difference(drawn, [west, east]);
    expect(ringSizes(result[0])).toEqual([[5]]);
    expect(verticesOf(result[0])).toContainEqual(north);
    expect(intersection(result[0], west)).toEqual([]);
    expect(intersection(result[0], east)).toEqual([]);
  });
});

describe('kinds of shape and edge', () => {
  const center = { lat: 60, lng: 10 };

  test('the result has the details of the first shape and none of its old geometry', () => {
    const details = { id: 0, type: 'zone', style: { fillColor: 'red' }, properties: { name: 'A' } };
    const area = { kind: 'area', center, width: 900, height: 500, rotation: 20, ...details };
    const other = { ...box(10, 60, 11, 61), id: 1, type: 'field', properties: { crop: 'rye' } };
    for (const result of [union([area, other]), difference(area, [other]), intersection(area, other)]) {
      expect(result).toEqual([{ kind: 'polygon', geodesic: true, parts: expect.any(Array), ...details }]);
    }
  });

  test('a rectangle is its four corners', () => {
    expect(union([{ kind: 'rectangle', bounds: { west: 1, south: 2, east: 3, north: 4 } }])).toEqual([
      box(1, 2, 3, 4),
    ]);
  });

  test('a circle keeps its area, and gains no vertices as a hole in a straight-edged polygon', () => {
    const circle = { kind: 'circle', center, radius: 50_000 };
    const [disc] = union([circle]);
    expect(shapeArea(disc) / shapeArea(circle)).toBeCloseTo(1, 3);
    const [holed] = difference(box(0, 50, 20, 70), [circle]);
    expect(ringSizes(holed)).toEqual([[4, verticesOf(disc).length]]);
    expect(union([circle, holed])).toEqual([box(0, 50, 20, 70)]);
  });

  test('a geodesic edge bulges towards the pole and a straight one does not', () => {
    const above = box(-0.1, 50.01, 0.1, 50.02);
    expect(intersection(above, box(-3, 49, 3, 50))).toEqual([]);
    expect(intersection(above, geodesic(box(-3, 49, 3, 50)))).toEqual([above]);
  });

  test('geodesic shapes gain only their crossings, which lie on the great circles', () => {
    const [a, b] = [geodesic(box(-30, 40, 30, 50)), geodesic(box(0, 45, 40, 60))];
    const [result] = union([a, b]);
    expect(ringSizes(result)).toEqual([[8]]);
    const crossing = verticesOf(result).find(({ lat, lng }) => lng === 0 && lat < 60);
    expect(distanceToLine(crossing, { lat: 50, lng: -30 }, { lat: 50, lng: 30 })).toBeLessThan(1e-6);
  });

  test('so do geodesic shapes on opposite sides of the globe', () => {
    const near = [geodesic(box(0, 40, 2, 42)), geodesic(box(1, 41, 3, 43))];
    const [result] = union([...near, geodesic(box(179, -42, -179, -40))]);
    expect(ringSizes(result)).toEqual([[8], [4]]);
  });

  test.each([
    ['straight', box(0, 60, 1, 61), geodesic(box(-1, 60.5, 2, 62))],
    ['geodesic', geodesic(box(0, 60, 1, 61)), box(-1, 60.5, 2, 62)],
  ])('a %s result follows a cutter of the other kind without a gap or an overlap', (_, shape, cutter) => {
    const [result] = difference(shape, [cutter]);
    expect(result.geodesic).toBe(shape.geodesic);
    expect(intersection(result, cutter)).toEqual([]);
    expect(difference(shape, [result, cutter])).toEqual([]);
  });
});

describe('bad input', () => {
  const square = box(0, 0, 1, 1);

  test('a shape with no surface is named', () => {
    const line = { kind: 'polyline', path: path([0, 0], [1, 1]) };
    const point = { kind: 'point', position: { lat: 0, lng: 0 } };
    expect(() => union([square, line])).toThrow('shapes[1] is a polyline: give a polygon');
    expect(() => difference(square, [point])).toThrow('cutters[0] is a point');
    expect(() => intersection(point, square)).toThrow('a is a point');
  });

  test('a bad number is named', () => {
    expect(() => intersection(square, box(0, 0, NaN, 1))).toThrow('b.parts[0][0][1].lng is NaN');
  });

  test('a shape in place of a list is refused', () => {
    expect(() => union(square)).toThrow('shapes is not an array');
    expect(() => difference(square, square)).toThrow('cutters is not an array');
  });
});
