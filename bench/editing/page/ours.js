import { editShape, ShapeEditor } from '../../../src/entries/index.ts';
import { createOfflineMap } from './offline-map.js';
import { offerEditor } from './subject.js';

const toPosition = ([lng, lat]) => ({ lat, lng });
const toPolygon = (parts) => ({
  kind: 'polygon',
  parts: parts.map((rings) => rings.map((ring) => ring.map(toPosition))),
});

offerEditor(async ({ editorName, camera, ring, neighbours = [], counties = [] }) => {
  const map = await createOfflineMap(camera);
  const createOverlay = () => new google.maps.Polygon({ map, paths: ring.map(toPosition) });
  const snap = { to: neighbours.map((neighbour) => toPolygon([[neighbour]])) };
  let overlay = ring && createOverlay();
  let editor;
  let events = { input: 0, change: 0, rejected: 0 };

  function countEvents() {
    for (const name of Object.keys(events)) editor.addListener(name, () => events[name]++);
    return editor.ready;
  }

  const onlySelects = editorName === 'selection';
  if (onlySelects) {
    editor = new ShapeEditor({ map, snap, shapes: [overlay] });
    await countEvents();
  }
  const id = editor?.getShapes()[0].id;

  return {
    enter() {
      if (onlySelects) return editor.select(id);
      if (editorName === 'editShape') {
        editor = editShape(overlay, { snap });
      } else {
        editor = new ShapeEditor({ map, snap });
        editor.select(editor.add(overlay));
      }
      return countEvents();
    },
    leave() {
      if (onlySelects) return editor.select(null);
      editor.destroy();
      editor = undefined;
    },
    readRing() {
      const vertices = overlay.getPath().getArray();
      return vertices.map((vertex) => [vertex.lng(), vertex.lat()]);
    },
    replaceOverlay() {
      overlay.setMap(null);
      overlay = createOverlay();
    },
    takeEvents() {
      const taken = events;
      events = { input: 0, change: 0, rejected: 0 };
      return taken;
    },
    undo: () => editor.undo(),
    async startDrawing() {
      editor = new ShapeEditor({ map, shapes: counties.map(toPolygon) });
      await countEvents();
      editor.setMode('polygon');
    },
    readDrawnRing() {
      const drawn = editor.getShapes()[counties.length];
      return drawn?.parts[0][0].map(({ lat, lng }) => [lng, lat]);
    },
  };
});
