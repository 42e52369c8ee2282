import { describe, expect, test } from 'vitest';
import { fromGeoJSON, readShapes, toGeoJSON, writeShapes } from '../entries/formats.js';

const pairs = (text) => text.split(', ').map((pair) => pair.split(' ').map(Number));
const RING = pairs('10 59, 11 59, 11 60, 10 59');
const CLOCKWISE = RING.toReversed();
const POINT = { type: 'Point', coordinates: [10, 59] };
const polygon = (ring) => ({ type: 'Polygon', coordinates: [ring] });
const feature = (geometry, rest = {}) => ({ type: 'Feature', properties: { name: 'A' }, geometry, ...rest });
const collection = (...features) => ({ type: 'FeatureCollection', features });
/** As the editor hands shapes back: copied, and each with an id. */
const throughEditor = (shapes) =>
  JSON.parse(JSON.stringify(shapes)).map((shape, index) => ({ id: `shape-${index + 1}`, ...shape }));

const FEATURES = {
  'a one-part MultiPolygon': feature({ type: 'MultiPolygon', coordinates: [[RING]] }),
  'a MultiPoint of one': feature({ type: 'MultiPoint', coordinates: [[1, 2]] }),
  'a collection of points': feature({ type: 'GeometryCollection', geometries: [POINT, POINT] }),
  'nested collections': feature({
    type: 'GeometryCollection',
    geometries: [POINT, { type: 'GeometryCollection', geometries: [polygon(RING)] }],
  }),
  'a collection of one-part and foreign members': feature({
    type: 'GeometryCollection',
    geometries: [
      { type: 'MultiPolygon', coordinates: [[RING]] },
      { ...POINT, accuracy: 5 },
    ],
  }),
  'a ring closed twice': feature(polygon([...RING, RING[0]])),
  'a hole of two vertices': feature({ type: 'Polygon', coordinates: [RING, pairs('1 1, 2 2, 1 1')] }),
  'an altitude of null': feature({
    type: 'MultiPoint',
    coordinates: [
      [1, 2],
      [1, 2, null],
    ],
  }),
  'an empty line among others': feature({ type: 'MultiLineString', coordinates: [[], RING] }),
  'a line over the antimeridian': feature({ type: 'LineString', coordinates: pairs('170 0, -170 0') }),
  'a clockwise ring': feature(polygon(CLOCKWISE)),
  'an open ring': feature(polygon(RING.slice(0, -1))),
  'a ring over the antimeridian': feature(polygon(pairs('170 0, -170 0, -170 5, 170 0'))),
  'longitudes past 180': feature({ type: 'LineString', coordinates: pairs('170 0, 190 0') }),
  'a fourth number': feature({ type: 'Point', coordinates: [1, 2, 3, 4] }),
  'foreign members': feature({ ...POINT, accuracy: 5 }, { title: 'T', links: [{ rel: 'self' }] }),
  'a rounded bbox': feature(polygon(RING), { bbox: [9.5, 58.5, 11.5, 60.5] }),
  simplestyle: feature(polygon(RING), { properties: { fill: 'red', stroke: 'F00', 'stroke-width': '3' } }),
  'null properties': feature(POINT, { properties: null }),
  'empty properties': feature(POINT, { properties: {} }),
  'no properties': { type: 'Feature', geometry: POINT },
  'an id of zero': feature(POINT, { id: 0 }),
  'an id that is null': feature(POINT, { id: null }),
  'an id that is an object': feature(POINT, { id: { $oid: 'a1' } }),
  'an id like the editor’s': feature(POINT, { id: 'shape-9' }),
};

describe.each(Object.entries(FEATURES))('a feature with %s', (_name, given) => {
  test('comes out of plain GeoJSON as it went in, and is not changed', () => {
    const input = structuredClone(given);
    const shapes = throughEditor(fromGeoJSON(input).shapes);
    expect(toGeoJSON(shapes, { plain: true })).toStrictEqual(collection(given));
    expect(input).toStrictEqual(given);
  });

  test('does so after a save in between', async () => {
    const { shapes } = await readShapes(writeShapes(fromGeoJSON(given).shapes, 'geojson'));
    expect(JSON.parse(writeShapes(shapes, 'geojson', { plain: true }))).toStrictEqual(collection(given));
  });
});

describe('after an edit', () => {
  function edit(given, change) {
    const { shapes, document } = fromGeoJSON(given);
    change(shapes[0]);
    return toGeoJSON(shapes, { plain: true, document });
  }
  const moveVertex = (shape) => (shape.parts[0][0][1].lat = 61);
  const MOVED = pairs('10 59, 11 61, 11 59, 10 59');

  test('the type, the order of vertices and the members stay, and each bbox follows', () => {
    const whole = (ring, bbox) => ({
      ...collection(
        feature(null, { id: 1 }),
        feature({ type: 'MultiPolygon', coordinates: [[ring]] }, { title: 'T', bbox }),
        feature(null, { id: 3 }),
      ),
      name: 'zones',
      bbox,
    });
    const given = whole(CLOCKWISE, [10, 59, 11, 60]);
    expect(edit(given, () => {})).toStrictEqual(given);
    expect(edit(given, moveVertex)).toStrictEqual(whole(MOVED, [10, 59, 11, 61]));
  });

  test('a repaired geometry follows even the least move', () => {
    const { features } = edit(FEATURES['a fourth number'], (shape) => (shape.position.lat += 1e-9));
    expect(features[0].geometry.coordinates).toEqual([1, 2 + 1e-9, 3]);
  });

  test('a new colour and new properties win over the old spelling', () => {
    const restyled = edit(FEATURES.simplestyle, (shape) => (shape.style.strokeColor = 'blue'));
    expect(restyled.features[0].properties).toEqual({ fill: 'red', stroke: 'blue', 'stroke-width': '3' });
    const named = edit(FEATURES['null properties'], (shape) => (shape.properties = { name: 'B' }));
    expect(named.features[0].properties).toEqual({ name: 'B' });
  });
});

test('a drawn shape is plain RFC 7946, to the precision asked for', () => {
  const ring = CLOCKWISE.slice(0, -1).map(([lng, lat]) => ({ lat: lat + 0.0004, lng }));
  const shape = { kind: 'polygon', id: 7, type: 'zone', locked: true, parts: [[ring]] };
  expect(toGeoJSON([shape], { plain: true, precision: 3 })).toStrictEqual(
    collection(feature(polygon(RING), { id: 7, properties: null })),
  );
});

test('a saved circle stays a circle at any precision', () => {
  const circle = { kind: 'circle', center: { lat: 59.123456, lng: 10 }, radius: 500 };
  expect(fromGeoJSON(toGeoJSON([circle], { precision: 4 }))).toStrictEqual({
    shapes: [circle],
    warnings: [],
  });
});

test('converted coordinates leave their crs and bbox behind', () => {
  const crs = { type: 'name', properties: { name: 'EPSG:3857' } };
  const given = {
    ...collection(feature({ type: 'Point', coordinates: [0, 0] })),
    crs,
    bbox: [0, 0, 9e5, 9e5],
  };
  const { shapes, document } = fromGeoJSON(given);
  expect(Object.keys(toGeoJSON(shapes, { plain: true, document }))).toEqual(['type', 'features']);
});

test.each([['{"type":"Point"}'], [null], [{ big: 1n }]])('fromGeoJSON refuses %s as an argument', (input) => {
  expect(() => fromGeoJSON(input)).toThrow(expect.objectContaining({ code: 'invalid-argument' }));
});
