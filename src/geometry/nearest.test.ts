import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  anyPosition,
  anyStar,
  at,
  between,
  box,
  expectWithin,
  metresApart,
  offsetBy,
  pathOf,
  SEEDED,
} from './arbitraries.test.support.js';
import {
  distanceToLine,
  isLocationOnEdge,
  isLocationOnPath,
  locationIndexOnPath,
  nearestPointOnPath,
} from './nearest.js';
import { indexPath, indexRing } from './path-index.js';
import { interpolateRhumb } from './rhumb.js';
import { computeDistanceBetween, interpolate } from './sphere.js';

describe.each([
  [true, interpolate],
  [false, interpolateRhumb],
])('with geodesic %s', (geodesic, pointAt) => {
  test('the nearest point is on the edge, and no sample of the edge is nearer', () => {
    fc.assert(
      fc.property(anyPosition, anyPosition, anyPosition, (point, a, b) => {
        const { position, distance } = nearestPointOnPath(point, [a, b], { geodesic });
        const samples = Array.from({ length: 201 }, (_, step) =>
          computeDistanceBetween(point, pointAt(a, b, step / 200)),
        );
        expect(distance).toBeLessThanOrEqual(Math.min(...samples) + 1e-6);
        expectWithin(metresApart(point, position), distance, 1e-6);
        expect(isLocationOnPath(position, [a, b], { geodesic, tolerance: 1e-5 })).toBe(true);
      }),
      SEEDED,
    );
  });

  test('the index finds what trying each edge does', () => {
    fc.assert(
      fc.property(anyStar(3e6), anyPosition, ({ ring }, point) => {
        const distances = ring.map(
          (vertex, index) =>
            nearestPointOnPath(point, [vertex, ring[(index + 1) % ring.length]], { geodesic }).distance,
        );
        expect(indexRing(ring, { geodesic }).nearestPoint(point).distance).toBe(Math.min(...distances));
        expect(indexPath(ring, { geodesic }).nearestPoint(point).distance).toBe(
          Math.min(...distances.slice(0, -1)),
        );
      }),
      { ...SEEDED, numRuns: 60 },
    );
  });

  test('a point of an edge is located on that edge', () => {
    fc.assert(
      fc.property(anyStar(1e6), fc.nat(10), between(0.01, 0.99), ({ ring }, edge, fraction) => {
        expect(locationIndexOnPath(pointAt(ring[edge], ring[edge + 1], fraction), ring, { geodesic })).toBe(
          edge,
        );
      }),
      SEEDED,
    );
  });
});

test('the tolerance is 0.1 m unless given', () => {
  const path = pathOf(0, 0, 0, 1);
  const beside = (metres) => offsetBy(at(0, 0.5), metres, 0);
  expect([isLocationOnPath(beside(0.099), path), isLocationOnPath(beside(0.101), path)]).toEqual([
    true,
    false,
  ]);
  expect(isLocationOnPath(beside(9), path, { tolerance: 10 })).toBe(true);
  expect(isLocationOnPath(path[1], path, { tolerance: 0 })).toBe(true);
  expect(() => isLocationOnPath(path[0], path, { tolerance: -1 })).toThrow('tolerance is -1');
});

test('only a ring has a closing edge, and a shared vertex belongs to the earlier edge', () => {
  const ring = box(0, 0, 1, 1);
  expect([isLocationOnEdge(at(0.5, 0), ring), isLocationOnPath(at(0.5, 0), ring)]).toEqual([true, false]);
  expect(locationIndexOnPath(ring[2], ring)).toBe(1);
});

test('an empty path has no nearest point, and a lone vertex is its own', () => {
  expect(nearestPointOnPath(at(0, 0), [])).toBeNull();
  expect(nearestPointOnPath(at(0, 0), [at(1, 1)])).toMatchObject({ position: at(1, 1), index: 0 });
});

test('distanceToLine measures to the side or to the nearer end', () => {
  expect(distanceToLine(at(30, 5), at(0, 0), at(0, 10), 6)).toBeCloseTo(Math.PI, 12);
  expect(distanceToLine(at(0, -178), at(0, 0), at(0, 10), 180 / Math.PI)).toBeCloseTo(172, 10);
});

test('a point that is not two numbers is refused', () => {
  expect(() => nearestPointOnPath(at(NaN, 0), box(0, 0, 1, 1))).toThrow('The point needs');
  expect(() => isLocationOnPath([0, 0], box(0, 0, 1, 1))).toThrow('The point needs');
});
