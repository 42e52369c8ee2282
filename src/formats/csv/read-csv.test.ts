import { describe, expect, test } from 'vitest';
import { readShapes } from '../../entries/formats.js';

const POSITIONS = [
  { lat: 59.5, lng: 10.75 },
  { lat: -33.25, lng: -70.5 },
];
const NAMED = ['Oslo', 'Santiago'].map((name, index) => ({
  kind: 'point',
  position: POSITIONS[index],
  properties: { name },
}));

describe('a table with a header', () => {
  test.each([
    'name,lat,lng\nOslo,59.5,10.75\nSantiago,-33.25,-70.5',
    'LONGITUDE\tname\tLATITUDE\r\n10.75\tOslo\t59.5\r\n-70.5\tSantiago\t-33.25\r\n',
    'name;Breite;Länge\rOslo;59,500;10,750\rSantiago;−33,25;-70,5',
    'name,lat,lon\nOslo,"59,5","10,75"\n\n,,\nSantiago,"-33,25","-70,5",,',
    'sep=|\nname | Y | X\nOslo | 59.5 | 10.75\nSantiago | -33.25 | -70.5',
    'name   lat    long\nOslo   59.5   10.75\nSantiago -33.25 -70.5',
    'name,stop_lat,stop_lon\nOslo,59.5,10.75\nSantiago,-33.25,-70.5',
    'name,Latitude (°N),Longitude (°E)\nOslo,59°30\'0"N,10°45\'0"E\nSantiago,33 15 S,W 70 30',
    'name,Lat/Long\nOslo,"59.5, 10.75"\nSantiago,"(-33.25, -70.5)"',
    'name;lng/lat\nOslo;10.75 59.5\nSantiago;-70.5 -33.25',
    'WKT,name\n"POINT (10.75 59.5)",Oslo\nSRID=4326;POINT(-70.5 -33.25),Santiago',
  ])('reads %j', async (text) => {
    expect(await readShapes(text)).toStrictEqual({ format: 'csv', shapes: NAMED, warnings: [] });
  });

  test('skips a title that mentions the columns, and says so', async () => {
    const text = 'Latitude and longitude, 2024\n\nname;lat;lng\nOslo;59,5;10,75\nSantiago;-33,25;-70,5';
    expect(await readShapes(text)).toMatchObject({
      shapes: NAMED,
      warnings: [{ code: 'skipped', place: 'line 1' }],
    });
  });

  test('reads quoted cells after a comma and a space', async () => {
    const { shapes } = await readShapes('lat, lng, name\n1, 2, "Oslo, Norway"');
    expect(shapes[0].properties).toEqual({ name: 'Oslo, Norway' });
  });

  test('keeps other columns as text, repeated and nameless ones too', async () => {
    const { shapes } = await readShapes('lat,lng,Elevation (m),zip,zip,,x\n1,2,30,0150,0151,a,9');
    expect(shapes[0].position).toEqual({ lat: 1, lng: 2, altitude: 30 });
    expect(shapes[0].properties).toEqual({ zip: '0150', zip_2: '0151', column_6: 'a', x: '9' });
  });

  test('names each row that it skips by its line, counting the lines within cells', async () => {
    const { shapes, warnings } = await readShapes(
      'name,lat,lng\n"Two\nlines",1,2\nNowhere,,\nSplit,59,5,10,75',
    );
    expect(shapes).toHaveLength(1);
    expect(warnings).toMatchObject([
      { code: 'skipped', place: 'line 4' },
      { code: 'skipped', place: 'line 5', message: expect.stringMatching(/more cells/) },
    ]);
  });

  test('makes one path of the rows on request', async () => {
    const { shapes } = await readShapes('lat,lng\n59.5,10.75\n-33.25,-70.5', { rows: 'path' });
    expect(shapes).toEqual([{ kind: 'polyline', path: POSITIONS }]);
  });
});

describe('a bare list', () => {
  test.each([
    '59.5, 10.75\n-33.25, -70.5',
    '59,5 10,75\n-33,25 -70,5',
    '59,5;10,75\n-33,25;-70,5',
    '５９．５, １０．７５\n－３３．２５, -70.5',
    '59.5\t10.75\n-33.25\t-70.5',
    '"59.5","10.75"\n"-33.25","-70.5"',
    '(59.5, 10.75),(-33.25, -70.5)',
    '59.5,10.75 -33.25,-70.5',
    '1,Oslo,59.5,10.75\n2,Santiago,-33.25,-70.5',
    '1 59.5 10.75\n2 -33.25 -70.5',
  ])('reads %j, and says that latitude was taken to come first', async (text) => {
    const { shapes, warnings } = await readShapes(text);
    expect(shapes.map(({ position }) => position)).toEqual(POSITIONS);
    expect(warnings).toMatchObject([{ code: 'assumed' }]);
  });

  test('needs no guess when hemispheres are given', async () => {
    const { shapes, warnings } = await readShapes('59°30\'0"N 10°45\'0"E\n70°30′W, 33°15′S');
    expect(shapes.map(({ position }) => position)).toEqual(POSITIONS);
    expect(warnings).toEqual([]);
  });
});

test.each([
  ['lat,lng\n10,20\n-122.4,37.8', 'swapped-coordinates', 'line 3'],
  ['lat;lng\n122°30′;37°45′', 'swapped-coordinates', 'line 2'],
  ['10.5, 20.5\n-122.4, 37.8', 'swapped-coordinates', 'line 2'],
  ['Easting,Northing\n597000,6643000', 'projected-coordinates', 'line 2'],
  ['name,lat,lng\nOslo,59,5,10,75', 'invalid-coordinates', 'line 2'],
  ['name,lat,lng\nA,1,2\n"B,3,4\nC,5,6', 'malformed', 'line 3'],
  ['WKT\n"LINESTRING (1 2, 3"', 'malformed', 'line 2'],
  ['item,price,weight\nTea,3.5,0.25', 'unknown-format', 'line 1'],
  ['width,height\n3,4', 'unknown-format', 'line 1'],
  ['name,city\nKim,Oslo', 'unknown-format', 'input'],
])('refuses %j as %s', async (text, code, place) => {
  await expect(readShapes(text)).rejects.toMatchObject({ code, place });
});
