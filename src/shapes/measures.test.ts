import { createRequire } from 'node:module';
import { feature } from 'topojson-client';
import { describe, expect, test } from 'vitest';
import { at, box, expectWithin, pathOf } from '../geometry/arbitraries.test.support.js';
import { cutPolygonAtAntimeridian } from '../geometry/cut-polygon.js';
import { groupRings } from '../geometry/group-rings.js';
import { hasGeodesicEdges, shapeParts } from './kinds/kinds.js';
import { indexShape, shapeArea, shapeContains, shapeLength } from './measures.js';
import { shapeBounds } from './shape-bounds.js';

const polygon = (...parts) => ({ kind: 'polygon', parts });
const rectangle = (south, west, north, east) => ({ kind: 'rectangle', bounds: { south, west, north, east } });

function contains(shape, points) {
  const answers = points.map((point) => shapeContains(shape, point));
  expect(points.map(indexShape(shape).contains)).toEqual(answers);
  return answers;
}

test.each([
  rectangle(10, 170, 20, -170),
  rectangle(10, -100, 20, 150),
  rectangle(60, -180, 70, 180),
  { kind: 'circle', center: at(60, 179), radius: 5e5 },
  { kind: 'circle', center: at(-88, 0), radius: 5e5 },
])('the outline of %j measures as the shape does', (shape) => {
  const outline = { ...polygon(...shapeParts(shape, 1)), geodesic: hasGeodesicEdges(shape) };
  expectWithin(shapeArea(outline) / shapeArea(shape), 1, 1e-5);
  expectWithin(shapeLength(outline) / shapeLength(shape), 1, 1e-5);
  for (const [side, degrees] of Object.entries(shapeBounds(shape)))
    expectWithin(shapeBounds(outline)[side], degrees, 1e-4);
  const points = pathOf(15, 179, 15, 0, 15, 160, 65, 10, 61, -179, -89, 100, -50, 0);
  expect(contains(outline, points)).toEqual(contains(shape, points));
});

test('an area measures its width by its height, however it is turned', () => {
  const area = { kind: 'area', center: at(60, 10), width: 200, height: 100, rotation: 90 };
  expectWithin(shapeArea(area), 20000, 1e-3);
  expectWithin(shapeLength(area), 600, 1e-3);
  expect(contains(area, pathOf(60.0008, 10, 60, 10.0016))).toEqual([true, false]);
});

test('a hole takes area away, adds to the perimeter, and keeps its vertices in the shape', () => {
  const [outer, hole] = [box(0, 0, 9, 9), box(3, 3, 6, 6)];
  const shape = polygon([outer, hole]);
  expectWithin(shapeArea(shape), shapeArea(rectangle(0, 0, 9, 9)) - shapeArea(rectangle(3, 3, 6, 6)), 1);
  expectWithin(shapeLength(shape), shapeLength(polygon([outer])) + shapeLength(polygon([hole])), 1e-6);
  expect(contains(shape, pathOf(1, 1, 4, 4, 3, 3, 10, 10))).toEqual([true, false, true, false]);
});

test('lines, points and empty polygons have no surface', () => {
  const line = { kind: 'polyline', path: box(0, 0, 1, 1) };
  for (const shape of [
    line,
    { kind: 'point', position: at(0.5, 0.5) },
    polygon(),
    polygon([]),
    polygon([[]]),
  ]) {
    expect([shapeArea(shape), shapeContains(shape, at(0.5, 0.5))]).toEqual([0, false]);
  }
  expectWithin(shapeLength(line), 3 * 111319, 20);
  expect(shapeBounds(polygon([]))).toBeNull();
});

describe('real countries', () => {
  const world = createRequire(import.meta.url)('world-atlas/countries-50m.json');
  function country(name) {
    const { geometry } = feature(
      world,
      world.objects.countries.geometries.find(({ properties }) => properties.name === name),
    );
    return polygon(
      ...geometry.coordinates.map((rings) =>
        rings.map((ring) => ring.slice(1).map(([lng, lat]) => at(lat, lng))),
      ),
    );
  }

  test('South Africa does not contain Lesotho, and its rings regroup', () => {
    const shape = country('South Africa');
    expect(contains(shape, pathOf(-26.2, 28, -29.5, 28.3))).toEqual([true, false]);
    expect(groupRings(shape.parts.flat())).toEqual(shape.parts);
  });

  test('Fiji is bounded the narrow way', () => {
    expect(shapeBounds(country('Fiji'))).toMatchObject({
      west: expect.closeTo(174.6, 0),
      east: expect.closeTo(-178.3, 0),
    });
  });

  test.each([
    ['Russia', at(67, -178)],
    ['Antarctica', at(-85, 100)],
  ])('%s is the same after a cut', (name, inland) => {
    const shape = polygon(...groupRings(country(name).parts.flat()));
    const cut = polygon(...shape.parts.flatMap((rings) => cutPolygonAtAntimeridian(rings)));
    expectWithin(shapeArea(cut) / shapeArea(shape), 1, 1e-9);
    for (const form of [shape, cut]) expect(contains(form, [inland, at(0, 0)])).toEqual([true, false]);
  });
});
