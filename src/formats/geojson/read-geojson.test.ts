import { describe, expect, test } from 'vitest';
import { readShapes, writeShapes } from '../../entries/formats.js';

const read = (json, options?) => readShapes(JSON.stringify(json), options);
const feature = (geometry, rest = {}) => ({ type: 'Feature', properties: null, geometry, ...rest });
const collection = (...features) => ({ type: 'FeatureCollection', features });
const point = (...coordinates) => ({ type: 'Point', coordinates });
const path = (text) => text.split(', ').map((pair) => pair.split(' ').map(Number));
const line = (text) => ({ type: 'LineString', coordinates: path(text) });
const longitudes = (positions) => positions.map(({ lng }) => lng);
const OSLO = { kind: 'point', position: { lat: 59.9, lng: 10.7 } };

describe('roots', () => {
  test.each([
    ['a bare geometry', point(10.7, 59.9)],
    ['a feature', feature(point(10.7, 59.9))],
    ['a collection', collection(feature(point(10.7, 59.9)))],
    ['an array of features', [feature(point(10.7, 59.9))]],
    ['a type in lower case', { type: 'point', coordinates: [10.7, 59.9] }],
  ])('reads %s', async (_name, json) => {
    expect(await read(json)).toStrictEqual({ format: 'geojson', shapes: [OSLO], warnings: [] });
  });

  test.each(['', '\x1e'])('reads one feature to a line, each after %j', async (prefix) => {
    const record = `${prefix}${JSON.stringify(feature(point(10.7, 59.9)))}\n`;
    expect((await readShapes(record + record)).shapes).toEqual([OSLO, OSLO]);
  });

  test.each([
    [{ type: 'Topology', objects: {} }, /TopoJSON/],
    [{ spatialReference: { wkid: 4326 }, features: [] }, /Esri/],
    [{ hello: 1 }, /no GeoJSON "type"/],
  ])('names JSON of another kind: %j', async (json, message) => {
    await expect(read(json, { format: 'geojson' })).rejects.toThrow(message);
  });

  test.each([
    ['{\n"type": "Point",\n"coordinates": [1, 2,]\n}', 'line 3, column 22'],
    ['{\n"type": "Point"\n"coordinates": [1, 2]\n}', 'line 3, column 1'],
    ['{\n"type": "Point",\n"coordinates": [1,', 'line 3, column 19'],
  ])('gives the line and column of a syntax error in %j', async (text, place) => {
    await expect(readShapes(text)).rejects.toMatchObject({ code: 'malformed', place });
  });
});

describe('features', () => {
  test('keeps ids that are zero, text, absent or repeated, and warns of the repeat', async () => {
    const ids = [0, 7, 'parcel-7', undefined, 7];
    const { shapes, warnings } = await read(collection(...ids.map((id) => feature(point(1, 2), { id }))));
    expect(shapes.map(({ id }) => id)).toEqual(ids);
    expect(warnings).toMatchObject([{ code: 'suspect', place: 'features[4]' }]);
    expect((await readShapes(writeShapes(shapes, 'geojson'))).shapes).toStrictEqual(shapes);
  });

  test('makes text of an id that is an object', async () => {
    const { shapes, warnings } = await read(feature(point(1, 2), { id: { $oid: 'a1' } }));
    expect(shapes[0].id).toBe('{"$oid":"a1"}');
    expect(warnings).toMatchObject([{ code: 'repaired' }]);
  });

  test('warns that a very long number was rounded', async () => {
    const text = '{"type":"Feature","id":9007199254740993,"geometry":{"type":"Point","coordinates":[1,2]}}';
    expect((await readShapes(text)).warnings[0].message).toMatch(/rounded/);
  });

  test('skips null and empty geometries, naming each', async () => {
    const { shapes, warnings } = await read(
      collection(feature(null), feature(point(10.7, 59.9)), feature({ type: 'Polygon', coordinates: [] })),
    );
    expect(shapes).toEqual([OSLO]);
    expect(warnings.map(({ place }) => place)).toEqual(['features[0]', 'features[2]']);
  });

  test('turns simplestyle into a style, and leaves look-alikes as data', async () => {
    const properties = { stroke: 'f00', 'stroke-width': '3', fill: 'gravel', 'fill-opacity': 0 };
    const { shapes } = await read(feature(line('0 0, 1 1'), { properties }));
    expect(shapes[0].style).toEqual({ strokeColor: '#f00', strokeWeight: 3, fillOpacity: 0 });
    expect(shapes[0].properties).toEqual({ fill: 'gravel' });
  });
});

describe('coordinates', () => {
  test('closes an open ring with a warning, and keeps its winding and altitudes', async () => {
    const { shapes, warnings } = await read({ type: 'Polygon', coordinates: [path('0 0 5, 0 1 6, 1 1 7')] });
    expect(shapes[0].parts[0][0].map(({ altitude }) => altitude)).toEqual([5, 6, 7]);
    expect(warnings).toMatchObject([{ code: 'repaired' }]);
  });

  test('wraps longitudes past 180', async () => {
    const { shapes, warnings } = await read(line('170 0, 180.00000000000006 0, 190 0'));
    expect(longitudes(shapes[0].path)).toEqual([170, 180, -170]);
    expect(warnings).toMatchObject([{ code: 'repaired' }]);
  });

  test('keeps the course of an edge that goes past 180 to be long', async () => {
    expect(longitudes((await read(line('0 0, 240 0'))).shapes[0].path)).toEqual([0, 80, 160, -120]);
  });

  test('keeps the width of a band round the world', async () => {
    const ring = path('-180 10, 180 10, 180 20, -180 20, -180 10');
    const { shapes } = await read({ type: 'Polygon', coordinates: [ring] });
    expect(longitudes(shapes[0].parts[0][0])).toEqual([-180, -60, 60, 180, 180, 60, -60, -180]);
  });

  test('makes a coast the outer ring when it is given as a hole in a speck at the pole', async () => {
    const parallel = (lat) => [-135, -45, 45, 135, -135].map((lng) => [lng, lat]);
    const { shapes } = await read({ type: 'Polygon', coordinates: [parallel(-89.999), parallel(-70)] });
    expect(shapes[0].parts[0].map(([{ lat }]) => lat)).toEqual([-70, -89.999]);
  });

  test('adds nothing where a line steps over the antimeridian', async () => {
    const { shapes } = await read(line('179 0, 180 0, -180 0, -179 0'));
    expect(longitudes(shapes[0].path)).toEqual([179, 180, -180, -179]);
  });

  test('names swapped latitude and longitude, and swaps them on request', async () => {
    const json = collection(feature(point(1, 2)), feature(point(37.8, -122.4)));
    await expect(read(json)).rejects.toMatchObject({ code: 'swapped-coordinates', place: 'features[1]' });
    expect((await read(json, { swapLatLng: true })).shapes[1].position).toEqual({ lat: 37.8, lng: -122.4 });
  });

  test.each([[[1]], [[1, null]], [['east', 2]], [[[1, 2]]], [[120, 95]]])(
    'refuses %j',
    async (coordinates) => {
      await expect(read({ type: 'Point', coordinates })).rejects.toMatchObject({
        code: 'invalid-coordinates',
      });
    },
  );
});

describe('coordinate systems', () => {
  const inCrs = (name, geometry) => ({ ...collection(feature(geometry)), crs: { properties: { name } } });

  test.each(['EPSG:3857', 'urn:ogc:def:crs:EPSG::3857', 'EPSG:900913'])('converts %s', async (name) => {
    const { shapes } = await read(inCrs(name, point(1113194.9079327357, 8399737.889818355)));
    expect(shapes[0].position.lng).toBeCloseTo(10, 10);
    expect(shapes[0].position.lat).toBeCloseTo(60, 10);
  });

  test('takes NAD83 for WGS84, and says so', async () => {
    const { shapes, warnings } = await read(inCrs('EPSG:4269', point(10.7, 59.9)));
    expect(shapes).toEqual([OSLO]);
    expect(warnings).toMatchObject([{ code: 'assumed' }]);
  });

  test.each([inCrs('EPSG:27700', point(10, 50)), point(597000, 6643000)])('refuses %j', async (json) => {
    await expect(read(json)).rejects.toMatchObject({ code: 'projected-coordinates' });
  });
});
