import { describe, expect, test } from 'vitest';
import { edgePanStep } from './edge-pan.js';

const step = (x, y, pressedAt = { x: 400, y: 300 }) =>
  edgePanStep({ x, y }, pressedAt, { width: 800, height: 600 });

describe('edgePanStep', () => {
  test('the map stays still until the pointer is near an edge', () => {
    expect([step(400, 300), step(10, 10), step(790, 590)]).toEqual([undefined, undefined, undefined]);
  });

  test.each([
    [5, 300, [-1, 0]],
    [795, 300, [1, 0]],
    [400, -20, [0, -1]],
    [900, 700, [1, 1]],
  ])('at %i, %i it pans that way', (x, y, signs) => {
    expect(Object.values(step(x, y)).map(Math.sign)).toEqual(signs);
  });

  test('it pans faster further out, up to a limit', () => {
    const [near, far, farther, farthest] = [791, 810, 1000, 9000].map((x) => step(x, 300).x);
    expect(near).toBeLessThan(far);
    expect(far).toBeLessThan(farther);
    expect(farther).toBe(farthest);
  });

  test('a drag that begins at the edge can go along it, and pans only further out', () => {
    const pressedAt = { x: 4, y: 300 };
    expect(step(4, 200, pressedAt)).toBeUndefined();
    expect(step(0, 200, pressedAt).x).toBeLessThan(0);
  });
});
