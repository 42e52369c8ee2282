import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countContacts } from '../geometry/contacts.js';
import { nearestPointOnPath } from '../geometry/nearest.js';
import { computeOffset } from '../geometry/sphere.js';
import { shapeContains } from '../shapes/measures.js';
import { pathsOf } from '../shapes/paths.js';
import {
  box,
  boxRing,
  country,
  expectValid,
  geodesic,
  path,
  polygon,
  ringSizes,
  verticesOf,
} from './samples.test.support.js';
import { simplifyShape } from './simplify-shape.js';

/** A square of about 111 km with a bay of 11 km pushed out of its southern side. */
const withBay = path([0, 0], [0.4, 0], [0.5, -0.1], [0.6, 0], [1, 0], [1, 1], [0, 1]);

test('drops what is within the tolerance and keeps the rest', () => {
  const shape = { ...polygon(withBay), id: 3, properties: { name: 'Bay' } };
  expect(simplifyShape(shape, 20_000)).toEqual({ ...shape, ...box(0, 0, 1, 1) });
  expect(simplifyShape(shape, 1000)).toEqual(shape);
});

test('drops a first vertex that lies in the middle of a side', () => {
  expect(ringSizes(simplifyShape(polygon(path([0.5, 0], [1, 0], [1, 1], [0, 1], [0, 0])), 1))).toEqual([[4]]);
});

test('keeps the ends of a polyline, with their altitudes', () => {
  const track = { kind: 'polyline', path: path([179, 0, 5], [180, 0.001, 6], [-179, 0, 7]) };
  expect(simplifyShape(track, 200).path).toEqual([track.path[0], track.path[2]]);
});

test('measures from the edge that the map draws', () => {
  const parallel = { kind: 'polyline', path: path([0, 60], [10, 60], [20, 60]) };
  expect(simplifyShape(parallel, 1000).path).toHaveLength(2);
  expect(simplifyShape({ ...parallel, geodesic: true }, 1000).path).toHaveLength(3);
});

test('makes no edge that would go the other way round the globe', () => {
  const parallel = { kind: 'polyline', path: path([-100, 60], [0, 60], [100, 60]) };
  expect(simplifyShape(parallel, 1000)).toEqual(parallel);
});

test('keeps the vertices that are pinned', () => {
  const result = simplifyShape(polygon(withBay), 20_000, ({ lng }) => lng === 0.4);
  expect(verticesOf(result)).toEqual(withBay.filter(({ lng }) => lng !== 0.5 && lng !== 0.6));
});

test('leaves a ring three vertices at any tolerance', () => {
  expect(ringSizes(simplifyShape(polygon(withBay), Infinity))).toEqual([[3]]);
  expect(ringSizes(simplifyShape(polygon(path([0, 0], [0, 0], [0, 0], [0, 0], [0, 0])), 1))).toEqual([[3]]);
});

test('keeps a hole inside', () => {
  const hole = boxRing(0.49, -0.05, 0.51, -0.03);
  for (const shape of [polygon(withBay, hole), geodesic(polygon(withBay, hole))]) {
    const [[outer]] = simplifyShape(shape, 20_000).parts;
    expect(hole.every((vertex) => shapeContains(polygon(outer), vertex))).toBe(true);
  }
});

test('thins a track that returns by the same road', () => {
  const out = Array.from({ length: 50 }, (_, step) => ({ lat: 1e-5 * (step % 2), lng: step * 1e-3 }));
  const back = out.map(({ lat, lng }) => ({ lat: 1e-5 - lat, lng })).reverse();
  expect(simplifyShape({ kind: 'polyline', path: [...out, ...back] }, 10).path).toHaveLength(3);
});

test('returns other kinds, and paths too short to thin, as they are', () => {
  const shapes = [
    { kind: 'circle', center: { lat: 0, lng: 0 }, radius: 5 },
    { kind: 'polyline', path: [] },
    polygon(path([0, 0], [1, 1])),
  ];
  for (const shape of shapes) expect(simplifyShape(shape, 100)).toEqual(shape);
});

test('refuses a bad tolerance', () => {
  expect(() => simplifyShape(box(0, 0, 1, 1), NaN)).toThrow('toleranceMetres is NaN');
  expect(() => simplifyShape(box(0, 0, 1, 1), -1)).toThrow('toleranceMetres is -1');
});

test('a jagged ring stays within the tolerance and never crosses itself', () => {
  const radii = fc.noBias(fc.array(fc.integer({ min: 50, max: 5000 }), { minLength: 20, maxLength: 60 }));
  const property = fc.property(
    radii,
    fc.integer({ min: 100, max: 3000 }),
    fc.boolean(),
    (metres, tolerance, geodesic) => {
      const ring = metres.map((radius, step) =>
        computeOffset({ lat: 60, lng: 180 }, radius, (360 * step) / metres.length),
      );
      const result = simplifyShape({ ...polygon(ring), geodesic }, tolerance);
      expectValid([result]);
      for (const vertex of ring) {
        const { distance } = nearestPointOnPath(vertex, verticesOf(result), { closed: true, geodesic });
        expect(distance).toBeLessThan(tolerance * 1.001);
      }
    },
  );
  fc.assert(property, { seed: 20261219, numRuns: 60 });
});

test('the fjords and islands of Norway stay apart', () => {
  const norway = country('Norway');
  const result = simplifyShape(norway, 30_000);
  expect(verticesOf(result).length).toBeLessThan(verticesOf(norway).length / 4);
  expectValid([result]);
  const rings = pathsOf(result);
  for (const [index, ring] of rings.entries()) {
    expect(countContacts(ring, rings.slice(0, index))).toEqual({ crossings: 0, touches: 0 });
  }
});
