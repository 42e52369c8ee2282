import { expect, test } from 'vitest';
import { at, box, pathOf } from './arbitraries.test.support.js';
import { computeArea } from './area.js';
import { computeBounds } from './bounds.js';
import { containsLocation } from './containment.js';
import { computeLength } from './length.js';
import { nearestPointOnPath } from './nearest.js';
import { PackedPath, PackedPaths } from './packed-path.js';
import { encodePath } from './polyline-codec.js';
import { findSelfCrossings } from './self-crossings.js';
import { simplify } from './simplify.js';

const unpack = (paths) => Array.from(paths, (path) => [...path]);

test('every form of path gives the same answers', () => {
  const ring = pathOf(0, 0, 0, 4, 3, 0, 3, 5, 3.0001, 6);
  const latLngs = ring.map(({ lat, lng }) => ({ lat: () => lat, lng: () => lng }));
  const answers = (path) => [
    computeArea(path),
    computeLength(path),
    computeBounds(path),
    encodePath(path),
    simplify(path, 5000),
    containsLocation(at(0.5, 2), path),
    nearestPointOnPath(at(1, 1), path),
    findSelfCrossings(path, { closed: true }),
  ];
  for (const form of [
    latLngs,
    { getArray: () => latLngs },
    PackedPath.from(ring),
    PackedPath.from(ring, 3),
  ]) {
    expect(answers(form)).toEqual(answers(ring));
  }
});

test('paths survive growth, and iterate both ways', () => {
  const lists = Array.from({ length: 40 }, (_, count) =>
    Array.from({ length: count }, (_, index) => at(count, index)),
  );
  const paths = new PackedPaths();
  expect(lists.map((list) => paths.append(list))).toEqual([...lists.keys()]);
  expect(unpack(paths)).toEqual(lists);
  expect(unpack(paths.reversed())).toEqual(lists.toReversed());
  expect([...paths.get(5).reversed()]).toEqual(lists[5].toReversed());
  expect(unpack(PackedPaths.wrap(paths.coordinates, paths.offsets))).toEqual(lists);
});

test('three numbers to a vertex keep an altitude, or the lack of one', () => {
  const path = [{ lat: 1, lng: 2, altitude: 0 }, at(3, 4)];
  const paths = new PackedPaths(3);
  paths.append(path);
  expect(unpack(paths)).toStrictEqual([path]);
});

test('views share memory, but appending to one does not overwrite what follows it', () => {
  const numbers = Float64Array.of(1, 2, 3, 4, 5, 6);
  const paths = PackedPaths.wrap(numbers, [0, 1, 2, 3]);
  const middle = paths.range(1, 2);
  numbers[2] = 30;
  expect(middle.get(0).get(0)).toEqual(at(30, 4));
  middle.append([at(7, 8)]);
  expect(unpack(middle)).toEqual([[at(30, 4)], [at(7, 8)]]);
  expect(unpack(paths.range(2))).toEqual([[at(5, 6)]]);
});

test('bad buffers and indices are named', () => {
  expect(() => new PackedPath(new Float64Array(3))).toThrow('3 numbers');
  expect(() => new PackedPaths(4)).toThrow('stride is 4');
  expect(() => PackedPaths.wrap(new Float64Array(4), [0, 3])).toThrow('Offset 1 is 3');
  expect(() => PackedPath.from(box(0, 0, 1, 1)).get(4)).toThrow('Index 4');
});
