import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readShapes, writeShapes } from '../../entries/formats.js';

const RING = '((0 0, 1 0, 1 1, 0 0))';
/** SRID=4326;MULTIPOINT ((1 2)), as PostGIS prints it. */
const EWKB = '0104000020E6100000010000000101000000000000000000F03F0000000000000040';

async function rewrite(text, format = 'wkt') {
  const { shapes, document } = await readShapes(text);
  return writeShapes(shapes, format, { document });
}

test.each([
  `MULTIPOLYGON (${RING})`,
  'MULTIPOINT ((1 2))',
  'MULTILINESTRING Z ((1 2 3, 4 5 6))',
  'GEOMETRYCOLLECTION (POINT (1 2))',
  'GEOMETRYCOLLECTION (POINT (1 2), POINT (3 4))',
  `POLYGON ${RING}\nMULTIPOLYGON (${RING})`,
])('%j keeps its type, with no document', async (text) => {
  expect(writeShapes((await readShapes(text)).shapes, 'wkt')).toBe(text);
});

test.each([
  ['WKB', EWKB],
  ['binary WKB', Buffer.from(EWKB, 'hex')],
  ['SQL', "SELECT ST_GeomFromText('MULTIPOINT(1 2)')"],
  ['GeoJSON', '{"type":"MultiPoint","coordinates":[[1,2]]}'],
  ['a WKT cell', 'name,geom\na,MULTIPOINT(1 2)'],
  ['a WKB cell', `name,geom\na,${EWKB}`],
])('the type in %s is written to WKT and to GeoJSON', async (_name, input) => {
  const { shapes } = await readShapes(input);
  expect(writeShapes(shapes, 'wkt')).toBe('MULTIPOINT ((1 2))');
  expect(writeShapes(shapes, 'geojson')).toContain('"geometry":{"type":"MultiPoint"');
});

test.each([`MULTIPOLYGON (${RING})`, 'MULTIPOINT ((1 2))'])('a table keeps the type of %j', async (text) => {
  expect(await rewrite(`name,geom\na,"${text}"`, 'csv')).toContain(text);
});

test.each(['SRID=4326;', ''])(
  'with the document, a %sMULTIPOLYGON that is down to one part keeps its type',
  async (prefix) => {
    const { shapes, document } = await readShapes(`${prefix}MULTIPOLYGON (${RING}, ((5 5, 6 5, 6 6, 5 5)))`);
    shapes[0].parts.pop();
    expect(writeShapes(shapes, 'wkt', { document })).toBe(`${prefix}MULTIPOLYGON (${RING})`);
  },
);

test.each([`MULTIPOLYGON (${RING})`, 'MULTIPOINT ((1 2))', 'MULTILINESTRING ((1 2, 3 4))'])(
  '%s keeps its type in a collection, also after a save and the deletion of another member',
  async (member) => {
    const text = `GEOMETRYCOLLECTION (POLYGON ${RING}, ${member})`;
    const { shapes, document } = await readShapes(text);
    const { shapes: saved } = await readShapes(writeShapes(shapes, 'geojson'));
    expect(writeShapes(saved, 'wkt')).toBe(text);
    expect(writeShapes(saved.slice(1), 'wkt', { document })).toBe(`GEOMETRYCOLLECTION (${member})`);
  },
);

test('a member of a collection in WKB keeps its type', async () => {
  const collection =
    '010700000001000000' + '010400000001000000' + '0101000000000000000000F03F0000000000000040';
  expect(await rewrite(collection)).toBe('GEOMETRYCOLLECTION (MULTIPOINT ((1 2)))');
});

test('a shape that is added to a file with no SRID has its own type', async () => {
  const { shapes, document } = await readShapes('MULTIPOINT (1 2, 3 4)');
  const added = { kind: 'point', position: { lat: 6, lng: 5 } };
  expect(writeShapes([...shapes, added], 'wkt', { document })).toBe('MULTIPOINT ((1 2), (3 4))\nPOINT (5 6)');
});

test.each([
  ['srid=4326;POINT(1 2)', 'SRID=4326;POINT (1 2)'],
  ['SRID=4269;POINT(1 2)', 'SRID=4269;POINT (1 2)'],
  ['SRID=3857;POINT(0 0)', 'SRID=4326;POINT (0 0)'],
  ['SRID=4269;POINT(1 2)\nSRID=4258;POINT(3 4)', 'SRID=4326;POINT (1 2)\nSRID=4326;POINT (3 4)'],
  [EWKB, 'SRID=4326;MULTIPOINT ((1 2))'],
  ['POINT(1 2)', 'POINT (1 2)'],
])('with the document, %j is written with the SRID of its numbers', async (text, written) => {
  expect(await rewrite(text)).toBe(written);
});

test('the files of a zip do not take each other’s declarations', async () => {
  const zip = zipSync({
    'a.wkt': strToU8('SRID=4269;MULTIPOINT(1 2)'),
    'b.wkt': strToU8('SRID=4326;POINT(3 4)'),
  });
  expect((await readShapes(zip)).warnings.map(({ code }) => code)).not.toContain('skipped');
  expect(await rewrite(zip)).toBe('MULTIPOINT ((1 2))\nPOINT (3 4)');
});
