import { describe, expect, test } from 'vitest';
import { writeShapes } from '../formats/write-shapes.js';
import { editValue, readValue } from './field-value.js';
import { loadClipping } from './merge-parts.js';

const as = (format, plain = false) => ({ format, plain });
const POINT = { kind: 'point', position: { lat: 2, lng: 1 } };

test.each(['geojson', 'kml', 'gpx', 'wkt', 'csv', 'polyline', 'areas', 'latlng'])(
  '%s can be empty',
  async (format) => {
    expect(await readValue(' ', as(format))).toEqual({ text: ' ', shapes: [] });
  },
);

test('only a real edit rewrites the text', async () => {
  const original = await readValue('point( 3.50 4 )', as('wkt'));
  const textAfter = (shapes) => editValue(original, shapes, as('wkt')).text;
  expect([[POINT], [], structuredClone(original.shapes)].map(textAfter)).toEqual([
    'POINT (1 2)',
    '',
    'point( 3.50 4 )',
  ]);
});

test('an edit keeps the rest of a GeoJSON file, and plain leaves the private key out', async () => {
  const original = await readValue(
    '{"type":"FeatureCollection","name":"Zones","features":[]}',
    as('geojson'),
  );
  const circle = { kind: 'circle', center: POINT.position, radius: 9 };
  const [saved, plain] = [false, true].map(
    (isPlain) => editValue(original, [circle], as('geojson', isPlain)).text,
  );
  expect((await readValue(saved, as('geojson'))).shapes).toEqual([circle]);
  expect(JSON.parse(plain).name).toBe('Zones');
  expect(plain).not.toContain('gmaps-shape-editor');
});

test('what cannot be read or written gives its cause, and the text stays', async () => {
  const error = expect.stringContaining('line 1');
  expect(await readValue('POINT (1', as('wkt'))).toMatchObject({ text: 'POINT (1', shapes: [], error });
  expect((await readValue('', as('shp'))).error).toContain('"shp"');
  const line = await readValue('_p~iF~ps|U_ulLnnqC', as('polyline'));
  const edited = editValue(line, [POINT], as('polyline'));
  expect(edited.text).toBe(line.text);
  expect(edited.error).toContain('only a line');
});

test.each([
  ['wkt', '0101000020E6100000000000000000F03F0000000000000040'],
  ['geojson', '0101000000000000000000F03F0000000000000040'],
  ['geojson', 'POINT (1 2)'],
  [
    'wkt',
    '{"type":"Feature","properties":{"was":"POINT (7 8)"},"geometry":{"type":"Point","coordinates":[1,2]}}',
  ],
  ['gpx', writeShapes([POINT], 'kml')],
  ['kml', '{"lat":2,"lng":1}'],
])('a %s field opens %j, and keeps the text', async (format, text) => {
  const value = await readValue(text, as(format));
  expect(value).toMatchObject({ text, shapes: [POINT], error: undefined, warning: undefined });
});

test.each([
  ['SRID=4326;MULTIPOINT(1 2,3 4)', 'SRID=4326;MULTIPOINT ((3 4))'],
  ['MULTIPOINT(1 2,3 4)', 'MULTIPOINT ((3 4))'],
  ['SRID=3857;MULTIPOINT(9 9,0 0)', 'SRID=4326;MULTIPOINT ((0 0))'],
])('%s keeps its type when its first member is deleted', async (text, edited) => {
  const original = await readValue(text, as('wkt'));
  expect(editValue(original, original.shapes.slice(1), as('wkt')).text).toBe(edited);
});

test('an edited member of a collection keeps its Multi type', async () => {
  const original = await readValue('GEOMETRYCOLLECTION(MULTIPOLYGON(((0 0,1 0,1 1,0 0))))', as('wkt'));
  const shapes = structuredClone(original.shapes);
  shapes[0].parts[0][0][1].lng = 2;
  expect(editValue(original, shapes, as('wkt')).text).toBe(
    'GEOMETRYCOLLECTION (MULTIPOLYGON (((0 0, 2 0, 1 1, 0 0))))',
  );
});

/** SRID=25832;POINT(500000 6600000), as PostGIS prints it. */
const UTM_EWKB = '0101000020E86400000000000080841E4100000000502D5941';

test.each(['SRID=25832;POINT(500000 6600000)', UTM_EWKB, 'SRID=3857;CIRCULARSTRING(0 0,1 1,2 0)'])(
  'what replaces the unreadable %s says that it is in degrees',
  async (text) => {
    const original = await readValue(text, as('wkt'));
    expect(editValue(original, [POINT], as('wkt')).text).toBe('SRID=4326;POINT (1 2)');
  },
);

test('a value in another spelling gives the true reason why it cannot be read', async () => {
  expect((await readValue(UTM_EWKB, as('wkt'))).error).toContain('EPSG:25832');
});

test.each([
  ['wkt', 'SRID=4326;MULTIPOLYGON EMPTY'],
  ['wkt', '0106000020E610000000000000'],
  ['geojson', '{"type":"Point","coordinates":[]}'],
])('a %s field takes %s as empty, with no message', async (format, text) => {
  const value = await readValue(text, as(format));
  expect(value).toMatchObject({ text, shapes: [], error: undefined, warning: undefined });
});

describe('with a geometry', () => {
  const at = (lng, lat) => ({ lat, lng });
  const polygon = (...ring) => ({ kind: 'polygon', parts: [[ring]] });
  const square = (west, south = 0) =>
    polygon(at(west, south), at(west + 2, south), at(west + 2, south + 2), at(west, south + 2));
  const LINE = { kind: 'polyline', path: [at(1, 2), at(3, 4)] };
  const typed = (geometry, format = 'geojson') => ({ format, plain: false, geometry });
  const write = (shapes, geometry, format?) =>
    editValue({ text: '', shapes: [] }, shapes, typed(geometry, format));

  test.each([
    ['Point', POINT, 'POINT (1 2)'],
    ['MultiPoint', POINT, 'MULTIPOINT ((1 2))'],
    ['LineString', LINE, 'LINESTRING (1 2, 3 4)'],
    ['MultiLineString', LINE, 'MULTILINESTRING ((1 2, 3 4))'],
    ['Polygon', square(0), 'POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))'],
    ['MultiPolygon', square(0), 'MULTIPOLYGON (((0 0, 2 0, 2 2, 0 2, 0 0)))'],
  ])('a %s is written bare', (type, shape, wkt) => {
    expect(write([shape], type.toLowerCase(), 'wkt').text).toBe(wkt);
    expect(JSON.parse(write([shape], type).text)).toEqual({ type, coordinates: expect.any(Array) });
  });

  test.each([
    ['overlap', [square(0), square(1, 1), square(9)], [1, 1]],
    ['share an edge', [square(0), square(2)], [1]],
    ['lie within each other', [{ kind: 'circle', center: at(1, 1), radius: 900 }, square(0)], [1]],
    ['belong to one shape', [{ kind: 'polygon', parts: [...square(0).parts, ...square(1, 1).parts] }], [1]],
  ])('parts that %s are merged', async (_name, shapes, ringCounts) => {
    await loadClipping();
    const { coordinates } = JSON.parse(write(shapes, 'MultiPolygon').text);
    expect(coordinates.map((rings) => rings.length)).toEqual(ringCounts);
  });

  test('parts that are only near each other keep their vertices in order', async () => {
    await loadClipping();
    const shapes = [polygon(at(3, 3), at(3, 1), at(1, 3)), polygon(at(0, 0), at(1, 0), at(2, 0), at(0, 2))];
    expect(write(shapes, 'MultiPolygon', 'wkt').text).toBe(
      'MULTIPOLYGON (((3 3, 3 1, 1 3, 3 3)), ((0 0, 1 0, 2 0, 0 2, 0 0)))',
    );
  });

  test.each([
    ['Polygon', 1],
    ['MultiPolygon', 2],
  ])('a %s keeps its type across the antimeridian', (type, length) => {
    const crossing = polygon(at(179, 0), at(-179, 0), at(-179, 2), at(179, 2));
    expect(JSON.parse(write([crossing], type).text)).toMatchObject({ type, coordinates: { length } });
  });

  test.each([
    ['POINT (1 2)', typed('Polygon'), 'takes a polygon, but it holds a point'],
    ['MULTIPOINT (1 2, 3 4)', typed('Point'), 'takes one point, but it holds 2'],
    ['', typed('Circle'), '"Circle"'],
    ['', typed('Point', 'kml'), '"kml"'],
  ])('%j does not suit %j', async (text, encoding, cause) => {
    expect(await readValue(text, encoding)).toMatchObject({ text, error: expect.stringContaining(cause) });
  });

  const POINT_JSON = '{"type":"Point","coordinates":[1,2]}';

  test.each([
    ['point( 1.0 2 )', typed('Point', 'wkt')],
    ['MULTIPOINT(1 2)', typed('MultiPoint', 'wkt')],
    ['MULTIPOINT(1 2,3 4)', typed('MultiPoint', 'wkt')],
    ['0101000020E6100000000000000000F03F0000000000000040', typed('Point', 'wkt')],
    [` ${POINT_JSON}`, typed('Point')],
    ['POINT M (1 2 3)', typed('MultiPoint', 'wkt')],
  ])('the untouched %j is submitted as it was given', async (text, encoding) => {
    expect((await readValue(text, encoding)).text).toBe(text);
  });

  test.each([
    ['SRID=4326;POINT(1 2)', typed('MultiPoint', 'wkt'), 'SRID=4326;MULTIPOINT ((1 2))'],
    ['MULTIPOINT(1 2)', typed('Point', 'wkt'), 'POINT (1 2)'],
    ['POINT(1 2)\nPOINT(3 4)', typed('MultiPoint', 'wkt'), 'MULTIPOINT ((1 2), (3 4))'],
    [`{"type":"Feature","properties":{},"geometry":${POINT_JSON}}`, typed('Point'), POINT_JSON],
  ])('the untouched %j is given the type of the field', async (text, encoding, submitted) => {
    expect((await readValue(text, encoding)).text).toBe(submitted);
  });

  test.each([
    ['POINT Z (5 6 7)', 'wkt', 'POINT Z (1 2 0)'],
    ['{"type":"Point","coordinates":[5,6,7]}', 'geojson', '"coordinates":[1,2,0]'],
    [
      '{"type":"Point","crs":{"type":"name","properties":{"name":"EPSG:4269"}},"coordinates":[5,6]}',
      'geojson',
      'EPSG:4269',
    ],
  ])('a shape that replaces %s suits the same column', async (text, format, expected) => {
    const encoding = typed('Point', format);
    expect(editValue(await readValue(text, encoding), [POINT], encoding).text).toContain(expected);
  });

  test('a shape of another type is never written', () => {
    expect(write([square(0), LINE], 'MultiPolygon')).toMatchObject({ text: '', error: expect.any(String) });
  });
});
