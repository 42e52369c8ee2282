import { expect, test } from 'vitest';
import { ValueStore } from './value-store.js';

const point = (lng) => ({ kind: 'point', position: { lat: 2, lng } });

/** `heard` lists each text that the store reported as read or as edited. */
function createStore(encoding = { format: 'wkt', plain: false }) {
  const heard = [];
  const store = new ValueStore({
    getEncoding: () => encoding,
    getLoadFailedText: () => 'Not loaded.',
    onRead: () => heard.push(['read', store.current.text]),
    onUpdate: () => {},
    onEditWritten: () => heard.push(['edit', store.current.text]),
  });
  return { store, heard };
}

test('a text that is replaced while it is being read is dropped', async () => {
  const { store, heard } = createStore();
  store.read('POINT (1 2)');
  const firstReading = store.reading;
  await Promise.resolve();
  store.read('POINT (3 2)');
  await Promise.all([firstReading, store.reading]);
  expect(heard).toEqual([['read', 'POINT (3 2)']]);
});

test.each(['edit', 'adoptShapes'])('%s does not replace a text that is being read', async (method) => {
  const { store } = createStore();
  store.read('POINT (1 2)');
  store[method]([point(9)]);
  await store.reading;
  expect(store.current).toMatchObject({ text: 'POINT (1 2)', shapes: [point(1)] });
});

test('an edit whose parts overlap is reported only after they are merged', async () => {
  const { store, heard } = createStore({ format: 'geojson', plain: false, geometry: 'MultiPolygon' });
  const circle = (lng) => ({ kind: 'circle', center: { lat: 0, lng }, radius: 900 });
  store.edit([circle(0), circle(0.001)]);
  await expect.poll(() => heard, { timeout: 20_000 }).toHaveLength(1);
  expect(JSON.parse(heard[0][1]).coordinates).toHaveLength(1);
});
