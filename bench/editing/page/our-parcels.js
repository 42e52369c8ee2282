import { ShapeEditor } from '../../../src/entries/index.ts';
import { createOfflineMap } from './offline-map.js';
import { makeParcels } from './parcels.js';
import { offerEditor } from './subject.js';

offerEditor(async ({ camera, grid }) => {
  const map = await createOfflineMap(camera);
  let shapes;
  let editor;
  let events = {};

  return {
    prepare() {
      shapes = makeParcels(grid).map(({ id, ring }) => ({
        id,
        kind: 'polygon',
        parts: [[ring.map(([lng, lat]) => ({ lat, lng }))]],
      }));
    },
    enter() {
      editor = new ShapeEditor({ map, shapes, sharedBorders: true });
      shapes = undefined;
      for (const name of ['hover', 'selectionchange', 'change']) {
        editor.addListener(name, () => (events[name] = (events[name] ?? 0) + 1));
      }
      return editor.ready;
    },
    takeEvents() {
      const taken = events;
      events = {};
      return taken;
    },
    update() {
      const shape = editor.getShape('3,3');
      shape.parts[0][0][1].lat += 0.00003;
      editor.update(shape.id, shape);
    },
    undo: () => editor.undo(),
    deselect: () => editor.select(null),
    readCenter: () => map.getCenter().toJSON(),
    /** The south-western one of the four parcels that meet in the middle has that corner. */
    readSharedCorner: () => editor.getShape('-1,-1').parts[0][0][4],
    resetView: () => map.setCenter({ lat: 0, lng: 0 }),
  };
});
