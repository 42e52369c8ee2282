/* global test, expect */
/* eslint-disable @typescript-eslint/no-require-imports -- `require` is what is tested */
const { exports: entries } = require('gmaps-shape-editor/package.json');

const required = Object.keys(entries).filter((path) => entries[path].types && path !== './testing');

test.each(required)('%s can be required', (path) => {
  expect(Object.keys(require(`gmaps-shape-editor${path.slice(1)}`))).not.toEqual([]);
});

test('parsers that are loaded on first use work, and so do bundled dependencies', async () => {
  const { readShapes, writeShapes } = require('gmaps-shape-editor/formats');
  const { union } = require('gmaps-shape-editor/operations');
  const { shapes } = await readShapes('POLYGON ((0 0, 2 0, 2 2, 0 0))\nPOLYGON ((1 0, 3 0, 3 2, 1 0))');
  for (const format of ['kml', 'csv']) {
    expect((await readShapes(writeShapes(union(shapes), format))).shapes).toHaveLength(1);
  }
});
