import { expect, test } from 'vitest';
import { box } from '../../geometry/arbitraries.test.support.js';
import { ungroupedPolygon, withHolesFound } from './loose-rings.js';

test.each([0, 1000])(
  'beside %i other rings, a ring is a hole only if it lies within its outer ring',
  (count) => {
    const land = box(0, 0, 10, 10);
    const [lake, overlapping] = [box(1, 1, 2, 2).reverse(), box(4, 4, 5, 11).reverse()];
    const others = Array.from({ length: count }, (_item, index) =>
      box(20, index / 10, 21, index / 10 + 0.05),
    );
    const { parts } = withHolesFound(ungroupedPolygon([lake, land, overlapping, ...others]));
    expect(parts).toEqual([[land, lake], [overlapping], ...others.map((ring) => [ring])]);
  },
);
