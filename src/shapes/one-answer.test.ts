// What editing measures and picks is what the public functions answer, on the whole globe.
import { expect, test } from 'vitest';
import { nestRings } from '../geometry/nesting.js';
import { computeOffset } from '../geometry/sphere.js';
import { box, country, polygon } from '../operations/samples.test.support.js';
import { checkShape } from './check.js';
import { draftArea, draftOf } from './edits/draft.js';
import { indexShape, shapeArea, shapeContains, surfaceContains } from './measures.js';
import { checkEdit } from './rules/rules.js';
import { extentAround } from './search/extent-around.js';
import { SpatialIndex } from './search/spatial-index.js';
import { shapeBounds } from './shape-bounds.js';

const parallel = (lat) => [0, 60, 120, -180, -120, -60].map((lng) => ({ lat, lng }));
const band = (south, north) => ({ kind: 'rectangle', bounds: { south, north, west: -180, east: 180 } });
const antarctica = checkShape(country('Antarctica'));
const reversed = { ...antarctica, parts: antarctica.parts.map((rings) => [...rings].reverse()) };

test.each([
  ['a band', band(0, 80), [10, 10], [-1, 10]],
  ['most of the globe', band(-85, 85), [0, 0], [86, 0]],
  [
    'a circle over the pole',
    { kind: 'circle', center: { lat: 70, lng: 0 }, radius: 4e6 },
    [78, 170],
    [70, 180],
  ],
  ['a cap', polygon(parallel(65)), [89, 5], [60, 5]],
  ['a band of two rings', polygon(parallel(-80), parallel(-65)), [-70, 5], [-85, 5]],
  ['Antarctica', antarctica, [-85, 30], [-60, 30]],
  ['Antarctica, coast first', reversed, [-85, 30], [-60, 30]],
])('%s has one area and one inside', (_, shape, ...points) => {
  const [inside, outside] = points.map(([lat, lng]) => ({ lat, lng }));
  expect(draftArea(draftOf(shape)) / shapeArea(shape)).toBeCloseTo(1, 9);
  const answers = (position) => [
    shapeContains(shape, position),
    surfaceContains(shape, position),
    indexShape(shape).contains(position),
    !checkEdit(draftOf({ kind: 'point', position }), 'draw', { within: shape }),
  ];
  expect([answers(inside), answers(outside)]).toEqual([Array(4).fill(true), Array(4).fill(false)]);
  const index = new SpatialIndex();
  index.set('it', shape);
  expect(index.ownersIn(extentAround(inside, 1e-6))).toEqual(['it']);
  expect(index.search(extentAround(inside, 1e-6))).not.toEqual([]);
});

test('rings round a pole measure the same in either order', () => {
  expect(shapeArea(antarctica) / 1e12).toBeCloseTo(12.28, 1);
  expect(shapeArea(reversed)).toBeCloseTo(shapeArea(antarctica), -3);
  expect(shapeBounds(reversed)).toEqual(shapeBounds(antarctica));
});

test('a hole in a ring round a pole is a hole', () => {
  const [[hole]] = box(10, -80, 20, -75).parts;
  expect(nestRings([hole, parallel(-65)], false)).toEqual([[1, 0]]);
  expect(checkEdit(draftOf(polygon(parallel(-65), hole)), 'draw', {})).toBeUndefined();
});

test('a boundary round the globe has no seam, and a circle admits its own rim', () => {
  expect(checkEdit(draftOf(box(170, 10, -175, 20)), 'draw', { within: band(0, 80) })).toBeUndefined();
  const within = { kind: 'circle', center: { lat: 50, lng: 8 }, radius: 20_000 };
  const triangle = (radius) =>
    draftOf(polygon([1, 121, 241].map((heading) => computeOffset(within.center, radius, heading))));
  expect([20_000, 20_000.1].map((radius) => checkEdit(triangle(radius), 'draw', { within })?.code)).toEqual([
    undefined,
    'outside',
  ]);
});

test('the public functions see what a caller writes to a shape', () => {
  const shape = box(0, 0, 1, 1);
  const point = { lat: 1.5, lng: 1.5 };
  expect(shapeContains(shape, point)).toBe(false);
  Object.assign(shape.parts[0][0][2], { lat: 3, lng: 3 });
  expect(shapeContains(shape, point)).toBe(true);
});
