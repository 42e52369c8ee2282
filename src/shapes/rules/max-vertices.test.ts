import { expect, test } from 'vitest';
import { draftOf, spliceDraft } from '../edits/draft.js';
import { checkEdit } from './rules.js';

const lineOf = (count) => ({
  kind: 'polyline',
  path: Array.from({ length: count }, (_, lng) => ({ lat: 0, lng })),
});
const isRefused = (draft) => checkEdit(draft, 'edit', { maxVertices: 4 })?.code === 'tooManyVertices';
const spliced = (count, remove) =>
  spliceDraft(lineOf(count), { part: 0, ring: 0, index: 1, remove, insert: [{ lat: 1, lng: 1 }] });

test('a shape may reach maxVertices, and not pass it', () => {
  const drafts = [draftOf(lineOf(4)), spliced(3, 0), draftOf(lineOf(5)), spliced(4, 0)];
  expect(drafts.map(isRefused)).toEqual([false, false, true, true]);
});

test('a shape that has too many already can change, as long as it gains none', () => {
  expect([spliced(9, 1), draftOf(lineOf(6), lineOf(9)), spliced(9, 0)].map(isRefused)).toEqual([
    false,
    false,
    true,
  ]);
});

test('a circle has no vertices to count', () => {
  expect(isRefused(draftOf({ kind: 'circle', center: { lat: 0, lng: 0 }, radius: 100 }))).toBe(false);
});
