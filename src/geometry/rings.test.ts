import { describe, expect, test } from 'vitest';
import { box, pathOf } from './arbitraries.test.support.js';
import { groupRings } from './group-rings.js';
import { enclosedPole, withWinding } from './rings.js';

describe('groupRings', () => {
  const land = box(-10, 170, 10, -170);
  const lake = box(-5, 175, 5, -175);
  const island = box(-1, 179, 1, -179);
  const elsewhere = box(20, 20, 30, 30);

  test('by nesting, an island in a hole is a part again', () => {
    expect(groupRings([island, lake, elsewhere, [], land])).toEqual([[island], [elsewhere], [land, lake]]);
  });

  test('a hole may touch its outer ring at every vertex', () => {
    const diamond = pathOf(20, 25, 25, 30, 30, 25, 25, 20);
    expect(groupRings([diamond, elsewhere])).toEqual([[elsewhere, diamond]]);
  });

  test('a ring in the notch of another, or overlapping it, is no hole', () => {
    const notched = pathOf(0, 0, 0, 9, 9, 9, 9, 6, 3, 6, 3, 3, 9, 3, 9, 0);
    expect(groupRings([notched, box(3, 3, 9, 6)])).toHaveLength(2);
    expect(groupRings([elsewhere, box(22, 22, 28, 31)])).toHaveLength(2);
  });

  test('a ring round the South Pole can have a hole round it too', () => {
    const [outer, hole] = [-60, -80].map((lat) => pathOf(lat, 0, lat, 120, lat, -120));
    expect(groupRings([hole, outer])).toEqual([[outer, hole]]);
  });

  test('by winding, only rings that run the other way are holes, and a stray one is a part', () => {
    const [hole, stray] = [island.toReversed(), elsewhere.toReversed()];
    expect(groupRings([hole, land, lake, stray], { outerWinding: 'counterclockwise' })).toEqual([
      [land],
      [lake, hole],
      [stray],
    ]);
  });
});

test('winding is set from the same first vertex, and a closed ring stays closed', () => {
  const [a, b, c, d] = box(0, 179, 1, -179);
  expect(withWinding([a, b, c, d], 'counterclockwise')).toEqual([a, b, c, d]);
  expect(withWinding([a, b, c, d], 'clockwise')).toEqual([a, d, c, b]);
  expect(withWinding([a, b, c, a], 'clockwise')).toEqual([a, c, b, a]);
  expect(() => withWinding([a, b, c], 'left')).toThrow('"left"');
});

test('the enclosed pole is the one on the smaller side', () => {
  const cap = (lat) => pathOf(lat, 0, lat, 120, lat, -120);
  const collarOpenAtOneSide = pathOf(-80, 5, -80, 120, -80, -120, -80, -5, 80, -5, 80, -120, 80, 120, 80, 5);
  const rings = [cap(10), cap(10).reverse(), cap(-10), box(0, 170, 80, -170), collarOpenAtOneSide];
  expect(rings.map((ring) => enclosedPole(ring))).toEqual(['north', 'north', 'south', null, 'both']);
});
