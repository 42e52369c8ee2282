import { describe, expect, test } from 'vitest';
import { readShapes } from '../../entries/formats.js';

const json = (items) => `[${items.join(',')}]`;
/** How each format spells a file of points, and the place of the second one. */
const FORMATS = {
  csv: [(points) => `lat,lng\n${points.map(([x, y]) => `${y},${x}`).join('\n')}`, 'line 3'],
  wkt: [(points) => points.map(([x, y]) => `POINT (${x} ${y})`).join('\n'), 'line 2'],
  kml: [
    (points) =>
      points.map((at) => `<Placemark><Point><coordinates>${at}</coordinates></Point></Placemark>`).join('\n'),
    'line 2',
  ],
  gpx: [(points) => points.map(([x, y]) => `<wpt lat="${y}" lon="${x}"/>`).join('\n'), 'line 2'],
  geojson: [
    (points) => json(points.map((coordinates) => JSON.stringify({ type: 'Point', coordinates }))),
    '[1]',
  ],
  latlng: [(points) => json(points.map(([lng, lat]) => JSON.stringify({ name: 'A', lat, lng }))), '[1]'],
  esri: [
    (points) => json(points.map(([x, y]) => JSON.stringify({ attributes: {}, geometry: { x, y } }))),
    '[1]',
  ],
};
const OSLO = [10.7, 59.9];
const SWAPPED = [37.8, -122.4];
const PROJECTED = [597000, 6643000];

describe.each(Object.entries(FORMATS))('in %s', (_format, [spell, place]) => {
  test.each([[[-9999, -9999]], [['east', 2]], [SWAPPED], [PROJECTED]])(
    'the one point %j is left out',
    async (bad) => {
      const { shapes, warnings } = await readShapes(spell([OSLO, bad, OSLO]));
      expect(shapes).toHaveLength(2);
      expect(warnings).toMatchObject([{ code: 'skipped', place: expect.stringContaining(place) }]);
    },
  );

  test.each([
    [[PROJECTED, [0, 0], PROJECTED], 'projected-coordinates'],
    [[OSLO, OSLO, SWAPPED, OSLO, SWAPPED], 'swapped-coordinates'],
    [[[-9999, -9999]], 'invalid-coordinates'],
  ])('the points %j are refused as %s', async (points, code) => {
    await expect(readShapes(spell(points))).rejects.toMatchObject({ code });
  });

  test('a longitude beyond 90° shows that only the odd ones are swapped', async () => {
    const { shapes } = await readShapes(spell([OSLO, SWAPPED, SWAPPED, SWAPPED.toReversed()]));
    expect(shapes).toHaveLength(2);
  });
});

test('a geometry of an unknown type, and WKT that is not closed, cost only themselves', async () => {
  const point = '{"type":"Point","coordinates":[1,2]}';
  expect((await readShapes(json([point, '{"type":"Circle"}', point]))).shapes).toHaveLength(2);
  expect((await readShapes('POINT (1 2)\nLINESTRING (1 2,\n3 4\nPOINT (1 2)')).shapes).toHaveLength(2);
});
