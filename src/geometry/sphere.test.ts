import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  anyHeading,
  anyPosition,
  at,
  between,
  expectNear,
  expectWithin,
  metresApart,
  offsetBy,
  SEEDED,
  SPHERE,
} from './arbitraries.test.support.js';
import { circleRing } from './circle.js';
import { ellipsoidalArea, ellipsoidalDistance, ellipsoidalHeading } from './ellipsoid.js';
import { movePath, rotatePath } from './move-path.js';
import { EARTH_RADIUS, RADIANS, wrapDegrees } from './position.js';
import { rotationAbout } from './rotation.js';
import {
  computeAngleBetween,
  computeDistanceBetween,
  computeHeading,
  computeOffset,
  computeOffsetOrigin,
  interpolate,
} from './sphere.js';
import { cosDegrees, sinDegrees } from './trigonometry.js';

const HALF_WAY = Math.PI * EARTH_RADIUS;
/** From a centimetre up, and from a centimetre short of the antipode down. */
const anyDistance = fc
  .tuple(between(-2, 7), fc.boolean())
  .map(([power, isFar]) => (isFar ? HALF_WAY - 10 ** power : 10 ** power));

describe('on the sphere', () => {
  test('distance, heading and offset agree with geographiclib from centimetres to near-antipodes', () => {
    fc.assert(
      fc.property(anyPosition, anyDistance, anyHeading, (from, metres, heading) => {
        const to = offsetBy(from, metres, heading);
        expectWithin(computeDistanceBetween(from, to), metres, 3e-8);
        expectNear(computeOffset(from, metres, heading), to, 3e-8);
        const turn = wrapDegrees(
          computeHeading(from, to) - SPHERE.Inverse(from.lat, from.lng, to.lat, to.lng).azi1,
        );
        expectWithin(turn * RADIANS * Math.min(metres, HALF_WAY - metres), 0, 3e-8);
      }),
      SEEDED,
    );
  });

  test('an origin leads back to the destination', () => {
    fc.assert(
      fc.property(anyPosition, between(0, 2 * HALF_WAY), anyHeading, (from, metres, heading) => {
        const to = computeOffset(from, metres, heading);
        expectNear(computeOffset(computeOffsetOrigin(to, metres, heading), metres, heading), to);
      }),
      SEEDED,
    );
  });

  test('there is no origin when the destination cannot be reached', () => {
    expect(computeOffsetOrigin(at(80, 0), HALF_WAY / 4, 90)).toBeNull();
    expect(computeOffsetOrigin(at(80, 0), HALF_WAY / 4, 180)).toBeNull();
  });

  test('interpolation divides the distance', () => {
    fc.assert(
      fc.property(anyPosition, anyPosition, between(0, 1), (from, to, fraction) => {
        const point = interpolate(from, to, fraction);
        expectWithin(metresApart(from, point), metresApart(from, to) * fraction, 1e-7);
        expectWithin(metresApart(point, to), metresApart(from, to) * (1 - fraction), 1e-7);
        expect([interpolate(from, to, 0), interpolate(from, to, 1)]).toEqual([from, to]);
      }),
      SEEDED,
    );
  });

  test('half way to the antipode is a quarter of the way round', () => {
    expect(computeAngleBetween(at(30, 20), interpolate(at(30, 20), at(-30, -160), 0.5))).toBeCloseTo(90, 10);
  });

  test('due south is -180, and a LatLng and a radius are accepted', () => {
    expect(computeHeading(at(10, 5), at(0, 5))).toBe(-180);
    expect(computeDistanceBetween({ lat: () => 0, lng: () => 0 }, at(0, 90), 2)).toBeCloseTo(Math.PI, 14);
  });

  test('the tabled sine and cosine match the built-in ones', () => {
    for (let degrees = -400; degrees <= 400; degrees += 0.371) {
      expectWithin(sinDegrees(degrees), Math.sin(degrees * RADIANS), 1e-15);
      expectWithin(cosDegrees(degrees), Math.cos(degrees * RADIANS), 1e-15);
    }
  });
});

describe('rigid motion', () => {
  test('keeps distances from a centimetre up, and carries north and altitude along', () => {
    fc.assert(
      fc.property(anyPosition, anyPosition, between(-2, 7), anyHeading, (from, to, power, heading) => {
        const point = { ...offsetBy(from, 10 ** power, heading), altitude: 7 };
        const [moved] = movePath([point], from, to);
        const [turned] = rotatePath([point], from, 30);
        expectNear(moved, offsetBy(to, 10 ** power, heading), 2e-8);
        expectNear(turned, offsetBy(from, 10 ** power, heading + 30), 2e-8);
        expectNear(rotationAbout(from, 30)(point), turned, 2e-8);
        expect([moved, turned, rotationAbout(from, 30)(point)].map(({ altitude }) => altitude)).toEqual([
          7, 7, 7,
        ]);
      }),
      SEEDED,
    );
  });
});

describe('circleRing', () => {
  test('lies on the circle and strays no more than the tolerance', () => {
    fc.assert(
      fc.property(anyPosition, between(1, 5e6), (center, radius) => {
        const ring = circleRing(center, radius, radius / 100);
        expectWithin(metresApart(center, ring[3]), radius, 1e-6);
        expectWithin(metresApart(center, interpolate(ring[0], ring[1], 0.5)), radius, radius / 100);
      }),
      SEEDED,
    );
  });

  test('refuses a bad radius or tolerance', () => {
    expect(() => circleRing(at(0, 0), -1)).toThrow('radius is -1');
    expect(() => circleRing(at(0, 0), 1, 0)).toThrow('tolerance is 0');
  });
});

test('WGS84 has its defined equator, meridian and surface', () => {
  expect(ellipsoidalDistance(at(0, 0), at(0, 90))).toBeCloseTo(HALF_WAY / 2, 6);
  expect(ellipsoidalDistance(at(0, 0), at(90, 0))).toBeCloseTo(10001965.729, 3);
  expect(ellipsoidalHeading(at(10, 0), at(0, 0))).toBe(-180);
  expectWithin(ellipsoidalArea([at(0, 0), at(90, 0), at(0, 90)]) * 8, 510065621724088, 1);
});
