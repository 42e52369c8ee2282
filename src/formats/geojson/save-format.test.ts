import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readShapes, writeShapes } from '../../entries/formats.js';

const KEY = 'gmaps-shape-editor';
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const pairs = (text) => text.split(', ').map((pair) => pair.split(' ').map(Number));
const positions = (text) => pairs(text).map(([lng, lat]) => ({ lat, lng }));
const save = (...shapes) => JSON.parse(writeShapes(shapes, 'geojson'));
const load = (json) => readShapes(JSON.stringify(json));

const CENTER = { lat: 59.9, lng: 10.7 };
const CIRCLE = { kind: 'circle', id: 3, type: 'no-fly', locked: true, center: CENTER, radius: 500 };

test('a file saved in version 1 reads as the shapes it was made from', async () => {
  const { shapes, warnings } = await readShapes(fixture('version-1.geojson'));
  expect(shapes).toStrictEqual(JSON.parse(fixture('version-1.shapes.json')));
  expect(warnings).toEqual([]);
});

describe('what other tools see', () => {
  test('rings are closed and follow the right-hand rule', () => {
    const parts = [[positions('0 0, 0 9, 9 9, 9 0'), positions('1 1, 2 1, 2 2')]];
    expect(save({ kind: 'polygon', parts }).features[0].geometry).toEqual({
      type: 'Polygon',
      coordinates: [pairs('0 0, 9 0, 9 9, 0 9, 0 0'), pairs('1 1, 2 2, 2 1, 1 1')],
    });
  });

  test('a line and a rectangle are cut at the antimeridian', () => {
    const [line, rectangle] = save(
      { kind: 'polyline', path: positions('170 5, -170 5') },
      { kind: 'rectangle', bounds: { north: 1, south: 0, west: 179, east: -179 } },
    ).features;
    expect(line.geometry.coordinates).toEqual([pairs('170 5, 180 5'), pairs('-180 5, -170 5')]);
    expect(rectangle.geometry.type).toBe('MultiPolygon');
    expect(rectangle.geometry.coordinates).toHaveLength(2);
  });

  test('a long geodesic edge follows its great circle', () => {
    const { geometry } = save({ kind: 'polyline', geodesic: true, path: positions('-60 45, 60 45') })
      .features[0];
    expect(Math.max(...geometry.coordinates.map(([, lat]) => lat))).toBeCloseTo(63.43, 1);
  });

  test('a style is shown as simplestyle', () => {
    const { properties } = save({ ...CIRCLE, style: { strokeColor: 'red', fillOpacity: 0.5 } }).features[0];
    expect(properties).toMatchObject({ stroke: '#ff0000', 'fill-opacity': 0.5 });
  });
});

describe('reading back', () => {
  test('an area turned by 30° is still that area', async () => {
    const area = { kind: 'area', center: CENTER, width: 200, height: 100, rotation: 30 };
    const saved = save(area);
    expect(saved.features[0].geometry.coordinates[0]).toHaveLength(5);
    expect((await load(saved)).shapes).toStrictEqual([area]);
  });

  test('two islands, one with a lake, keep every digit', async () => {
    const coordinates = [
      [
        pairs('0.123456789012345 0, 9 0, 9 9.000000000000002, 0.123456789012345 0'),
        pairs('7 1, 8 2, 8 1, 7 1'),
      ],
      [pairs('20 0, 21 0, 21 1, 20 0')],
    ];
    const { shapes } = await load({ type: 'MultiPolygon', coordinates });
    expect(save(...shapes).features.map(({ geometry }) => geometry)).toEqual([
      { type: 'MultiPolygon', coordinates },
    ]);
  });

  const lines = { type: 'MultiLineString', coordinates: [pairs('0 0, 1 1'), pairs('2 2, 3 3')] };
  const points = { type: 'MultiPoint', coordinates: pairs('0 0, 1 1') };
  const mixed = {
    type: 'GeometryCollection',
    geometries: [
      { type: 'Point', coordinates: [0, 0] },
      { type: 'Polygon', coordinates: [pairs('0 0, 1 0, 1 1, 0 0')] },
    ],
  };

  test.each([lines, points, mixed])('a $type goes out as the one feature it was', async (geometry) => {
    const feature = { type: 'Feature', id: 'a', properties: { name: 'A' }, geometry };
    const { shapes } = await load([feature, { ...feature, id: 'b' }]);
    expect(shapes).toHaveLength(4);
    expect(save(...shapes).features).toMatchObject([feature, { ...feature, id: 'b' }]);
  });

  test('a member of a group that was given other properties becomes its own feature', async () => {
    const [first, second] = (await load(lines)).shapes;
    expect(save(first, { ...second, properties: { name: 'B' } }).features).toHaveLength(2);
  });

  test('properties named like a style or the reserved key stay properties', async () => {
    const shape = { ...CIRCLE, style: { fillColor: 'blue' }, properties: { fill: 'red', [KEY]: 1 } };
    expect((await load(save(shape))).shapes).toStrictEqual([shape]);
  });
});

describe('after another tool has had the file', () => {
  test('a moved vertex wins over the saved circle, with a warning', async () => {
    const saved = save({ ...CIRCLE, sector: { from: 0, to: 90 } });
    saved.features[0].geometry.coordinates[0][1] = [10.6, 60];
    const { shapes, warnings } = await load(saved);
    expect(shapes).toMatchObject([{ kind: 'polygon', id: 3, type: 'no-fly', locked: true }]);
    expect(shapes[0]).not.toHaveProperty('radius');
    expect(shapes[0]).not.toHaveProperty('sector');
    expect(shapes[0].parts[0][0][1]).toEqual({ lat: 60, lng: 10.6 });
    expect(warnings).toMatchObject([{ code: 'geometry-changed', place: 'features[0]' }]);
  });

  test('rounding to seven decimals, and flattening the record to text, leave the circle a circle', async () => {
    const saved = save(CIRCLE);
    const { geometry, properties } = saved.features[0];
    geometry.coordinates[0] = geometry.coordinates[0].map((pair) => pair.map((value) => +value.toFixed(7)));
    properties[KEY] = JSON.stringify(properties[KEY]);
    expect(await load(saved)).toMatchObject({ shapes: [CIRCLE], warnings: [] });
  });

  test('a changed colour and a new property are taken up', async () => {
    const saved = save({ ...CIRCLE, style: { strokeColor: 'red', fillColor: 'blue' } });
    Object.assign(saved.features[0].properties, { fill: '#00ff00', owner: 'Kim' });
    expect((await load(saved)).shapes).toStrictEqual([
      { ...CIRCLE, style: { strokeColor: 'red', fillColor: '#00ff00' }, properties: { owner: 'Kim' } },
    ]);
  });

  test.each([
    [{ version: 2 }, /newer release/],
    [{ shapes: 'none' }, /damaged/],
    [{ shapes: [{ shape: { ...CIRCLE, radius: -1 } }] }, /radius/],
  ])('a record changed by %j is kept as data beside the plain geometry', async (change, message) => {
    const saved = save(CIRCLE);
    const record = Object.assign(saved.features[0].properties[KEY], change);
    const { shapes, warnings } = await load(saved);
    expect(shapes).toMatchObject([{ kind: 'polygon', properties: { [KEY]: record } }]);
    expect(warnings[0].message).toMatch(message);
  });
});
