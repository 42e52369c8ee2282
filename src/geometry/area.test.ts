import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  anyPosition,
  anyStar,
  at,
  box,
  expectWithin,
  metresApart,
  offsetBy,
  pathOf,
  SEEDED,
  SPHERE,
} from './arbitraries.test.support.js';
import { computeArea, computeSignedArea } from './area.js';
import { computeLength } from './length.js';
import { EARTH_RADIUS } from './position.js';
import { interpolateRhumb } from './rhumb.js';
import { edgeArea, enclosedArea } from './ring-area.js';

function reference(path, isLine) {
  const polygon = SPHERE.Polygon(isLine);
  for (const { lat, lng } of path) polygon.AddPoint(lat, lng);
  return polygon.Compute(false, true);
}

const areaByEdges = (ring, geodesic) =>
  enclosedArea(
    ring.reduce((sum, vertex, index) => sum + edgeArea(vertex, ring[(index + 1) % ring.length], geodesic), 0),
  );

test.each([100, 1e5, 9e6])('area and length agree with geographiclib on rings of %d m', (size) => {
  fc.assert(
    fc.property(anyStar(size), ({ ring }) => {
      const { area } = reference(ring, false);
      // The constant allows for geographiclib's own rounding near a pole.
      const tolerance = size * 1e-7 + 1e-4;
      expectWithin(computeSignedArea(ring), area, tolerance);
      expectWithin(computeSignedArea(ring.toReversed()), -area, tolerance);
      expectWithin(areaByEdges(ring, true), area, tolerance + 0.1);
      expectWithin(computeLength(ring), reference(ring, true).perimeter, 1e-6);
    }),
    { ...SEEDED, numRuns: 60 },
  );
});

test('a centimetre triangle has its area anywhere, the poles included', () => {
  fc.assert(
    fc.property(fc.oneof(anyPosition, fc.constantFrom(at(90, 0), at(-90, 0))), (center) => {
      const ring = [0, -120, 120].map((heading) => offsetBy(center, 0.01, heading));
      const side = metresApart(ring[0], ring[1]);
      expectWithin(computeSignedArea(ring) / ((Math.sqrt(3) / 4) * side ** 2), 1, 1e-5);
    }),
    SEEDED,
  );
});

test('rhumb edges enclose what many short great circles along them do', () => {
  const ring = pathOf(10, 170, -30, -140, 70, -160);
  const dense = ring.flatMap((vertex, index) =>
    Array.from({ length: 3000 }, (_, step) => interpolateRhumb(vertex, ring[(index + 1) % 3], step / 3000)),
  );
  expectWithin(areaByEdges(ring, false) / computeArea(dense), 1, 1e-6);
});

test('circles and bounds have areas, as literals and as Maps objects', () => {
  const hemisphere = 2 * Math.PI * EARTH_RADIUS ** 2;
  const quarterWay = (Math.PI / 2) * EARTH_RADIUS;
  const bounds = { south: 10, west: 170, north: 40, east: -150 };
  expectWithin(computeArea({ center: at(0, 0), radius: quarterWay }), hemisphere, 1);
  expectWithin(computeArea({ getRadius: () => 0.01 }), Math.PI * 1e-4, 1e-15);
  expectWithin(computeArea(bounds), areaByEdges(box(10, 170, 40, -150), false), 1);
  expect(computeArea({ getNorthEast: () => null, toJSON: () => bounds })).toBe(computeArea(bounds));
  expect(computeArea({ south: -90, west: -180, north: 90, east: 180 }, 1)).toBeCloseTo(4 * Math.PI, 12);
});

test('too few vertices measure nothing, and bad input is named', () => {
  expect([
    computeArea([]),
    computeArea(pathOf(1, 2, 3, 4)),
    computeLength([]),
    computeLength([at(1, 2)]),
  ]).toEqual([0, 0, 0, 0]);
  expect(() => computeArea([at(0, 0), [1, 2]])).toThrow('Vertex 1');
  expect(() => computeLength('abc')).toThrow('A path must be');
  expect(() => computeArea({ radius: -1 })).toThrow('radius is -1');
});
