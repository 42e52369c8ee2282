import { expect, test } from 'vitest';
import { readShapes } from '../../entries/formats.js';

const gpx = (content) => `<gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1">${content}</gpx>`;
const points = (name, ...lats) => lats.map((lat) => `<${name} lat="${lat}" lon="10"/>`).join('');

test('a waypoint keeps its elevation, type, fields and extensions', async () => {
  const fields = '<ele>12.5</ele><name>Hut</name><desc>Red</desc><type>shelter</type><link href="a.html"/>';
  const extensions = '<extensions><x:More><x:Beds>4</x:Beds></x:More></extensions>';
  expect(await readShapes(gpx(`<wpt lat="59.9" lon="10.7">${fields}${extensions}</wpt>`))).toEqual({
    format: 'gpx',
    warnings: [],
    shapes: [
      {
        kind: 'point',
        position: { lat: 59.9, lng: 10.7, altitude: 12.5 },
        type: 'shelter',
        properties: { name: 'Hut', description: 'Red', link: 'a.html', Beds: '4' },
        origin: expect.any(Object),
      },
    ],
  });
});

test('a route is a line, and the segments of a track are a group of lines', async () => {
  const segments = `<trkseg>${points('trkpt', 3, 4)}</trkseg><trkseg>${points('trkpt', 5, 6)}</trkseg>`;
  const { shapes } = await readShapes(
    gpx(`<rte>${points('rtept', 1, 2)}</rte><trk><name>Run</name>${segments}</trk>`),
  );
  expect(shapes.map(({ path }) => path.map(({ lat }) => lat).join())).toEqual(['1,2', '3,4', '5,6']);
  expect(shapes.map(({ properties }) => properties?.name)).toEqual([undefined, 'Run', 'Run']);
  expect(shapes[1].group).toEqual(expect.any(String));
  expect(shapes[2].group).toBe(shapes[1].group);
});

test('track points pasted without their track make a line', async () => {
  const { shapes } = await readShapes(`<trkseg>${points('trkpt', 1, 2)}</trkseg>`);
  expect(shapes).toMatchObject([{ path: [{ lat: 1 }, { lat: 2 }] }]);
});

test('an empty track, a bad elevation and lost times are each named', async () => {
  const timed = '<trkpt lat="1" lon="2"><time>2020-01-01T00:00:00Z</time></trkpt>';
  const lines = [
    '<trk/>',
    '<wpt lat="1" lon="2"><ele>high</ele></wpt>',
    `<trk><trkseg>${timed}${timed}</trkseg></trk>`,
  ];
  const { warnings } = await readShapes(gpx(lines.join('\n')));
  expect(warnings.map(({ place, message }) => `${place}: ${message}`)).toEqual([
    expect.stringMatching(/line 1: .*no geometry/),
    expect.stringMatching(/line 2: .*"high"/),
    expect.stringMatching(/line 3: .*times/),
  ]);
});

test('a point with no longitude is an error, not a point on the prime meridian', async () => {
  await expect(readShapes(gpx('\n<wpt lat="1" lon=""/>'))).rejects.toMatchObject({
    code: 'invalid-coordinates',
    place: 'line 2',
  });
});

test('a file that stops halfway is reported as cut short', async () => {
  await expect(readShapes(gpx(`<trk><trkseg>${points('trkpt', 1, 2)}`).slice(0, -6))).rejects.toThrow(
    /cut short/,
  );
});
