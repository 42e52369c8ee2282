import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  anyHeading,
  anyStar,
  at,
  between,
  box,
  offsetBy,
  pathOf,
  SEEDED,
} from './arbitraries.test.support.js';
import { containsLocation } from './containment.js';
import { indexRing } from './path-index.js';
import { enclosedPole } from './rings.js';

describe.each([true, false])('with geodesic %s', (geodesic) => {
  const options = { geodesic };
  const bothWays = (point, ring) => {
    const answer = containsLocation(point, ring, options);
    expect(indexRing(ring, options).containsLocation(point)).toBe(answer);
    return answer;
  };

  test('a ring holds its middle and its vertices, and nothing beyond its reach', () => {
    fc.assert(
      fc.property(anyStar(2e5), anyHeading, between(0, 1), ({ center, ring }, heading, share) => {
        fc.pre(enclosedPole(ring, options) !== 'south');
        expect(bothWays(offsetBy(center, 5e4 * share, heading), ring)).toBe(true);
        expect(bothWays(offsetBy(center, 2.5e5 + 1e7 * share, heading), ring)).toBe(false);
        expect(bothWays(ring[5], ring)).toBe(true);
      }),
      SEEDED,
    );
  });

  test('a point on the meridian of a vertex is counted once', () => {
    const diamond = pathOf(-5, 180, 0, -175, 5, -180, 0, 175);
    const answers = pathOf(0, 180, 0, -180, 6, 180, -6, 180, 1, 175, 1, -175).map((point) =>
      bothWays(point, diamond),
    );
    expect(answers).toEqual([true, true, false, false, false, false]);
  });

  test('the South Pole is outside, even of a ring round it', () => {
    const ring = pathOf(-80, 0, -80, 120, -80, -120);
    expect([bothWays(at(-90, 0), ring), bothWays(at(0, 0), ring)]).toEqual([false, true]);
  });

  test.each([1, -1])('a wedge can have its tip at pole %d', (pole) => {
    const wedge = pathOf(90 * pole, -100, 60 * pole, 10, 60 * pole, 20);
    expect([15, 5, 25, -100].map((lng) => bothWays(at(80 * pole, lng), wedge))).toEqual([
      true,
      false,
      false,
      false,
    ]);
    expect(bothWays(at(90 * pole, 77), wedge)).toBe(true);
  });

  test('an empty ring holds nothing', () => {
    expect(bothWays(at(0, 0), [])).toBe(false);
  });
});

test('a great-circle edge bulges towards the pole and a rhumb edge does not', () => {
  expect(containsLocation(at(62, 40), box(0, 0, 60, 80))).toBe(false);
  expect(containsLocation(at(62, 40), box(0, 0, 60, 80), { geodesic: true })).toBe(true);
});
