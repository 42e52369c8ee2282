import { expect, test } from 'vitest';
import { readShapes } from '../../entries/formats.js';

const POINT = '{"type":"Point","coordinates":[10.5,59.5]}';
const WKB = `0101000000${Buffer.from(Float64Array.of(10.5, 59.5).buffer).toString('hex')}`;

test.each([
  `INSERT INTO zones VALUES ('Kim''s', '{"fee":4}', ST_GeomFromGeoJSON('${POINT}'));`,
  `-- Kim's zones\nSELECT ST_SetSRID(ST_GeomFromGeoJSON('\n${POINT}\n'::json), 4326);`,
  `UPDATE zones SET geom = ST_GeomFromGeoJSON($$${POINT}$$);`,
  `INSERT INTO zones VALUES (ST_GeomFromGeoJSON('${POINT.replaceAll('"', '\\"')}'));`,
  `-- MySQL dump\nLOCK TABLES zones WRITE;\nINSERT INTO zones VALUES (1,0xE6100000${WKB},'a');`,
  `INSERT INTO zones VALUES (1, X'00000000${WKB}');`,
])('the geometry in %j is read', async (text) => {
  const { shapes, warnings } = await readShapes(text);
  expect(shapes).toEqual([{ kind: 'point', position: { lat: 59.5, lng: 10.5 } }]);
  expect(warnings).toMatchObject([{ message: expect.stringMatching(/text around/) }]);
});

test.each([`SELECT ST_SetSRID(ST_GeomFromGeoJSON('${POINT}'), 3857);`, `110F0000${WKB}`])(
  'the SRID of %j is followed',
  async (text) => {
    expect((await readShapes(text)).shapes[0].position.lat).toBeCloseTo(0.000534, 6);
  },
);

test('broken GeoJSON in one statement is named by its line, and the rest is read', async () => {
  const lines = [POINT, POINT.slice(0, -2), POINT].map((json) => `SELECT ST_GeomFromGeoJSON('${json}');`);
  const { shapes, warnings } = await readShapes(lines.join('\n'));
  expect([shapes.length, warnings.at(-1).place]).toEqual([2, 'line 2']);
});
