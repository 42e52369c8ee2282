import { expect, test } from 'vitest';
import { GivenShapes } from './given-shapes.js';

const list = (radius = 1) => [{ kind: 'circle', center: { lat: 0, lng: 0 }, radius }];

/** Each step is the list of a render, or `'edit'`. Returns which renders sync. */
function play(...steps) {
  const given = new GivenShapes();
  return steps.flatMap((step) => (step === 'edit' ? (given.noteChange() ?? []) : given.shouldSync(step)));
}

test('a list that is kept leaves edits alone, and a copy of it discards them, each time', () => {
  const [saved, copy] = [list(), list()];
  const syncs = play(saved, 'edit', saved, saved, copy, 'edit', copy, list());
  expect(syncs).toEqual([true, false, false, true, false, true]);
});

test('a list that each render makes anew counts only by its content', () => {
  const syncs = play(list(), 'edit', list(), list(), list(2), list(2), 'edit', list(2));
  expect(syncs).toEqual([true, false, false, true, false, false]);
});

test('a component may change from one habit to the other', () => {
  const saved = list();
  expect(play([], 'edit', [], saved, 'edit', saved, list())).toEqual([true, false, true, false, true]);
  expect(play(saved, 'edit', saved, 'edit', list(), list())).toEqual([true, false, false, false]);
});

test('no list is no sync, and a list that comes back is one', () => {
  const saved = list();
  expect(play(undefined, saved, 'edit', undefined, saved)).toEqual([false, true, false, true]);
});
