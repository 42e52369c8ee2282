import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { crossesAntimeridian, cutPathAtAntimeridian, unwrapLongitudes } from './antimeridian.js';
import {
  anyPosition,
  anyStar,
  at,
  between,
  box,
  expectWithin,
  pathOf,
  SEEDED,
} from './arbitraries.test.support.js';
import { cutPolygonAtAntimeridian } from './cut-polygon.js';
import { pathLength } from './length.js';
import { latitudeAtMeridian } from './meridian.js';
import { toCoordinates } from './path.js';
import { interpolateRhumb } from './rhumb.js';
import { signedRingArea } from './ring-area.js';
import { interpolate } from './sphere.js';
import { circleRing } from './circle.js';

const areaOf = (ring, geodesic) => signedRingArea(toCoordinates(ring), geodesic);
const hasJump = (path) =>
  path.some(
    (vertex, index) =>
      index > 0 && Math.abs(vertex.lat) < 90 && Math.abs(vertex.lng - path[index - 1].lng) > 180,
  );
const asSet = (ring) => new Set(ring.map(({ lat, lng }) => [lat, lng].join()));

test('longitudes unwrap', () => {
  expect(unwrapLongitudes(pathOf(0, 179, 0, -179, 0, -60, 0, 170)).map(({ lng }) => lng)).toEqual([
    179, 181, 300, 170,
  ]);
});

test('touching the antimeridian is not crossing it', () => {
  expect(crossesAntimeridian(pathOf(0, 170, 0, -180, 5, 170))).toBe(false);
  expect(crossesAntimeridian(pathOf(0, 170, 0, 180, 5, -170))).toBe(true);
  const cap = pathOf(80, 180, 80, -60, 80, 60);
  expect([crossesAntimeridian(cap), crossesAntimeridian(cap, { closed: true })]).toEqual([false, true]);
});

describe.each([
  [true, interpolate],
  [false, interpolateRhumb],
])('with geodesic %s', (geodesic, pointAt) => {
  test('an edge meets the meridian of each of its points there', () => {
    fc.assert(
      fc.property(anyPosition, anyPosition, between(0.01, 0.99), (a, b, fraction) => {
        const { lat, lng } = pointAt(a, b, fraction);
        expectWithin(latitudeAtMeridian(a, b, lng, { geodesic }), lat, 1e-6);
        expect(latitudeAtMeridian(a, b, lng + 180, { geodesic })).toBeNull();
      }),
      SEEDED,
    );
  });

  test('a cut line keeps its length and has no jump', () => {
    const options = { pathType: geodesic ? 'great-circle' : 'rhumb' };
    fc.assert(
      fc.property(fc.array(anyPosition), (path) => {
        const pieces = cutPathAtAntimeridian(path, { geodesic });
        expect(pieces.some(hasJump)).toBe(false);
        expectWithin(
          pieces.reduce((sum, piece) => sum + pathLength(piece, options), 0),
          pathLength(path, options),
          1e-4,
        );
      }),
      SEEDED,
    );
  });

  test('a cut polygon keeps its area, whether its hole is cut or a pole is enclosed', () => {
    fc.assert(
      fc.property(anyStar(4e6), fc.boolean(), ({ center, ring }, isReversed) => {
        const hole = circleRing(center, 5e5, 2e4);
        const parts = cutPolygonAtAntimeridian([isReversed ? ring.toReversed() : ring, hole], { geodesic });
        const sizes = parts.flatMap((rings) =>
          rings.map((piece, index) => Math.abs(areaOf(piece, geodesic)) * (index ? -1 : 1)),
        );
        expectWithin(
          sizes.reduce((a, b) => a + b),
          areaOf(ring, geodesic) - areaOf(hole, geodesic),
          10,
        );
        expect(parts.flat().some((piece) => hasJump([...piece, piece[0]]))).toBe(false);
      }),
      SEEDED,
    );
  });
});

test('a line is cut with its altitude, and leaves no stub at a vertex on the antimeridian', () => {
  const pieces = cutPathAtAntimeridian([
    { ...at(0, 179), altitude: 0 },
    { ...at(0, -177), altitude: 8 },
  ]);
  expect([pieces[0][1], pieces[1][0]]).toEqual([
    { ...at(0, 180), altitude: 2 },
    { ...at(0, -180), altitude: 2 },
  ]);
  expect(cutPathAtAntimeridian(pathOf(0, 180, 1, 180, 1, -170))).toEqual([pathOf(0, -180, 1, -180, 1, -170)]);
  expect(cutPathAtAntimeridian(pathOf(0, 170, 0, -180, 0, 190))).toEqual([
    pathOf(0, 170, 0, 180),
    pathOf(0, -180, 0, -170),
  ]);
});

describe('cutPolygonAtAntimeridian', () => {
  const cut = (...rings) => new Set(cutPolygonAtAntimeridian(rings).map((part) => part.map(asSet)));
  const parts = (...list) => new Set(list.map((part) => part.map(asSet)));

  test('gives each whole hole to the piece that it lies in', () => {
    const [west, east] = [box(1, 172, 2, 173), box(1, -173, 2, -172)];
    expect(cut(box(0, 170, 9, -170), west, east)).toEqual(
      parts([box(0, 170, 9, 180), west], [box(0, -180, 9, -170), east]),
    );
  });

  test.each([80, -80])('closes a ring at latitude %d over its pole', (lat) => {
    const ring = pathOf(lat, -120, lat, 0, lat, 120);
    expect(cut(ring)).toEqual(parts([[...ring, ...box(lat, -180, Math.sign(lat) * 90, 180)]]));
  });

  test('keeps a wedge with its tip at a pole between its meridians', () => {
    expect(cut(pathOf(90, 0, 60, 170, 60, -170))).toEqual(
      parts([box(60, 170, 90, 180)], [box(60, -180, 90, -170)]),
    );
  });

  test('separates pieces that a notch touching the antimeridian leaves joined at a point', () => {
    expect(cut(pathOf(0, 170, 0, -170, 8, -170, 8, 170, 4, 180)).size).toBe(3);
  });

  test('only mends the sign of a ring that touches, and leaves others alone', () => {
    expect(cut(box(0, 170, 9, -180))).toEqual(parts([box(0, 170, 9, 180)]));
    const clockwise = box(0, 0, 1, 1).reverse();
    expect(cutPolygonAtAntimeridian([clockwise])).toEqual([[clockwise]]);
  });
});
