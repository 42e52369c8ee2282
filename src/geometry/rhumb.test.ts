import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyPosition, at, between, expectNear, expectWithin, SEEDED } from './arbitraries.test.support.js';
import { computeLength, pathLength } from './length.js';
import { interpolateLinear } from './linear.js';
import { interpolateMercator } from './mercator.js';
import { EARTH_RADIUS, RADIANS } from './position.js';
import { interpolateRhumb, rhumbDistance, rhumbHeading, rhumbOffset } from './rhumb.js';
import { fromWebMercator, mercatorDistance, toWebMercator } from './web-mercator.js';

const DEGREE = EARTH_RADIUS * RADIANS;

test('a rhumb offset undoes distance and heading', () => {
  fc.assert(
    fc.property(anyPosition, anyPosition, (from, to) => {
      expectNear(rhumbOffset(from, rhumbDistance(from, to), rhumbHeading(from, to)), to);
    }),
    SEEDED,
  );
});

test('a rhumb line that is nearly a parallel keeps its digits', () => {
  expectWithin(rhumbDistance(at(60, 170), at(60 + 1e-13, -170)), 10 * DEGREE, 1e-6);
});

test('a rhumb line to a pole is a meridian, and one past it comes down the other side', () => {
  expect(rhumbDistance(at(80, 100), at(90, 0))).toBeCloseTo(10 * DEGREE, 6);
  expectNear(interpolateRhumb(at(90, 0), at(80, 100), 0.5), at(85, 100));
  expectNear(rhumbOffset(at(80, 10), 15 * DEGREE, 0), at(85, -170));
});

test('interpolation by ground distance and by map distance follow the same line', () => {
  fc.assert(
    fc.property(anyPosition, anyPosition, between(0.1, 0.9), (from, to, fraction) => {
      const onGround = interpolateRhumb(from, to, fraction);
      expectWithin(rhumbDistance(from, onGround), rhumbDistance(from, to) * fraction, 1e-5);
      const share = mercatorDistance(from, onGround) / mercatorDistance(from, to);
      expectNear(interpolateMercator(from, to, share), onGround, 1e-5);
    }),
    SEEDED,
  );
});

test.each([
  ['rhumb', interpolateRhumb],
  ['linear', interpolateLinear],
])('a %s length is the limit of many short steps', (pathType, pointAt) => {
  const [from, to] = [at(-20, 150), at(75, -100)];
  const steps = Array.from({ length: 5001 }, (_, index) => pointAt(from, to, index / 5000));
  expectWithin(pathLength([from, to], { pathType }), computeLength(steps), 0.2);
});

test('an unknown path type is refused', () => {
  expect(() => pathLength([], { pathType: 'curvy' })).toThrow('curvy');
});

test('Web Mercator round-trips, and has the corner that EPSG:3857 defines', () => {
  fc.assert(
    fc.property(anyPosition, (position) => expectNear(fromWebMercator(toWebMercator(position)), position)),
    SEEDED,
  );
  const corner = fromWebMercator({ x: 20037508.342789244, y: 20037508.342789244 });
  expect(corner).toEqual({ lat: expect.closeTo(85.0511287798, 9), lng: 180 });
  expect(mercatorDistance(at(60, 179), at(60, -179))).toBeCloseTo(2 * DEGREE, 6);
});
