import { expect, test } from 'vitest';
import { VertexSelection } from './vertex-selection.js';

const [A, B, C, D, E, F] = [0, 1, 2, 3, 4, 5].map((step) => ({
  lat: 48 + Math.sin(step),
  lng: Math.cos(step),
}));
const ELSEWHERE = { lat: 50, lng: 3 };
const polygon = (...rings) => ({ kind: 'polygon', parts: rings.map((ring) => [ring]) });
const rounded = ({ lat, lng }) => ({ lat: Number(lat.toFixed(6)), lng: Number(lng.toFixed(6)) });

function withActiveB() {
  const selection = new VertexSelection();
  selection.follow(polygon([A, B, C, D]));
  selection.pick('vertex-0-0-1');
  return selection;
}

test.each([
  ['a vertex is inserted before it', polygon([A, E, B, C, D]), 'vertex-0-0-2'],
  ['a vertex before it goes', polygon([B, C, D]), 'vertex-0-0-0'],
  ['one vertex comes and another goes', polygon([E, A, B, C]), 'vertex-0-0-2'],
  ['the ring is reversed and rounded', polygon([D, C, B, A].map(rounded)), 'vertex-0-0-2'],
  ['a part comes before its own', polygon([E, F, ELSEWHERE], [A, B, C, D]), 'vertex-1-0-1'],
  ['it moves', polygon([A, ELSEWHERE, C, D]), 'vertex-0-0-1'],
])('the active vertex stays active when %s', (_change, shape, name) => {
  const selection = withActiveB();
  selection.follow(shape);
  expect(selection.activeName).toBe(name);
});

test.each([
  ['it is removed', polygon([A, C, D])],
  ['it is removed and another is added', polygon([A, C, D, E])],
  ['the shape becomes a circle', { kind: 'circle', center: A, radius: 10 }],
])('no other vertex takes its place when %s', (_change, shape) => {
  const selection = withActiveB();
  selection.follow(shape);
  expect([selection.activeName, selection.isOnVertices]).toEqual(['', true]);
});

test.each([
  ['a vertex is inserted before it', (p, q, r) => [A, E, p, q, r, D], 'vertex-0-0-3'],
  ['a vertex before it goes', (p, q, r) => [p, q, r, D], 'vertex-0-0-1'],
  ['it is removed', (p, _q, r) => [A, p, r, D], ''],
])('a neighbour 5 cm away is not taken for the active vertex when %s', (_change, ringOf, name) => {
  const [p, q, r] = [0, 1, 2].map((step) => ({ lat: B.lat + step * 4.5e-7, lng: B.lng }));
  const selection = new VertexSelection();
  selection.follow(polygon([A, p, q, r, D]));
  selection.pick('vertex-0-0-2');
  selection.follow(polygon(ringOf(p, q, r)));
  expect(selection.activeName).toBe(name);
});

test('the selected vertices that remain stay selected', () => {
  const selection = withActiveB();
  const shape = polygon([A, C, D]);
  selection.add(['vertex-0-0-3']);
  selection.follow(shape);
  expect(selection.locationsIn(shape).map(({ position }) => position)).toEqual([D]);
});

test('an inserted vertex is followed from when it is committed, even before the verdict', () => {
  const selection = withActiveB();
  selection.expectEdit('vertex-0-0-1', []);
  for (const ring of [
    [A, B, C, D],
    [A, E, B, C, D],
    [F, A, E, B, C, D],
  ])
    selection.follow(polygon(ring), true);
  expect(selection.activeName).toBe('vertex-0-0-2');
});
