import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  anyPosition,
  anyStar,
  at,
  between,
  box,
  expectNear,
  pathOf,
  SEEDED,
} from './arbitraries.test.support.js';
import { edgeMeeting } from './edge-meeting.js';
import { isLocationOnPath } from './nearest.js';
import { interpolateRhumb } from './rhumb.js';
import { findSelfCrossings } from './self-crossings.js';
import { computeOffset, interpolate } from './sphere.js';

describe.each([
  [true, interpolate],
  [false, interpolateRhumb],
])('with geodesic %s', (geodesic, pointAt) => {
  const edgesOf = (path, closed) => findSelfCrossings(path, { geodesic, closed }).map(({ edges }) => edges);

  test('a bow tie over the antimeridian crosses once', () => {
    const [crossing, ...others] = findSelfCrossings(pathOf(-1, 179, 1, -179, -1, -179, 1, 179), {
      geodesic,
      closed: true,
    });
    expect([crossing.edges, others]).toEqual([[0, 2], []]);
    expectNear(crossing.position, at(0, 180));
  });

  test('a simple ring has none, closed either way and with vertices repeated', () => {
    fc.assert(
      fc.property(anyStar(1000), ({ ring }) => {
        expect(edgesOf(ring, true)).toEqual([]);
        expect(edgesOf([...ring, ring[0]].flatMap((vertex) => [vertex, vertex]))).toEqual([]);
      }),
      SEEDED,
    );
  });

  test('a regular seven-pointed star has fourteen, wherever it lies', () => {
    fc.assert(
      fc.property(anyPosition, between(-1, 3), (center, power) => {
        const star = Array.from({ length: 7 }, (_, index) =>
          computeOffset(center, 10 ** power, (index * 3 * 360) / 7),
        );
        expect(edgesOf(star, true)).toHaveLength(14);
      }),
      SEEDED,
    );
  });

  test('the tree misses no pair, and each crossing lies on both its edges', () => {
    fc.assert(
      fc.property(fc.array(anyPosition, { minLength: 20, maxLength: 30 }), (path) => {
        const edge = (index) => path.slice(index, index + 2);
        const starts = [...path.keys()].slice(0, -1);
        const expected = starts.flatMap((first) =>
          starts
            .filter((second) => second > first && edgeMeeting(edge(first), edge(second), geodesic, false))
            .map((second) => [first, second]),
        );
        const crossings = findSelfCrossings(path, { geodesic });
        expect(crossings.map(({ edges }) => edges)).toEqual(expected);
        for (const { position, edges } of crossings) {
          expect(edges.every((index) => isLocationOnPath(position, edge(index), { geodesic }))).toBe(true);
        }
      }),
      { ...SEEDED, numRuns: 20 },
    );
  });

  test('a straight line of many vertices has none', () => {
    expect(
      edgesOf(Array.from({ length: 500 }, (_, step) => pointAt(at(10, 10), at(10.01, 10.02), step / 500))),
    ).toEqual([]);
  });

  test('meeting at a vertex, ending on an edge and doubling back each count once', () => {
    expect(edgesOf(pathOf(0, -1, 0, 0, 0, 1, 1, 0, 0, 0, -1, 0))).toEqual([[1, 4]]);
    expect(edgesOf(pathOf(0, 0, 0, 2, 1, 1, 0, 1))).toEqual([[0, 2]]);
    expect(edgesOf(pathOf(0, 0, 0, 2, 0, 1))).toEqual([[0, 1]]);
    expect(edgesOf(pathOf(0, 1, 0, 2, 0, 0))).toEqual([[0, 1]]);
  });

  test('edges keep their indices after a long halt', () => {
    const halt = Array(50_000).fill(at(1, 1));
    expect(edgesOf([at(-1, -1), ...halt, at(1, -1), at(-1, 1)])).toEqual([[0, 50_001]]);
  });

  test('short paths have none', () => {
    expect([[], [at(1, 1)], pathOf(1, 1, 2, 2), box(0, 0, 1, 1)].flatMap((path) => edgesOf(path))).toEqual(
      [],
    );
  });
});
