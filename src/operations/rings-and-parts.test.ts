import { expect, test } from 'vitest';
import { fillHole, holeAt, separateParts } from './rings-and-parts.js';

const square = (half) =>
  [
    [-1, -1],
    [-1, 1],
    [1, 1],
    [1, -1],
  ].map(([lat, lng]) => ({ lat: lat * half, lng: lng * half }));
const [land, lake, island, pond, rock] = [5, 4, 3, 2, 1].map(square);
const nested = { kind: 'polygon', id: 7, type: 'park', parts: [[rock], [island, pond], [land, lake]] };

test('the largest part keeps the id, and all keep the details', () => {
  expect(separateParts(nested)).toEqual([
    { kind: 'polygon', id: 7, type: 'park', parts: [[land, lake]] },
    { kind: 'polygon', type: 'park', parts: [[island, pond]] },
    { kind: 'polygon', type: 'park', parts: [[rock]] },
  ]);
});

test('a filled hole takes in its islands, whose own holes stay', () => {
  const filledAt = (lng) => fillHole(nested, holeAt(nested, { lat: 0, lng })).parts;
  expect(filledAt(3.5)).toEqual([[rock], [land, pond]]);
  expect(filledAt(4)).toEqual([[rock], [land, pond]]);
  expect(filledAt(1.5)).toEqual([[island], [land, lake]]);
  expect(holeAt(nested, { lat: 0, lng: 4.5 })).toBeUndefined();
});

test('round a pole, the hole is the smaller ring, in either order', () => {
  const parallel = (lat) => [0, 120, -120].map((lng) => ({ lat, lng }));
  const [coast, cap, isle, pool] = [-65, -75, -80, -85].map(parallel);
  for (const order of [(rings) => rings, (rings) => rings.toReversed()]) {
    const polar = { kind: 'polygon', parts: [order([coast, cap]), order([isle, pool])] };
    const filledAt = (lat) => fillHole(polar, holeAt(polar, { lat, lng: 5 })).parts;
    expect(holeAt(polar, { lat: -70, lng: 5 })).toBeUndefined();
    expect(filledAt(-77)).toEqual([order([coast, pool])]);
    expect(filledAt(-88)).toEqual([order([coast, cap]), [isle]]);
  }
});
