import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  headingBetweenVertices,
  pointAtDistance,
  pointsAtInterval,
  splitIntoSpans,
  traversePath,
  vertexIndexAtDistance,
} from './along.js';
import {
  anyStar,
  at,
  between,
  expectNear,
  expectWithin,
  pathOf,
  SEEDED,
} from './arbitraries.test.support.js';
import { computeLength, pathLength } from './length.js';

/** On this sphere a degree is one unit long. */
const DEGREES = { radius: 180 / Math.PI };
const CORNER = pathOf(0, 0, 0, 4, 0, 4, 3, 4);
const rounded = (path) => path.flatMap(({ lat, lng }) => [+lat.toFixed(9), +lng.toFixed(9)]);

test('a distance picks a point, and nothing beyond the ends', () => {
  expectNear(pointAtDistance(CORNER, 5, DEGREES), at(1, 4));
  expect(pointAtDistance(CORNER, computeLength(CORNER))).toEqual(at(3, 4));
  expect([
    pointAtDistance(CORNER, -1),
    pointAtDistance(CORNER, 7.1, DEGREES),
    pointAtDistance([], 0),
  ]).toEqual([null, null, null]);
  expect([0, 1, 4, 4.1, 8].map((distance) => vertexIndexAtDistance(CORNER, distance, DEGREES))).toEqual([
    0, 1, 1, 3, -1,
  ]);
});

test('a fraction picks a point, with its altitude', () => {
  expectNear(traversePath(CORNER, 2 / 7), at(0, 2));
  expect([traversePath(CORNER, -1), traversePath(CORNER, 2)]).toEqual([at(0, 0), at(3, 4)]);
  expect(
    traversePath(
      [
        { ...at(0, 0), altitude: 0 },
        { ...at(0, 1), altitude: 8 },
      ],
      0.25,
    ).altitude,
  ).toBeCloseTo(2);
});

test('points come at every interval from the offset, the end included', () => {
  expect(rounded(pointsAtInterval(CORNER, 3, { ...DEGREES, offset: 1 }))).toEqual([0, 1, 0, 4, 3, 4]);
});

test('headings are between vertices', () => {
  expect([headingBetweenVertices(CORNER, 0), headingBetweenVertices(CORNER, 3, 1)]).toEqual([90, -180]);
});

describe('spans', () => {
  test('repeat the pattern from the offset, and keep the vertices between', () => {
    const spans = splitIntoSpans(CORNER, [2, 1], { ...DEGREES, offset: 0.5 });
    expect(spans.map(({ patternIndex, path }) => [patternIndex, ...rounded(path)])).toEqual([
      [0, 0, 0, 0, 1.5],
      [1, 0, 1.5, 0, 2.5],
      [0, 0, 2.5, 0, 4, 0, 4, 0.5, 4],
      [1, 0.5, 4, 1.5, 4],
      [0, 1.5, 4, 3, 4],
    ]);
  });

  test.each(['great-circle', 'rhumb', 'linear'])('have their lengths along %s edges', (pathType) => {
    fc.assert(
      fc.property(anyStar(1e5), between(-1e6, 1e6), ({ ring }, offset) => {
        const lengths = [9e4, 2e4];
        const spans = splitIntoSpans(ring, lengths, { pathType, offset });
        const measured = spans.map(({ path }) => pathLength(path, { pathType }));
        expectWithin(
          measured.reduce((a, b) => a + b),
          pathLength(ring, { pathType }),
          1e-2,
        );
        for (let index = 1; index < spans.length - 1; index++)
          expectWithin(measured[index], lengths[spans[index].patternIndex], 1e-2);
      }),
      { ...SEEDED, numRuns: 30 },
    );
  });
});

test('bad arguments are named', () => {
  expect(() => pointsAtInterval(CORNER, 0)).toThrow('interval is 0');
  expect(() => pointsAtInterval(CORNER, 1e-6)).toThrow('pieces');
  expect(() => splitIntoSpans(CORNER, [0, 0])).toThrow('lengths are [0,0]');
  expect(() => headingBetweenVertices(CORNER, 3)).toThrow('no vertex 4');
  expect(() => traversePath([], 0)).toThrow('empty');
});
