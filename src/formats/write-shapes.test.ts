import { describe, expect, test } from 'vitest';
import { readShapes, writeShapes } from '../entries/formats.js';
import { shapeArea } from '../entries/geometry.js';

const A = { lat: 59.9, lng: 10.7 };
const B = { lat: 60, lng: 10.7 };
const C = { lat: 60, lng: 11 };
const POINT = { kind: 'point', position: A };
const LINE = { kind: 'polyline', path: [A, B] };
const POLYGON = { kind: 'polygon', parts: [[[A, B, C]]] };
const CIRCLE = { kind: 'circle', center: A, radius: 100 };
const ELLIPSE = { kind: 'area', outline: 'ellipse', center: A, width: 200, height: 100, rotation: 30 };
const again = async (shapes, format) => (await readShapes(writeShapes(shapes, format))).shapes;

describe('what a format keeps', () => {
  test.each(['kml', 'gpx', 'csv'])('%s keeps ids, types and properties as text', async (format) => {
    const properties = {
      name: '<A> & "B"',
      description: 'one,\ntwo',
      folder: 'North',
      floors: 4,
      tags: ['x'],
    };
    expect(await again([{ ...LINE, id: 7, type: 'path', properties }], format)).toEqual([
      { ...LINE, id: '7', type: 'path', properties: { ...properties, floors: '4', tags: '["x"]' } },
    ]);
  });

  test.each([
    ['red', 'ff0000ff'],
    ['#08f', 'ffff8800'],
    ['#ff000080', '800000ff'],
    ['rgba(0, 128, 255, 0.2)', '33ff8000'],
    ['hsl(120 100% 25%)', 'ff008000'],
  ])('KML writes the colour %s as %s', (strokeColor, written) => {
    expect(writeShapes([{ ...LINE, style: { strokeColor } }], 'kml')).toContain(`<color>${written}</color>`);
  });

  test.each(['kml', 'gpx'])('%s keeps a line’s style', async (format) => {
    const style = { strokeColor: '#123456', strokeOpacity: 0.35, strokeWeight: 4 };
    expect((await again([{ ...LINE, style }], format))[0].style).toEqual(style);
  });

  test.each(['kml', 'wkt', 'csv'])('%s holds a circle as a polygon', async (format) => {
    const [{ parts }] = await again([CIRCLE], format);
    expect(parts[0][0].length).toBeGreaterThan(100);
    expect(parts[0][0][0].lat).toBeCloseTo(59.9 + 100 / 111_319.49, 8);
  });

  test.each(['kml', 'wkt', 'csv', 'latlng'])(
    '%s holds an ellipse and a sector as their polygons',
    async (format) => {
      for (const shape of [ELLIPSE, { ...CIRCLE, sector: { from: 0, to: 90 } }]) {
        const [polygon] = await again([shape], format);
        expect(Object.keys(polygon)).toEqual(['kind', 'parts']);
        const area = shape.sector ? (Math.PI * 100 ** 2) / 4 : Math.PI * 100 * 50;
        expect(shapeArea(polygon) / area).toBeCloseTo(1, 2);
      }
    },
  );

  test.each(['kml', 'gpx', 'wkt', 'csv'])('%s keeps a group as one record', async (format) => {
    const shapes = await again(Array(2).fill({ ...LINE, group: 'a' }), format);
    expect(shapes).toEqual(Array(2).fill({ ...LINE, group: expect.any(String) }));
  });

  test('an area list has the keys and units of its own library', () => {
    const area = { kind: 'area', type: 'usual', center: A, width: 20, height: 10, rotation: 90 };
    expect(JSON.parse(writeShapes([area], 'areas'))).toEqual([
      { type: 'usual', latitude: 59.9, longitude: 10.7, width: 20, height: 10, angle: Math.PI / 2 },
    ]);
  });

  test('GPX has no exponents and no longitude of 180', () => {
    const text = writeShapes([{ kind: 'point', position: { lat: -1.5e-7, lng: 180 } }], 'gpx');
    expect(text).toContain('lat="-0.00000015" lon="-180"');
  });

  test('characters that XML cannot hold are replaced', () => {
    expect(writeShapes([{ ...POINT, properties: { name: 'a\x01b\ud800😀' } }], 'kml')).toContain(
      'a\ufffdb\ufffd😀',
    );
  });
});

describe('CSV', () => {
  test('has coordinate columns for points', () => {
    const text = writeShapes([{ ...POINT, properties: { name: 'A', depth: -5 } }], 'csv');
    expect(text).toBe('latitude,longitude,name,depth\r\n59.9,10.7,A,-5\r\n');
  });

  test('keeps a property named like a coordinate column apart from the geometry', async () => {
    const shapes = [{ ...POINT, properties: { lat: '1', lng: '2', altitude: '3' } }];
    expect(await again(shapes, 'csv')).toEqual(shapes);
  });

  test.each(['=1+1', '+1+1', '-1+1', '@SUM(A1)', "'=1"])('never lets %s be a formula', async (text) => {
    const shapes = [{ ...POINT, properties: { [text]: text } }];
    expect(writeShapes(shapes, 'csv')).toBe(`latitude,longitude,'${text}\r\n59.9,10.7,'${text}\r\n`);
    expect(await again(shapes, 'csv')).toEqual(shapes);
  });
});

describe('what cannot be written', () => {
  const circular = {};
  circular.self = circular;

  test.each([
    ['gpx', POLYGON, /only points and lines/],
    ['polyline', CIRCLE, /not this circle/],
    ['kml', { kind: 'polygon', parts: [[[A, B]]] }, /fewer than three/],
    ['wkt', { kind: 'polyline', path: [A] }, /fewer than two/],
    ['geojson', { ...POINT, position: { lat: NaN, lng: 0 } }, /lat is NaN/],
    ['geojson', { ...POINT, properties: circular }, /circular/],
    ['geojson', { ...POINT, style: { icons: [circular] } }, /circular/],
  ])('%s names the shape that it cannot hold', (format, shape, message) => {
    expect(() => writeShapes([LINE, { ...shape, id: 'bad' }], format)).toThrow(
      expect.objectContaining({
        code: 'unwritable-shape',
        place: 'shapes[1], id "bad"',
        message: expect.stringMatching(message),
      }),
    );
  });

  test('an area list refuses every other kind', () => {
    expect(() => writeShapes([{ ...POINT, properties: { name: 'Gate' } }], 'areas')).toThrow(
      /shapes\[0\], "Gate"/,
    );
  });

  test('an area list refuses an ellipse', () => {
    expect(() => writeShapes([ELLIPSE], 'areas')).toThrow(/ellipse/);
  });

  test('an unknown format lists the known ones', () => {
    expect(() => writeShapes([], 'kmz')).toThrow(/geojson, kml/);
  });
});
