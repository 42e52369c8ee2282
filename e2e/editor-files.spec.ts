import { readShapes, writeShapes } from '../src/entries/formats.js';
import { corners, expect, expectNear, SQUARE, test } from './editing.js';

test('a rectangle that is turned, saved and opened again still edits as a rectangle', async ({
  map,
  editing,
  page,
}) => {
  await editing.openEditor([{ kind: 'rectangle', id: 1, bounds: corners(300, 250, 500, 350) }], {}, [1]);
  await map.dragAnchor('rotate', await map.positionAt({ x: 500, y: 127 }), { modifiers: ['Shift'] });
  const { shapes } = await readShapes(writeShapes(await editing.shapes(), 'geojson'));
  await page.evaluate((opened) => [editor.setShapes(opened), editor.select(1)], shapes);
  const fixed = await map.anchorPoint('resize-nw');
  await map.dragAnchor('resize-se', { x: 40, y: 60 });
  const [area] = await editing.shapes();
  expect(area).toMatchObject({ kind: 'area', rotation: 30 });
  expect(area.width).toBeGreaterThan(shapes[0].width);
  expectNear(await map.anchorPoint('resize-nw'), fixed);
});

test('two islands, one with a lake, are edited and saved with untouched digits intact', async ({
  map,
  editing,
}) => {
  const rings = [
    [SQUARE.toReversed(), corners(360, 260, 440, 340)],
    [corners(600, 250, 700, 350).toReversed()],
  ];
  const coordinates = (await editing.positions(rings)).map((part) =>
    part.map((ring) => [...ring, ring[0]].map(({ lat, lng }) => [lng, lat, 12.5])),
  );
  const { shapes } = await readShapes(
    JSON.stringify({
      type: 'Feature',
      id: 7,
      properties: null,
      geometry: { type: 'MultiPolygon', coordinates },
    }),
  );
  await editing.openEditor(shapes, { snap: false }, [7]);
  await map.dragAnchor('vertex-0-1-2', { x: 20, y: 20 });
  const [saved] = JSON.parse(writeShapes(await editing.shapes(), 'geojson')).features;
  const [lng, lat] = saved.geometry.coordinates[0][1][2];
  expectNear(await map.pointOf({ lat, lng }), { x: 460, y: 360 });
  coordinates[0][1][2] = [lng, lat, 12.5];
  expect(saved).toMatchObject({ id: 7, geometry: { type: 'MultiPolygon', coordinates } });
});
