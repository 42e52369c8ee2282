import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '../../geometry/arbitraries.test.support.js';
import { countContacts } from '../../geometry/contacts.js';
import { containsLocation, ringContains } from '../../geometry/containment.js';
import { treeOf } from '../../geometry/path-tree.js';
import { nestRings } from '../../geometry/nesting.js';
import { computeOffset } from '../../geometry/sphere.js';
import { edgeAt } from '../../geometry/vertex-path.js';
import { starAndPoint } from '../editing.test.support.js';
import { finishDraft, spliceDraft } from '../edits/draft.js';
import { countVertices, pathsOf } from '../paths.js';
import { planeDistance } from '../plane.js';
import { coarseOutline } from './coarse-outline.js';
import { nearestEdge, nearestOnEdge, nearestVertex } from './nearest.js';
import { extentAround } from './extent-around.js';
import { SpatialIndex } from './spatial-index.js';

const line = (vertices, closed = false) => ({ part: 0, ring: 0, vertices, closed, geodesic: false });
const circle = (center, radius, count) =>
  Array.from({ length: count }, (_, i) => computeOffset(center, radius, (360 * i) / count));

test('searches through the tree find what a scan finds, also after a vertex has moved', () => {
  fc.assert(
    fc.property(starAndPoint, fc.nat(), ({ shape, ring, point, center }, pick) => {
      treeOf(pathsOf(shape)[0]);
      const splice = { part: 0, ring: 0, index: pick % ring.length, remove: 1, insert: [point] };
      const [path] = pathsOf(finishDraft(spliceDraft(shape, splice)));
      for (const probe of [point, center]) {
        const toVertices = path.vertices.map((vertex) => planeDistance(probe, vertex));
        const toEdges = ring.map((_, edge) =>
          planeDistance(probe, nearestOnEdge(probe, ...edgeAt(path, edge), path.geodesic)),
        );
        expect(nearestVertex([path], probe, Infinity).distance).toBe(Math.min(...toVertices));
        expect(nearestEdge([path], probe, Infinity).distance).toBeCloseTo(Math.min(...toEdges), 11);
      }
    }),
    SEEDED,
  );
});

test('containment agrees with the geometry core', () => {
  fc.assert(
    fc.property(starAndPoint, ({ shape, ring, point }) => {
      const [path] = pathsOf(shape);
      fc.pre(!nearestEdge([path], point, 1e-9));
      expect(ringContains(path, point)).toBe(containsLocation(point, ring, { geodesic: shape.geodesic }));
    }),
    SEEDED,
  );
});

test.each([70, -70])('a ring round the pole at %d° holds that pole', (lat) => {
  const ring = line(
    [0, 90, -180, -90].map((lng) => ({ lat, lng })),
    true,
  );
  expect([80, 60, -80].map((other) => ringContains(ring, { lat: other * Math.sign(lat), lng: 33 }))).toEqual([
    true,
    false,
    false,
  ]);
});

test('a long edge is met only by the edges that cross it, wherever on the globe it lies', () => {
  for (let shift = 0; shift < 360; shift += 40) {
    const at = (lat, lng) => ({ lat, lng: ((lng + shift + 540) % 360) - 180 });
    const long = line([at(0, 0), at(40, 170)]);
    expect(countContacts(long, [line([at(10, 160), at(20, 200)])]).crossings).toBe(0);
    expect(countContacts(long, [line([at(50, 140), at(10, 200)])]).crossings).toBe(1);
  }
});

test('loose rings nest into parts, with an island in a lake as a part of its own', () => {
  const [here, there] = [
    { lat: 10, lng: 180 },
    { lat: 20, lng: 0 },
  ];
  const rings = [circle(here, 200, 8), circle(there, 300, 8), circle(here, 300, 8), circle(here, 100, 8), []];
  expect(nestRings(rings, false)).toEqual([[1], [2, 0], [3], [4]]);
});

test('the index finds shapes across the antimeridian, and forgets those that have gone', () => {
  const index = new SpatialIndex();
  index.set('across', { kind: 'polygon', parts: [[circle({ lat: 0, lng: 180 }, 1e5, 8)]] });
  index.set('gone', { kind: 'point', position: { lat: 0, lng: -179.5 } });
  const found = (lng) =>
    index
      .search(extentAround({ lat: 0, lng }, 0.1))
      .map(({ owner }) => owner)
      .sort();
  expect([found(179.5), found(-179.5), found(0)]).toEqual([['across'], ['across', 'gone'], []]);
  index.delete('gone');
  expect(found(-179.5)).toEqual(['across']);
});

test('a sketch of 200,000 vertices keeps to its budget, and to the shape’s own vertices', () => {
  const ring = circle({ lat: 40, lng: 179 }, 5e5, 200_000);
  const shape = { kind: 'polygon', parts: [[ring]] };
  const sketch = coarseOutline(shape, treeOf(pathsOf(shape)[0]), 1e-6, 1000);
  const own = new Set(ring);
  expect(countVertices(sketch)).toBeGreaterThan(300);
  expect(countVertices(sketch)).toBeLessThanOrEqual(1000);
  expect(sketch.parts[0][0].every((vertex) => own.has(vertex))).toBe(true);
});
