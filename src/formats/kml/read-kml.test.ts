import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readShapes } from '../../entries/formats.js';

const kml = (content) => `<kml xmlns="http://www.opengis.net/kml/2.2"><Document>${content}</Document></kml>`;
const placemark = (content) => `<Placemark>${content}</Placemark>`;
const coordinates = (text) => `<coordinates>${text}</coordinates>`;
const ring = (text) => `<LinearRing>${coordinates(text)}</LinearRing>`;
const polygon = (outer, holes = '') =>
  `<Polygon><outerBoundaryIs>${ring(outer)}</outerBoundaryIs><innerBoundaryIs>${holes}</innerBoundaryIs></Polygon>`;
const link = (href) => `<NetworkLink><Link><href>${href}</href></Link></NetworkLink>`;
const POINT = `<Point>${coordinates('10.7,59.9')}</Point>`;
const LINE = `<LineString>${coordinates('0,0 1,1')}</LineString>`;
const TRIANGLE = polygon('0,0 9,0 9,9 0,0');
const shapesIn = async (text) => (await readShapes(text)).shapes;

describe('geometry', () => {
  test.each([
    '10,59,5 10.1,59.1,6',
    '\n\t10 , 59 , 5\r\n 10.1,\n59.1, 6 ',
    '10,59,5, 10.1,59.1,6',
    '1e1,59,5 +10.1,59.1,6,',
  ])('reads the coordinates %j', async (text) => {
    const [{ path }] = await shapesIn(placemark(`<LineString>${coordinates(text)}</LineString>`));
    expect(path).toEqual([
      { lat: 59, lng: 10, altitude: 5 },
      { lat: 59.1, lng: 10.1, altitude: 6 },
    ]);
  });

  test('reads six numbers as three pairs when that gives a plausible path', async () => {
    const text = coordinates('10,59,10.1,59.1,10.2,59.2');
    const { shapes, warnings } = await readShapes(`<LineString>${text}</LineString>`);
    expect(shapes[0].path).toHaveLength(3);
    expect(warnings).toMatchObject([{ code: 'assumed' }]);
  });

  test('names the placemark whose coordinates are not numbers', async () => {
    const text = kml(`\n${placemark(`<name>Gate</name><Point>${coordinates('10,north')}</Point>`)}`);
    await expect(readShapes(text)).rejects.toMatchObject({
      code: 'invalid-coordinates',
      place: 'line 2, placemark "Gate"',
    });
  });

  test('makes one polygon of a nested MultiGeometry’s, and groups it with the rest', async () => {
    const holed = polygon('0,0 9,0 9,9 0,0', ring('5,1 6,1 6,2 5,1') + ring('7,1 8,1 8,2 7,1'));
    const inner = `<MultiGeometry>${POINT}${TRIANGLE}</MultiGeometry>`;
    const shapes = await shapesIn(placemark(`<MultiGeometry>${holed}${inner}</MultiGeometry>`));
    expect(shapes.map(({ kind }) => kind)).toEqual(['polygon', 'point']);
    expect(shapes[0].parts.map((rings) => rings.length)).toEqual([3, 1]);
    expect(shapes[1].group).toEqual(expect.any(String));
    expect(shapes[0].group).toBe(shapes[1].group);
  });

  test('reads a boundary that lacks its LinearRing', async () => {
    const sloppy = TRIANGLE.replace(/<\/?LinearRing>/g, '');
    expect(await shapesIn(placemark(sloppy))).toEqual(await shapesIn(placemark(TRIANGLE)));
  });

  test('reads a track, and says that its times are lost', async () => {
    const fixes = '<when>2020</when><gx:coord>1 2 3</gx:coord><gx:coord/><gx:coord>4 5 6</gx:coord>';
    const { shapes, warnings } = await readShapes(placemark(`<gx:Track>${fixes}</gx:Track>`));
    expect(shapes[0].path.map(({ lat }) => lat)).toEqual([2, 5]);
    expect(warnings[0].message).toMatch(/times/);
  });

  test('reads prefixed elements and a fragment with several roots', async () => {
    const prefixed = placemark(POINT).replace(/<(\/?)/g, '<$1kml:');
    expect(await shapesIn(`\n<?xml version="1.0"?>${prefixed}${placemark(LINE)}`)).toHaveLength(2);
  });

  test('names a network link, an overlay and a placemark with no geometry', async () => {
    const overlay = '<GroundOverlay><name>Plan</name></GroundOverlay>';
    const { shapes, warnings } = await readShapes(
      kml(link('https://maps.invalid/a.kml') + overlay + placemark('')),
    );
    expect(shapes).toEqual([]);
    expect(warnings).toMatchObject([
      { code: 'network-link', message: expect.stringContaining('https://maps.invalid/a.kml') },
      { code: 'skipped', message: expect.stringContaining('GroundOverlay "Plan"') },
      { code: 'skipped', message: expect.stringContaining('no geometry') },
    ]);
  });
});

describe('properties', () => {
  test('come from the name, description, data and folders', async () => {
    const schema = '<Schema id="s"><SimpleField name="floors" type="int"/></Schema>';
    const data =
      '<ExtendedData><Data name="zip"><value>0150</value></Data><Data name="name"><value>Other</value></Data>' +
      '<SchemaData schemaUrl="#s"><SimpleData name="floors">4</SimpleData></SchemaData></ExtendedData>';
    const labels = '<name> Hall </name><description><![CDATA[<b>R&D</b>]]></description>';
    const folders = `<Folder><name>A</name><Folder><name>B</name>${placemark(labels + data + POINT)}</Folder></Folder>`;
    const { shapes, warnings } = await readShapes(kml(schema + folders));
    expect(shapes[0].properties).toEqual({
      name: 'Hall',
      description: '<b>R&D</b>',
      zip: '0150',
      name_2: 'Other',
      floors: 4,
      folder: 'A/B',
    });
    expect(warnings).toEqual([]);
  });

  test('keep HTML that was not escaped, and a lone ampersand', async () => {
    const labels = '<name>Fish & chips</name><description>Very <b>good</b>; go</description>';
    const { shapes, warnings } = await readShapes(placemark(labels + POINT));
    expect(shapes[0].properties).toEqual({ name: 'Fish & chips', description: 'Very <b>good</b>; go' });
    expect(warnings).toMatchObject([{ code: 'repaired' }]);
  });
});

describe('styles', () => {
  const pair = (key, url) => `<Pair><key>${key}</key><styleUrl>${url}</styleUrl></Pair>`;
  const SHARED =
    `<StyleMap id="map">${pair('highlight', '#other')}${pair('normal', '#plain')}</StyleMap>` +
    '<Style id="plain"><LineStyle><color>ff0080ff</color><width>2</width></LineStyle>' +
    '<PolyStyle><color>4dff0000</color></PolyStyle></Style>';

  test('an inline style overrides a mapped one that is defined later', async () => {
    const inline = '<styleUrl>#map</styleUrl><Style><LineStyle><width>5</width></LineStyle></Style>';
    expect((await shapesIn(kml(placemark(inline + TRIANGLE) + SHARED)))[0].style).toEqual({
      strokeColor: '#ff8000',
      strokeOpacity: 1,
      strokeWeight: 5,
      fillColor: '#0000ff',
      fillOpacity: 0.3,
    });
  });

  test('a fill or outline that is switched off is transparent', async () => {
    const style = '<Style><PolyStyle><fill>0</fill><outline>0</outline></PolyStyle></Style>';
    expect((await shapesIn(placemark(style + TRIANGLE)))[0].style).toEqual({
      fillOpacity: 0,
      strokeOpacity: 0,
    });
  });

  test('a cascading style from Google Earth on the web is found', async () => {
    const style = '<Style><LineStyle><width>4</width></LineStyle></Style>';
    const text = kml(
      `<gx:CascadingStyle kml:id="c">${style}</gx:CascadingStyle>${placemark(`<styleUrl>#c</styleUrl>${LINE}`)}`,
    );
    expect((await shapesIn(text))[0].style).toEqual({ strokeWeight: 4 });
  });

  test('a map that refers to itself gives no style, and a missing style a warning', async () => {
    const loop = `<StyleMap id="loop">${pair('normal', '#loop')}</StyleMap>`;
    const styled = (url) => placemark(`<styleUrl>${url}</styleUrl>${LINE}`);
    const { shapes, warnings } = await readShapes(kml(loop + styled('#loop') + styled('#lost')));
    expect(shapes.map(({ style }) => style)).toEqual([undefined, undefined]);
    expect(warnings).toMatchObject([{ message: expect.stringContaining('#lost') }]);
  });
});

describe('KMZ', () => {
  const zip = (files) =>
    zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

  test('finds a main file of any name', async () => {
    const bytes = zip({ '__MACOSX/._map.kml': 'junk', 'icon.png': 'junk', 'Map.KML': kml(placemark(POINT)) });
    expect(await readShapes(bytes)).toMatchObject({
      format: 'kmz',
      shapes: [{ kind: 'point' }],
      warnings: [],
    });
  });

  test('follows links and styles within the archive once, and names a file that nothing links to', async () => {
    const { shapes, warnings } = await readShapes(
      zip({
        'doc.kml': kml(link('layers/a.kml') + link('layers/a.kml')),
        'layers/a.kml': kml(link('../doc.kml') + placemark(`<styleUrl>../style.kml#s</styleUrl>${LINE}`)),
        'style.kml': kml('<Style id="s"><LineStyle><width>4</width></LineStyle></Style>'),
        'spare.kml': kml(placemark(POINT)),
      }),
    );
    expect(shapes).toMatchObject([{ kind: 'polyline', style: { strokeWeight: 4 } }]);
    expect(warnings).toMatchObject([{ code: 'skipped', place: 'spare.kml' }]);
  });

  test.each([
    ['roads.shp', /cut short.*roads.shp/],
    ['xl/workbook.xml', /Excel/],
    ['notes.pdf', /no KML/],
  ])('names what a zip with only %s is', async (name, message) => {
    await expect(readShapes(zip({ [name]: 'x' }))).rejects.toThrow(message);
  });

  const declaringSize = (size) => {
    const bytes = zip({ 'doc.kml': kml(placemark(POINT).repeat(1000)) });
    const directoryEntry = Buffer.from(bytes).lastIndexOf('PK\x01\x02');
    new DataView(bytes.buffer).setUint32(directoryEntry + 24, size, true);
    return bytes;
  };

  test('refuses KML over the limit without unzipping it', async () => {
    const bytes = zipSync({ 'doc.kml': [new Uint8Array(300_000), { level: 0 }] });
    const view = new DataView(bytes.buffer);
    view.setUint32(Buffer.from(bytes).lastIndexOf('PK\x01\x02') + 24, 300_000_000, true);
    await expect(readShapes(bytes)).rejects.toMatchObject({ code: 'too-large', place: 'doc.kml' });
  });

  test('reports an entry that is longer than it declares, and an archive cut short', async () => {
    await expect(readShapes(declaringSize(500))).rejects.toMatchObject({ code: 'malformed' });
    await expect(readShapes(zip({ 'doc.kml': kml('') }).slice(0, -30))).rejects.toThrow(/cut short/);
  });
});
