import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findOuterRings } from './hole-tree.js';
import { findParents, measureRing } from './nesting.js';
import { wrapDegrees } from './position.js';

const SQUARE = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

/** Up to four rings within each other, which run counter-clockwise and clockwise in turn. */
const nest = (depth, place) =>
  Array.from({ length: depth }, (_item, level) => {
    const ring = SQUARE.map(([x, y]) => place(x * (0.45 - level / 10), y * (0.45 - level / 10)));
    return level % 2 ? ring.reverse() : ring;
  });

function expectSameParents(paths, geodesic = false) {
  const rings = paths.map((path) => measureRing(path, geodesic));
  const holes = rings.filter(({ signedArea }) => signedArea < 0);
  const outers = rings.filter(({ signedArea }) => signedArea >= 0);
  const [found, expected] = [findOuterRings, findParents].map((find) => {
    const parents = find(holes, outers, geodesic);
    return holes.map((hole) => outers.indexOf(parents.get(hole)));
  });
  expect(found).toEqual(expected);
}

test('agrees with findParents on rows and slanting strips, also over the antimeridian', () => {
  const layouts = fc.record({
    depths: fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 20 }),
    west: fc.constantFrom(0, 179.9),
    slant: fc.constantFrom(0, 30),
    isBackwards: fc.boolean(),
  });
  const property = fc.property(layouts, ({ depths, west, slant, isBackwards }) => {
    const rings = depths.flatMap((depth, index) =>
      nest(depth, (x, y) => ({ lat: y / 100, lng: wrapDegrees(west + (index + x + slant * y) / 100) })),
    );
    expectSameParents(isBackwards ? rings.reverse() : rings);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

// On a coarse grid, rings often touch, cross and repeat, and probes often lie on edges.
test.each([
  ['near the equator', (x, y) => ({ lat: y, lng: x })],
  ['with longitudes past 180', (x, y) => ({ lat: 50 + y, lng: 178 + x })],
  ['round the South Pole', (x, y) => ({ lat: 10 * y - 90, lng: 90 * x - 180 })],
])('agrees with findParents on any rings %s', (_name, place) => {
  const step = fc.integer({ min: 0, max: 4 });
  const vertex = fc.tuple(step, step).map(([x, y]) => place(x, y));
  const rings = fc.array(fc.array(vertex, { minLength: 3, maxLength: 6 }), { minLength: 20, maxLength: 30 });
  fc.assert(fc.property(rings, fc.boolean(), expectSameParents), { seed: 1, numRuns: 100 });
});
