import { describe, expect, test } from 'vitest';
import { distanceToLine } from '../geometry/nearest.js';
import { shapeArea } from '../shapes/measures.js';
import { union } from './combine.js';
import {
  box,
  boxRing,
  expectValid,
  geodesic,
  path,
  polygon,
  ringSizes,
  totalArea,
} from './samples.test.support.js';
import { split } from './split.js';

describe('a surface', () => {
  const field = box(0, 0, 3, 2);
  const across = path([1, -1], [1, 3]);

  test('gives its pieces, largest first', () => {
    expect(split(field, across)).toEqual([
      polygon(path([3, 0], [3, 2], [1, 2], [1, 0])),
      polygon(path([0, 0], [1, 0], [1, 2], [0, 2])),
    ]);
  });

  test('gives every piece its details, and only the first its id', () => {
    const details = { type: 'field', style: { fillColor: 'red' }, properties: { name: 'North' } };
    const [first, second] = split({ ...field, id: 7, ...details }, across);
    expect(first).toMatchObject({ id: 7, ...details });
    expect(second).toMatchObject(details);
    expect(second).not.toHaveProperty('id');
  });

  test.each([
    ['misses', path([5, -1], [5, 3])],
    ['ends inside', path([1, -1], [1, 1])],
    ['lies inside', path([1, 1], [2, 1])],
    ['runs along the border', path([-1, 0], [4, 0])],
    ['touches the border', path([0, -1], [1, 0], [2, -1])],
    ['has no length', path([1, 1], [1, 1])],
  ])('stays whole when the line %s', (_, line) => {
    expect(split(field, line)).toEqual([field]);
  });

  test('stays a circle when the line misses', () => {
    const circle = { kind: 'circle', center: { lat: 50, lng: 50 }, radius: 100 };
    expect(split(circle, across)).toEqual([circle]);
  });

  test('is divided by a line from border to border, or from corner to corner', () => {
    expect(split(field, path([1, 0], [1, 2]))).toEqual(split(field, across));
    expect(split(field, path([0, 0], [3, 2])).map(ringSizes)).toEqual([[[3]], [[3]]]);
  });

  test('gives a piece for each pass of a zigzag, and no vertex for its loose end', () => {
    const pieces = split(field, path([1, -1], [1, 3], [2, 3], [2, -1], [2.5, -1], [2.5, 1]));
    expect(pieces.map(ringSizes)).toEqual([[[4]], [[4]], [[4]]]);
  });

  test('gives up the inside of a loop, and keeps a hole there', () => {
    const pieces = split(field, path([-1, 1], [2, 1], [2, 1.5], [1, 1.5], [1, 0.5]));
    expect(pieces.map(ringSizes)).toEqual([[[4, 4]], [[4]]]);
    expect(totalArea(pieces) / shapeArea(field)).toBeCloseTo(1, 9);
  });

  test('keeps each hole in its piece, and opens one that the line crosses', () => {
    const holed = polygon(boxRing(0, 0, 3, 2), boxRing(0.8, 0.5, 1.2, 1), boxRing(2, 0.5, 2.5, 1));
    expect(split(holed, across).map(ringSizes)).toEqual([[[8, 4]], [[8]]]);
    expect(split(holed, path([1, -1], [1, 0.7]))).toEqual([holed]);
  });

  test('leaves each island with the nearest piece', () => {
    const islands = [box(-2, 0, -1, 1), box(4, 0, 5, 1), box(6, 0, 7, 1)];
    const country = { kind: 'polygon', parts: [field, ...islands].flatMap(({ parts }) => parts) };
    const westernCorners = split(country, across).map(({ parts }) =>
      parts.slice(0, 3).map(([ring]) => ring[0].lng),
    );
    expect(westernCorners).toEqual([
      [3, 4, 6],
      [0, -2],
    ]);
    expect(split(country, path([3.5, -1], [3.5, 3]))).toEqual([country]);
  });

  test('is cut along a great circle if it is geodesic', () => {
    const line = path([-40, 45], [40, 45]);
    const pieces = split(geodesic(box(-20, 30, 20, 60)), line);
    expect(pieces.map(ringSizes)).toEqual([[[4]], [[4]]]);
    expect(distanceToLine(pieces[0].parts[0][0][2], ...line)).toBeLessThan(1e-6);
    expect(ringSizes(union(pieces)[0])).toEqual([[6]]);
    expectValid(pieces);
  });

  test('takes a line of LatLngs', () => {
    const latLngs = across.map(({ lat, lng }) => ({ lat: () => lat, lng: () => lng }));
    expect(split(field, latLngs)).toEqual(split(field, across));
  });
});

describe('a polyline', () => {
  const road = { kind: 'polyline', id: 'road', path: path([0, 0, 0], [4, 0, 400], [4, 2, 400], [0, 2, 0]) };
  const pathsAfter = (shape, line) => split(shape, line).map((piece) => piece.path);

  test('gives its stretches in order, with altitudes at the cuts', () => {
    expect(split(road, path([1, -1], [1, 3]))).toEqual([
      { kind: 'polyline', id: 'road', path: path([0, 0, 0], [1, 0, 100]) },
      { kind: 'polyline', path: path([1, 0, 100], [4, 0, 400], [4, 2, 400], [1, 2, 100]) },
      { kind: 'polyline', path: path([1, 2, 100], [0, 2, 0]) },
    ]);
  });

  test('is cut at its own vertex when the line passes through one', () => {
    expect(pathsAfter(road, path([3, 1], [4, 0], [5, -1]))).toEqual([
      road.path.slice(0, 2),
      road.path.slice(1),
    ]);
  });

  test('is cut where the line ends on it', () => {
    expect(pathsAfter(road, path([1, -1], [1, 0]))[0]).toEqual(path([0, 0, 0], [1, 0, 100]));
  });

  test('is cut only where a line that runs along it joins and leaves', () => {
    const paths = pathsAfter(road, path([1, 0], [2, 0], [4, 0], [4, 1]));
    expect(paths.map((stretch) => stretch.length)).toEqual([2, 3, 3]);
  });

  test('stays whole when the line misses it or meets only its ends', () => {
    expect(split(road, path([9, 0], [9, 1]))).toEqual([road]);
    expect(split(road, path([0, -1], [0, 3]))).toEqual([road]);
  });

  test('keeps repeated vertices, and is not cut where it crosses itself', () => {
    const loop = { kind: 'polyline', path: path([0, 0], [0, 0], [2, 2], [2, 0], [0, 2]) };
    expect(split(loop, path([9, 0], [9, 1]))).toEqual([loop]);
  });

  test('is cut on its great circle, across the antimeridian', () => {
    const flight = { kind: 'polyline', geodesic: true, path: path([140, 35], [-120, 35]) };
    const [[, cut], rest] = pathsAfter(flight, path([180, 0], [180, 70]));
    expect(distanceToLine(cut, ...flight.path)).toBeLessThan(0.01);
    expect(rest).toEqual([cut, flight.path[1]]);
  });
});

test('bad input is named', () => {
  const line = path([0, 0], [1, 1]);
  expect(() => split({ kind: 'point', position: line[0] }, line)).toThrow('shape is a point');
  expect(() => split(box(0, 0, 1, 1), [line[0]])).toThrow('line.length is 1');
  expect(() => split(box(0, 0, 1, 1), path([0, 0], [1, NaN]))).toThrow('line[1].lat is NaN');
  expect(() => split(box(0, 0, 1, 1), { kind: 'polyline', path: line })).toThrow('line is not an array');
});
