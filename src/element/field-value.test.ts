import { expect, test } from 'vitest';
import { editValue, readValue } from './field-value.js';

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
  expect(await readValue('POINT (1', as('wkt'))).toEqual({ text: 'POINT (1', shapes: [], error });
  expect((await readValue('', as('shp'))).error).toContain('"shp"');
  const line = await readValue('_p~iF~ps|U_ulLnnqC', as('polyline'));
  const edited = editValue(line, [POINT], as('polyline'));
  expect(edited.text).toBe(line.text);
  expect(edited.error).toContain('only a line');
});
