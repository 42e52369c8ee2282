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
