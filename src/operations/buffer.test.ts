import fc from 'fast-check';
import GeometryFactory from 'jsts/org/locationtech/jts/geom/GeometryFactory.js';
import GeoJSONReader from 'jsts/org/locationtech/jts/io/GeoJSONReader.js';
import IsValidOp from 'jsts/org/locationtech/jts/operation/valid/IsValidOp.js';
import { expect, test } from 'vitest';
import { indexPath } from '../geometry/path-index.js';
import { interpolateRhumb } from '../geometry/rhumb.js';
import { computeOffset, interpolate } from '../geometry/sphere.js';
import { countEdges, edgeAt } from '../geometry/vertex-path.js';
import { between, SEEDED } from '../shapes/editing.test.support.js';
import { draftOf } from '../shapes/edits/draft.js';
import { hasGeodesicEdges, shapeParts } from '../shapes/kinds/kinds.js';
import { shapeArea, shapeContains } from '../shapes/measures.js';
import { pathsOf } from '../shapes/paths.js';
import { checkEdit } from '../shapes/rules/rules.js';
import { buffer } from './buffer.js';
import { joinLines } from './join-lines.js';
import { box, boxRing, country, path, polygon, ringSizes } from './samples.test.support.js';

/** Every point of the result's border is at the distance from the shape's, on the right side of it. */
function expectTrueBuffer(shape, metres) {
  const results = buffer(shape, metres);
  expect(results).toHaveLength(1);
  expect(checkEdit(draftOf(results[0]), 'any', {})).toBeUndefined();
  const lines = shape.path
    ? [shape.path]
    : shapeParts(shape, Math.abs(metres) * 1e-5)
        .flat()
        .map((ring) => [...ring, ring[0]]);
  const indexes = lines.map((line) => indexPath(line, { geodesic: hasGeodesicEdges(shape) }));
  let worst = 0;
  for (const ring of pathsOf(results[0])) {
    expect(shapeContains(shape, ring.vertices[0])).toBe(metres < 0);
    for (let edge = 0; edge < countEdges(ring); edge++) {
      for (const share of [0, 0.5]) {
        const point = (ring.geodesic ? interpolate : interpolateRhumb)(...edgeAt(ring, edge), share);
        const distance = Math.min(...indexes.map((index) => index.nearestPoint(point).distance));
        worst = Math.max(worst, Math.abs(distance / Math.abs(metres) - 1));
      }
    }
  }
  expect(worst).toBeLessThan(1e-3);
  if (metres > 0)
    expect(
      lines
        .flat()
        .slice(0, 20)
        .every((vertex) => shapeContains(results[0], vertex)),
    ).toBe(true);
  return results[0];
}

const center = fc.record({
  lat: fc.oneof(between(-88, 88), fc.constantFrom(0, 84)),
  lng: fc.constantFrom(11, 179.999),
});
const figure = fc.tuple(
  center,
  fc.constantFrom(300, 20_000, 150_000),
  fc.array(between(0.5, 1), { minLength: 6, maxLength: 12 }),
  fc.boolean(),
);
const ringOf = ([middle, size, reaches]) =>
  reaches.map((reach, step) => computeOffset(middle, size * reach, (360 * step) / reaches.length));

test.each([
  ['polygon', (numbers) => ({ ...polygon(ringOf(numbers)), geodesic: numbers[3] })],
  ['polyline', (numbers) => ({ kind: 'polyline', path: ringOf(numbers), geodesic: numbers[3] })],
  ['area', ([center, size]) => ({ kind: 'area', center, width: size, height: 2 * size, rotation: 30 })],
  [
    'ellipse',
    ([center, size]) => ({
      kind: 'area',
      outline: 'ellipse',
      center,
      width: size,
      height: 2 * size,
      rotation: 30,
    }),
  ],
  ['sector', ([center, radius]) => ({ kind: 'circle', center, radius, sector: { from: 20, to: 300 } })],
])(
  'a %s grows and shrinks by a true distance, anywhere',
  (_, shapeOf) => {
    fc.assert(
      fc.property(figure, fc.constantFrom(-0.2, 0.1, 3), (numbers, share) => {
        const shape = shapeOf(numbers);
        if (shape.path && share < 0) expect(buffer(shape, -1)).toEqual([]);
        else expectTrueBuffer(shape, numbers[1] * share);
      }),
      { ...SEEDED, numRuns: 4 },
    );
  },
  600000,
);

test('a rectangle across the antimeridian, a line past a pole and a coast', () => {
  for (const metres of [50_000, -50_000])
    expectTrueBuffer({ kind: 'rectangle', bounds: { north: 70, south: 60, west: 170, east: -170 } }, metres);
  const polar = expectTrueBuffer({ kind: 'polyline', path: path([0, 87], [120, 88]) }, 500_000);
  expect(shapeContains(polar, { lat: 90, lng: 0 })).toBe(true);
  expectTrueBuffer(country('Iceland'), 22_224);
});

test('a jagged border or route is as true, and as whole, when most of its corners are hidden', () => {
  const jagged = fc.array(between(0.85, 1), { minLength: 150, maxLength: 150 });
  fc.assert(
    fc.property(center, jagged, fc.constantFrom(30, 20_000), (middle, reaches, size) => {
      const ring = ringOf([middle, size, reaches]);
      const route = { kind: 'polyline', path: ring };
      const results = [
        expectTrueBuffer(polygon(ring), size * 2),
        expectTrueBuffer(polygon(ring), -size / 2),
        expectTrueBuffer(route, size / 2),
      ];
      expect(results.map((result) => ringSizes(result).flat().length)).toEqual([1, 1, 2]);
    }),
    { ...SEEDED, numRuns: 3 },
  );
}, 60_000);

/** Places just within the distance of each vertex are covered, so no gap has opened inside the buffer. */
function expectWholeBuffer(line, metres) {
  const result = expectTrueBuffer(line, metres);
  const places = line.path.flatMap((vertex, index) =>
    [0, 0.5, 0.998].map((share) => computeOffset(vertex, metres * share, index * 77)),
  );
  expect(places.filter((place) => !shapeContains(result, place))).toEqual([]);
  return result;
}

function expectValidInJsts({ parts }) {
  const toRing = (ring) => [...ring, ring[0]].map(({ lat, lng }) => [lng, lat]);
  const geometry = { type: 'MultiPolygon', coordinates: parts.map((rings) => rings.map(toRing)) };
  expect(new IsValidOp(new GeoJSONReader(new GeometryFactory()).read(geometry)).isValid()).toBe(true);
}

/** Each step is a turn in degrees, and a length as a multiple of `metres`. */
function walk(start, steps, metres) {
  const vertices = [start];
  let heading = 0;
  for (const [turn, length] of steps) {
    heading += turn;
    vertices.push(computeOffset(vertices.at(-1), length * metres, heading));
  }
  return vertices;
}

const stepsOf = (turn, length, count) =>
  fc.array(fc.tuple(turn, length), { minLength: count, maxLength: count });

test.each([
  ['winds gently', stepsOf(between(-30, 30), between(0.2, 3), 150)],
  ['curls more tightly than the distance', stepsOf(between(5, 40), between(0.3, 0.7), 60)],
  ['turns sharply', stepsOf(between(-180, 180), between(0.05, 6), 60)],
  ['retraces a grid', stepsOf(fc.constantFrom(0, 90, -90, 180), fc.constantFrom(1, 2, 4), 60)],
])(
  'a line that %s has a true, whole and valid buffer',
  (_, steps) => {
    const sizes = fc.constantFrom(5, 20, 2000);
    fc.assert(
      fc.property(center, steps, sizes, fc.boolean(), (start, steps, metres, geodesic) => {
        const line = { kind: 'polyline', path: walk(start, steps, metres), geodesic };
        const result = expectWholeBuffer(line, metres);
        if (start.lng === 11 && Math.abs(start.lat) < 80) expectValidInJsts(result);
      }),
      { ...SEEDED, numRuns: 3 },
    );
  },
  60_000,
);

test.each([0, 50, 84, 88])('a loop at %d° that the buffer only just fills leaves no flat hole', (lat) => {
  for (const length of [4, 6, 8]) {
    const steps = [length, 2, length, 2].map((side, index) => [index === 0 ? 30 : 90, side]);
    expectTrueBuffer({ kind: 'polyline', path: walk({ lat, lng: 11 }, steps, 5) }, 5);
  }
});

test.each([true, false])(
  'a route round the globe is as true as a local one, with geodesic %s',
  (geodesic) => {
    const route = path([0, 0], [70, 0], [120, 50], [-170, 20], [-100, -60], [-20, -10], [10, 30]);
    expectWholeBuffer({ kind: 'polyline', path: route, geodesic }, 50_000);
  },
  60_000,
);

test.each([
  [0, 20_000],
  [55, 20],
  [-70, 20],
  [70, 20_000],
  [70, 21_000],
])('long straight edges and hairpin turns at %d° have a true buffer of %d m', (lat, metres) => {
  const line = path(
    [175, lat],
    [-177, lat + 4],
    [176, lat + 0.1],
    [-179, lat + 9],
    [-179.1, lat],
    [170, lat + 9],
  );
  expectWholeBuffer({ kind: 'polyline', path: line }, metres);
});

test.each([true, false])('the inside of a long hairpin turn is true, with geodesic %s', (geodesic) => {
  for (const metres of [20, 2000, 20_000]) {
    // The two inner sides meet most of the way along the edges.
    const gap = metres / 65_000;
    expectWholeBuffer({ kind: 'polyline', path: path([3, 3], [0, 0], [3 - gap, 3 + gap]), geodesic }, metres);
  }
});

test('a shape that was cut at the antimeridian shrinks as one piece', () => {
  const halves = { kind: 'polygon', parts: [[boxRing(179, -17, 180, -16)], [boxRing(-180, -17, -179, -16)]] };
  const [shrunk] = buffer(halves, -2000);
  expect(shrunk.parts).toHaveLength(1);
  expect(shapeArea(shrunk) / shapeArea(expectTrueBuffer(box(179, -17, -179, -16), -2000))).toBeCloseTo(1, 6);
});

test('a corridor of one metre is as true as a wide one', () => {
  expectTrueBuffer(
    { kind: 'polyline', path: path([8, 50], [8.0002, 50.0001], [8.0001, 50.0003], [8.01, 50.001]) },
    1,
  );
});

test('holes close, necks part, and too much leaves nothing', () => {
  const framed = polygon(boxRing(0, 0, 1, 1), boxRing(0.1, 0.02, 0.9, 0.98));
  expect(buffer(framed, 50_000)[0].parts[0]).toHaveLength(1);
  expect(buffer(framed, -2000)[0].parts).toHaveLength(2);
  expect(buffer(framed, -20_000)).toEqual([]);
  expect(ringSizes(buffer(box(0, 0, 0.01, 0.01), -100)[0])).toEqual([[4]]);
});

test('points and circles give circles, and details are kept', () => {
  const details = { id: 4, properties: { name: 'Mast' } };
  const center = { lat: 1, lng: 2 };
  const circle = { ...details, kind: 'circle', center, radius: 30 };
  expect(buffer({ ...details, kind: 'point', position: center }, 30)).toEqual([circle]);
  expect(buffer({ ...details, kind: 'polyline', path: [center, center] }, 30)).toEqual([circle]);
  expect([buffer({ ...circle, radius: 50 }, -20), buffer(circle, -30), buffer(circle, 0)]).toEqual([
    [circle],
    [],
    [circle],
  ]);
  const [corridor] = buffer(
    { ...details, kind: 'polyline', path: [center, computeOffset(center, 1000, 0)] },
    30,
  );
  expect(corridor).toEqual({ ...details, kind: 'polygon', parts: corridor.parts });
  expect(shapeArea(corridor) / (60_000 + Math.PI * 900)).toBeCloseTo(1, 3);
  expect(buffer({ kind: 'polygon', parts: [] }, 5)).toEqual([]);
  expect(() => buffer(circle, NaN)).toThrow('metres is NaN');
});

test('lines join where their ends meet, in the direction of the earliest', () => {
  const line = (id, ...points) => ({ id, kind: 'polyline', path: path(...points) });
  const lines = [
    line(1, [179, 0], [180, 0]),
    line(2, [5, 5], [6, 6]),
    line(3, [-179, 1], [-180, 0]),
    line(4, [179, 0], [178, 1]),
    line(5),
  ];
  expect(joinLines(lines)).toEqual([line(1, [178, 1], [179, 0], [180, 0], [-179, 1]), lines[1], lines[4]]);
  expect(() => joinLines([box(0, 0, 1, 1)])).toThrow('polylines[0] is a polygon');
});

test('a joined line with the other kind of edge keeps its course', () => {
  const arc = { kind: 'polyline', geodesic: true, path: path([0, 60], [1, 60]) };
  const [joined] = joinLines([{ kind: 'polyline', path: path([0, 59], [0, 60]) }, arc]);
  expect(indexPath(joined.path).nearestPoint(interpolate(...arc.path, 0.3)).distance).toBeLessThan(0.011);
});
