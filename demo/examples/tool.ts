import { ShapeEditor, type Tool } from 'gmaps-shape-editor';
import { pointsAtInterval, shapeLength } from 'gmaps-shape-editor/geometry';
import { createExampleMap } from './example-map.js';

/** Metres between buoys. */
const SPACING = 25_000;
const MOST_BUOYS = 100;

const buoys: Tool = {
  label: 'Lay buoys',
  icon: 'M3 18a2 2 0 1 0 4 0 2 2 0 1 0-4 0M10 12a2 2 0 1 0 4 0 2 2 0 1 0-4 0M17 6a2 2 0 1 0 4 0 2 2 0 1 0-4 0',
  async run(context) {
    const line = await context.draw('polyline', { hint: 'Draw the course, then click its last point' });
    if (line.kind !== 'polyline') return;
    const length = shapeLength(line);
    if (length < SPACING) return context.reject('The course is too short for two buoys');
    if (length >= SPACING * MOST_BUOYS) return context.reject('There are not enough buoys for that course');
    context.apply({
      add: pointsAtInterval(line.path, SPACING).map((position) => ({ kind: 'point', position })),
    });
  },
};

const editor = new ShapeEditor({
  map: await createExampleMap({ lat: 41.3, lng: 9.2 }, 7),
  tools: { buoys },
  toolbar: { buttons: ['select', 'buoys', 'undo', 'redo', 'delete'] },
  colorScheme: 'auto',
});

function showCount(): void {
  document.querySelector('output')!.value = `Buoys: ${editor.getShapes().length}`;
}

editor.addListener('change', showCount);
showCount();
