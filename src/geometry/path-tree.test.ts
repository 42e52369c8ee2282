import fc from 'fast-check';
import { expect, test } from 'vitest';
import { overlaps, passTreeOn, searchPath, treeOf } from './path-tree.js';
import { wrapDegrees } from './position.js';
import { countEdges, edgeMiddle } from './vertex-path.js';

test('a tree that is passed on finds every edge, however far the vertex has gone', () => {
  const moves = fc.record({
    middle: fc.integer({ min: -180, max: 180 }),
    radius: fc.integer({ min: 1, max: 170 }),
    index: fc.integer({ min: 0, max: 63 }),
    jump: fc.integer({ min: -179, max: 179 }),
    closed: fc.boolean(),
  });
  const findsEveryEdge = ({ middle, radius, index, jump, closed }) => {
    const vertices = Array.from({ length: 64 }, (_, step) => ({
      lat: 40 * Math.sin((step * Math.PI) / 32),
      lng: wrapDegrees(middle + radius * Math.cos((step * Math.PI) / 32)),
    }));
    const from = { vertices, closed, geodesic: false };
    const to = { ...from, vertices: [...vertices] };
    to.vertices[index] = { lat: 60, lng: wrapDegrees(vertices[index].lng + jump) };
    treeOf(from);
    passTreeOn(from, to, index);
    for (let edge = 0; edge < countEdges(to); edge++) {
      const { lat, lng } = edgeMiddle(to, edge);
      const found = [];
      const place = { west: lng, east: lng, south: lat, north: lat };
      searchPath(
        to,
        (node) => overlaps(node, place, 1e-9),
        (other) => found.push(other),
      );
      expect(found).toContain(edge);
    }
  };
  fc.assert(fc.property(moves, findsEveryEdge), { seed: 1, numRuns: 100 });
});
