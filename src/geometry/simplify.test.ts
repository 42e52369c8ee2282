import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyStar, at, between, pathOf, SEEDED } from './arbitraries.test.support.js';
import { distanceToLine } from './nearest.js';
import { isClosedPath } from './path.js';
import { simplify } from './simplify.js';

/** The textbook recursion. */
function reference(path, tolerance) {
  const distances = path.slice(1, -1).map((vertex) => distanceToLine(vertex, path[0], path.at(-1)));
  const most = Math.max(...distances);
  if (most <= tolerance) return [path[0], path.at(-1)];
  const split = distances.indexOf(most) + 1;
  return [
    ...reference(path.slice(0, split + 1), tolerance),
    ...reference(path.slice(split), tolerance).slice(1),
  ];
}

test.each([1, 1e3, 8e6])('keeps the vertices that Douglas–Peucker does, on paths of %d m', (size) => {
  fc.assert(
    fc.property(anyStar(size), between(0, 0.5), ({ ring }, share) => {
      expect(simplify(ring, size * share)).toEqual(reference(ring, size * share));
    }),
    { ...SEEDED, numRuns: 60 },
  );
});

test('passing over blocks of a long, winding path changes nothing', () => {
  const coil = Array.from({ length: 2000 }, (_, step) =>
    at(Math.sin(step / 37) + Math.sin(step / 3.1) / 20, step / 500 + Math.cos(step / 41)),
  );
  expect(simplify(coil, 3000)).toEqual(reference(coil, 3000));
});

test('a closed ring stays closed, and at least a triangle', () => {
  fc.assert(
    fc.property(anyStar(1000), ({ ring }) => {
      const simple = simplify([...ring, ring[0]], 1e6);
      expect([simple.length, isClosedPath(simple)]).toEqual([4, true]);
    }),
    SEEDED,
  );
});

test('a zigzag that splits one vertex at a time does not overflow the stack', () => {
  const zigzag = Array.from({ length: 12000 }, (_, index) =>
    at((index % 2 ? 1 : -1) * (1 + index / 1e4), index / 1e5),
  );
  expect(simplify(zigzag, 0.01)).toHaveLength(zigzag.length);
});

test('kept vertices are the very same objects, and short paths are whole', () => {
  const path = [{ lat: 0, lng: 0, altitude: 5 }, ...pathOf(0, 1, 0, 2)];
  expect(simplify(path, 1)[0]).toBe(path[0]);
  expect([0, 1, 2, 3].map((count) => simplify(path.slice(0, count), 1).length)).toEqual([0, 1, 2, 2]);
  expect(() => simplify(path, NaN)).toThrow('tolerance is NaN');
});
