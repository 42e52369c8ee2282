import { describe, expect, test } from 'vitest';
import { readShapes, writeShapes } from '../../entries/formats.js';

const RING = [
  { lat: 59.9, lng: 10.7 },
  { lat: 59.9, lng: 10.8 },
  { lat: 59.95, lng: 10.8 },
];
const PAIRS = [...RING, RING[0]].map(({ lat, lng }) => [lng, lat]);
const WKT = `POLYGON ((${PAIRS.map((pair) => pair.join(' ')).join(', ')}))`;
const GEOJSON = JSON.stringify({ type: 'Polygon', coordinates: [PAIRS] });
const HEX = `01030000000100000004000000${Buffer.from(Float64Array.from(PAIRS.flat()).buffer).toString('hex')}`;
const cell = (text) => `"${text.replaceAll('"', '""')}"`;
const near = (lat, lng) => ({ lat: expect.closeTo(lat, 9), lng: expect.closeTo(lng, 9) });
const messages = ({ warnings }) => warnings.map(({ message }) => message).join('\n');

describe('an outline', () => {
  test.each([
    `name,lat,lng,zone\nNorth,59.91,10.76,${cell(WKT)}`,
    `name,geometry,boundary\nNorth,POINT (10.76 59.91),${cell(WKT)}`,
    `Zones of 2024,,\nname,fee,.geo\nNorth,4,${cell(GEOJSON)}`,
    `name,data\nNorth,${cell(`{"type":"Feature","geometry":${GEOJSON}}`)}`,
    `name;wkb_geometry;x;y\nNorth;${HEX};10,76;59,91`,
    `name\tarea\nNorth\t\\x${HEX}`,
    `name,area\nNorth,0xE6100000${HEX}`,
    `name,paths\nNorth,${cell(JSON.stringify(RING))}`,
    `name,corners\nNorth,${cell(JSON.stringify(PAIRS))}`,
    `name,corners,lat,lng\nNorth,"59.9,10.7 59.9,10.8 59.95,10.8",59.91,10.76`,
    `name,  zone,fee\nNorth,  ${cell(WKT)} ,4`,
    `name,zone,fee\nNorth,${WKT},4`,
    `name;zone\nNorth;SRID=4326;${WKT}`,
    ` name  | st_astext\n-------+-----\n North | ${WKT}\n(1 row)`,
    `'name','zone'\n'North','${WKT}'`,
  ])('is found in %j', async (text) => {
    const { shapes } = await readShapes(text);
    expect(shapes).toMatchObject([{ kind: 'polygon', parts: [[RING]], properties: { name: 'North' } }]);
  });

  test('is found far down, and a row without one keeps its centre', async () => {
    const { shapes } = await readShapes(`lat,lng,zone\n${'1,2,\n'.repeat(99)}1,2,${cell(WKT)}`);
    expect(shapes.slice(-2).map(({ kind }) => kind)).toEqual(['point', 'polygon']);
  });

  test('that cannot be read gives way to the centre, with a warning', async () => {
    const result = await readShapes(
      'lat,lng,zone\n1,2,"POLYGON ((597000 6643000, 597001 6643000, 597001 6643001))"',
    );
    expect(result.shapes).toMatchObject([{ position: { lat: 1, lng: 2 } }]);
    expect(messages(result)).toMatch(/projected.*in its place/);
  });

  test('is not seen in words', async () => {
    const { shapes, warnings } = await readShapes('name,lat,lng\nPoint (north side),1,2\nTriangle (2),3,4');
    expect([shapes.length, warnings]).toEqual([2, []]);
  });

  test('beside another is chosen with a warning', async () => {
    expect(messages(await readShapes(`inner,outer\n${cell(WKT)},${cell(WKT)}`))).toMatch(/"inner" was read/);
  });
});

test.each([
  ['E', [-70.5, 10]],
  ['W', [70.5, -10]],
])('a hemisphere O is the opposite of the %s in its column', async (other, lngs) => {
  const { shapes, warnings } = await readShapes(`lat,lat_dir,lon,lon_dir\n1,N,70.5,O\n1,N,10,${other}`);
  expect([shapes.map(({ position }) => position.lng), warnings]).toEqual([lngs, []]);
});

test.each([
  ['data', RING, 5, 59.91, { path: RING }],
  ['data', RING, 6, 59.91, { path: RING }],
  ['data', [...RING, RING[0]], 5, 59.91, { parts: [[RING]] }],
  ['zone', RING, 5, 59.91, { parts: [[RING]] }],
  ['overview_polyline', RING, 5, -30, { path: RING }],
])('an encoded polyline under %j beats the point (%#)', async (header, path, precision, lat, figure) => {
  const encoded = writeShapes([{ kind: 'polyline', path }], 'polyline', { precision }).trim();
  const result = await readShapes(`name,lat,lng,${header}\nNorth,${lat},10.76,${encoded}`);
  expect(result.shapes).toMatchObject([figure]);
  expect(messages(result)).toContain(`"${header}" was read as encoded`);
});

test('a column named for polylines needs no point', async () => {
  const { shapes } = await readShapes('name,polyline\nA,_p~iF~ps|U_ulLnnqC');
  expect(shapes).toMatchObject([{ path: [near(38.5, -120.2), near(40.7, -120.95)] }]);
});

test('a point with an encoded polyline among its properties is saved as a point', async () => {
  const point = {
    kind: 'point',
    position: { lat: 38.5, lng: -120.2 },
    properties: { way: '_p~iF~ps|U_ulLnnqC' },
  };
  expect((await readShapes(writeShapes([point], 'csv'))).shapes).toEqual([point]);
});

describe('a position', () => {
  test.each([
    ['long_term_spaces,site_lat,site_lon\n40,59.9,10.7', 59.9, 10.7],
    ['long_name,lat,stop_lon\n4.5,59.9,10.7', 59.9, 10.7, /taken for/],
    ['Länge;Breite;X;Y\n12,5;4,25;10,7;59,9', 59.9, 10.7],
    ['Länge;Breite;Breitengrad;Längengrad\n12;4;59,9;10,7', 59.9, 10.7],
    ['Geogr. Länge;Geogr. Breite\n10,7;59,9', 59.9, 10.7],
    ['Breite;Länge\n59,9;10,7', 59.9, 10.7, /taken for/],
    ['Länge;Breite\n10,7;59,9', 59.9, 10.7, /taken for/],
    ['lat,lng\n59.9,-999\n0,0', 0, 0, /no place[^]*not known/],
    ['59.9,10.7;59.9,10.8;59.95,oops', 59.9, 10.7, /several positions/],
    ['x,y,lat,lon\n597000,6643000,59.9,10.7', 59.9, 10.7],
    ['latitude,longitude,x,y\n6643000,597000,10.7,59.9', 59.9, 10.7],
    ['x,y\n10,20', 20, 10, /taken for/],
    ['from_lat,from_lng,to_lat,to_lng\n1,2,3,4', 1, 2, /"to_lat, to_lng" may be/],
    ['Latitude (°N),Longitude (°W)\n40.71,74.01', 40.71, -74.01],
    ['lat_S,lon_W\n33.5,-70.5', -33.5, -70.5],
    ['Latitude South,Longitude East\n33.5,151', -33.5, 151],
    ['Lat (N/S),Lon (E/W)\n33.5,70', 33.5, 70],
    ['south_lat,west_lon,north_lat,east_lon\n1.5,2.5,3.5,4.5', 1.5, 2.5, /may be/],
    ['lat,NS,lon,EW\n33.5,S,70.5,W', -33.5, -70.5],
    ['lat,lon,lat_dir,lon_dir\n33.5,70.5,South,West', -33.5, -70.5],
    ['Lat,Hemisphere,Lon,Hemisphere\n33.5,S,70.5,W', -33.5, -70.5],
    ['GPSLatitudeRef,GPSLatitude,GPSLongitudeRef,GPSLongitude\nS,33.5,W,70.5', -33.5, -70.5],
    ['lat,lon,direction\n33.5,70.5,W', 33.5, 70.5, /not for a hemisphere/],
    ['lat,N/S,lon,E/O\n33.5,S,70.5,O', -33.5, -70.5],
    ['lat,NS,lon,OW\n33.5,N,70.5,O', 33.5, 70.5],
    ['Latitud,Hemisferio,Longitud,Hemisferio\n33.5,Sur,70.5,O', -33.5, -70.5],
    ['Breitengrad,ref,Längengrad,ref\n33.5,Nord,70.5,O', 33.5, 70.5],
    ['lat,lon,lat_dir,lon_dir\n33.5,70.5,Sud,Ouest', -33.5, -70.5],
    ['lat,lon,lat_dir,lon_dir\n33.5,70.5,S,O', -33.5, -70.5, /"lon_dir", the O was taken for west/],
    ['y,ref,x,ref\n33,S,70,O', -33, -70, /taken for west.*taken for latitude/],
    ['lat,lon,a,b\n33.5,70.5,S,O', 33.5, 70.5, /"a" and "b" may give hemispheres/],
    ['lat,lon,hemisphere\n33.5,70.5,Ю', 33.5, 70.5, /"hemisphere" may give/],
    ['lat,lon,code\n33.5,70.5,_p~iF~ps|U_ulLnnqC', 33.5, 70.5, /"code" may hold encoded/],
    ['lat,lon,polyline\n33.5,70.5,_p~iF~ps|U_ulLnnq', 33.5, 70.5, /cut short.*in its place/],
    ['lat,lon,name\n0.01,0.01,HEADQUARTERS', 0.01, 0.01],
    ['lat,lon,min\n33,70,30', 33, 70],
    ['Latitud Norte,Longitud Oeste\n19.4,99.1', 19.4, -99.1],
    [
      'lat_deg,lat_min,lon_deg,lon_min\n59.0,5.46E+01,10,45\n59,,10,45\n59,54 m,10,45',
      59.91,
      10.75,
      /belong[^]*belong/,
    ],
    ['name,lat,lng\nTotal,59.9,10.7', 59.9, 10.7, /a total/],
    ['lat,lon,wind\n33.5,70.5,W', 33.5, 70.5],
    ['lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec\n59,54,36,-10,45,0', 59.91, -10.75],
    ['LatD,LatM,LatS,NS,LonD,LonM,LonS,EW\n59,54,36,N,10,45,0,W', 59.91, -10.75],
    ['lat_d,lat_m,lat_s,lon_d,lon_m,lon_s\n59,54,36,10,45,0', 59.91, 10.75],
    ['Latitude;Min;Longitude;Min\n-0;54,6;10;45', -0.91, 10.75],
    [
      'lat_degrees,lat_minutes,lon_degrees,lon_minutes,lat,lon\n59,54,10,45,59.9,10.75',
      59.9,
      10.75,
      /may be/,
    ],
    ['lat,lng,minutes\n59.9,10.7,30', 59.9, 10.7],
    ["lat,lng\n'59.9','10.7'", 59.9, 10.7],
    ['lat,lng\n\'59.9,"=""10.7"""', 59.9, 10.7],
    ['name,coordinates\nA,"[10.75, 59.91]"', 59.91, 10.75, /longitude was taken/],
    ['name,location\nA,"59.91, 10.75"', 59.91, 10.75, /latitude was taken/],
    ['name,location\nA,"[37.8, -122.4]"', 37.8, -122.4],
    ['name,location\nA,"{""lat"": 59.9, ""lng"": 10.7}"', 59.9, 10.7],
    ['lat,lng\n59.9,10.7\n\0\0\0\0\0\0\0\0\0\0\0\0', 59.9, 10.7],
  ])('in %j is %d, %d', async (text, lat, lng, warning = /^$/) => {
    const result = await readShapes(text);
    expect(result.shapes.map(({ position }) => position)).toEqual([near(lat, lng)]);
    expect(messages(result)).toMatch(warning);
  });

  test.each([
    'Halle;Länge;Breite\nA;40;20',
    'Halle;Länge;Breite\nA;12,5;4,2',
    'Raum;Breite;Länge\nA;4,25;12,5',
    'Halle;Breite (m);Länge (m)\nA;4,255;12,555',
    'site,lat,long_term_spaces\nA,59.9,40',
  ])('is not made of %j', async (text) => {
    await expect(readShapes(text)).rejects.toMatchObject({ code: 'unknown-format' });
  });
});

test.each([
  '59.9 10.7,59.9 10.8,59.95 10.8',
  '59.9, 10.7; 59.9, 10.8; 59.95, 10.8;',
  'Zone A: 59.9,10.7 59.9,10.8 59.95,10.8',
  '10.7 59.9 0, 10.8 59.9 0, 10.8 59.95 0',
  '59.9,10.7|59.9,10.8|59.95,10.8',
  '59,9 10,7; 59,9 10,8; 59,95 10,8',
  '59.9,10.7,59.9,10.8,59.95,10.8',
  '59.9 10.7 59.9 10.8 59.95 10.8',
  '59.9,10.7 59.9,10.8\n\n59.95,10.8\n',
  '((59.9, 10.7), (59.9, 10.8),\n(59.95, 10.8))',
  '[(59.9, 10.7), (59.9, 10.8), (59.95, 10.8)]',
  '(59.9 10.7, 59.9 10.8, 59.95 10.8)',
  'var zone = [\n  new google.maps.LatLng(59.9, 10.7),\n  new google.maps.LatLng(59.9, 10.8),\n  new google.maps.LatLng(59.95, 10.8)\n];',
  '59°54′N 10°42′E; 59°54′N 10°48′E; 59°57′N 10°48′E',
  '59°54′N 10°42′E, 59°54′N 10°48′E, 59°57′N 10°48′E',
])('the pasted list %j gives every vertex', async (text) => {
  const { shapes } = await readShapes(text, { rows: 'path' });
  expect(shapes).toEqual([
    { kind: 'polyline', path: RING.map(({ lat, lng }) => expect.objectContaining(near(lat, lng))) },
  ]);
});

test('coordinates pasted from KML have longitude first', async () => {
  const result = await readShapes('10.7,59.9,0 10.8,59.9,0 10.8,59.95,0');
  expect(result.shapes.map(({ position }) => position)).toMatchObject(RING);
  expect(messages(result)).toMatch(/longitude was taken/);
});

describe('a header', () => {
  test.each([
    ['Latitude (S);Longitude (O)', -23.55, -46.63, /O was taken for west/],
    ['Breite (°N);Länge (°O)', 23.55, 46.63, /^$/],
    ['o_lat;o_lng', 23.55, 46.63, /^$/],
    ['Breitengrad Nord;Längengrad Ost', 23.55, 46.63, /^$/],
    ['Latitudine sud;Longitudine ovest', -23.55, -46.63, /^$/],
    ['南纬;西经', -23.55, -46.63, /^$/],
    ['北緯;東経', 23.55, 46.63, /^$/],
    ['남위;동경', -23.55, 46.63, /^$/],
    ['min_lat;min_lon;max_lat;max_lon', 23.55, 46.63, /corner of a box/],
  ])('%s is read by its directions, or warned of', async (header, lat, lng, warning) => {
    const result = await readShapes(`${header}\n23,55;46,63${header.includes('max') ? ';24,1;47,1' : ''}`);
    expect(result.shapes).toMatchObject([{ position: { lat, lng } }]);
    expect(messages(result)).toMatch(warning);
  });

  test('of a width and a length with a letter is judged by its values', async () => {
    const { shapes } = await readShapes('Breite (N);Länge (O)\n52,5200;13,4050');
    expect(shapes).toMatchObject([{ position: { lat: 52.52, lng: 13.405 } }]);
    await expect(readShapes('Teil;Breite S;Länge S\nA;2;3')).rejects.toThrow('No latitude and longitude');
  });

  test('over a row with no coordinates, the warning quotes the row', async () => {
    expect(messages(await readShapes('name,lat,lng\nA,1,2\nDepot,,'))).toContain(
      '"Depot" has no coordinates',
    );
  });
});

describe('in a legacy code page', () => {
  const bytesOf = (hex, rest) => Buffer.concat([Buffer.from(hex, 'hex'), Buffer.from(rest)]);

  test.each([
    ['Shift_JIS', bytesOf('96bc8fcc2c88dc93782c8c6f9378', '\nA,35.5,139.5'), '名称'],
    ['GBK', bytesOf('c3fbb3c62cceb3b6c82cbeadb6c8', '\nA,35.5,139.5'), '名称'],
    ['GBK', bytesOf('c3fbb3c6', ',lat,lng\nA,35.5,139.5'), '名称'],
    ['Big5', bytesOf('a657bad9', ',lat,lng\nA,35.5,139.5'), '名稱'],
    ['EUC-KR', bytesOf('c0ccb8a7', ',lat,lng\nA,35.5,139.5'), '이름'],
    ['Windows-1254', bytesOf('de756265', ',Enlem,Boylam\nA,35.5,139.5'), 'Şube'],
    ['Windows-1251', bytesOf('c8ecff3bd8e8f0eef2e03bc4eeebe3eef2e0', '\nA;35,5;139,5'), 'Имя'],
    ['Windows-1251', bytesOf('c0e4f0e5f1', ';lat;lng\nA;35,5;139,5'), 'Адрес'],
  ])('%s is recognised, and named', async (encoding, bytes, header) => {
    const result = await readShapes(bytes);
    expect(result.shapes).toMatchObject([
      { position: { lat: 35.5, lng: 139.5 }, properties: { [header]: 'A' } },
    ]);
    expect(messages(result)).toContain(encoding);
  });

  test('a header that stays garbled is blamed on the encoding', async () => {
    await expect(readShapes(bytesOf('a1b22ca3b4', '\n35.5,139.5'))).rejects.toThrow(
      /not UTF-8.*encoding option/,
    );
  });
});

describe('writing', () => {
  test('the name column keeps its header', async () => {
    const { shapes, document } = await readShapes('NAME,lat,lng\nA,1,2');
    expect(shapes[0].properties).toEqual({ name: 'A' });
    expect(writeShapes(shapes, 'csv', { document })).toBe('latitude,longitude,NAME\r\n1,2,A\r\n');
  });

  test('shapes with no properties get a second column, without which GDAL opens no table', async () => {
    const shapes = [{ kind: 'polygon', parts: [[RING]] }];
    expect(writeShapes(shapes, 'csv')).toBe(`WKT,name\r\n${cell(WKT)},\r\n`);
    expect((await readShapes(writeShapes(shapes, 'csv'))).shapes).toEqual(shapes);
  });

  test.each([{ zone: WKT }, { dir: 'W' }, { min: '30' }])(
    'the properties %j do not move a point',
    async (properties) => {
      const shapes = [{ kind: 'point', position: { lat: 1, lng: 2 }, properties }];
      expect(await readShapes(writeShapes(shapes, 'csv'))).toEqual({ format: 'csv', shapes, warnings: [] });
    },
  );
});
