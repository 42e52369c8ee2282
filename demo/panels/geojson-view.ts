import type { Shape, ShapeEditor } from 'gmaps-shape-editor';
import { writeShapes } from 'gmaps-shape-editor/formats';
import { byId, element } from '../page/elements.js';
import { notify, reasonOf } from '../page/notices.js';
import { selectedShapes, watchSelection } from './selection.js';
import { counted, countVertices } from './shape-text.js';

const MOST_SHAPES = 20;
const MOST_VERTICES = 600;
const MOST_CHARACTERS = 60_000;

function shortened(shape: Shape): Shape {
  if (shape.kind === 'polyline') return { ...shape, path: shape.path.slice(0, MOST_VERTICES) };
  if (shape.kind !== 'polygon') return shape;
  return { ...shape, parts: [[shape.parts[0][0].slice(0, MOST_VERTICES)]] };
}

/** Indented, with each position on one line. A line break cannot be inside a JSON string, so none is changed. */
const prettyGeoJson = (shapes: Shape[]): string =>
  JSON.stringify(JSON.parse(writeShapes(shapes, 'geojson')), null, 1).replace(
    /\[\n[-\d\s.,e]+\]/g,
    (position) => position.replace(/\s/g, '').replaceAll(',', ', '),
  );

/** Costs about the same however large the work is. */
function excerptOf(shapes: Shape[]): { text: string; isWhole: boolean } {
  const taken: Shape[] = [];
  let room = MOST_VERTICES;
  for (const shape of shapes.slice(0, MOST_SHAPES)) {
    room -= countVertices(shape);
    if (room < 0) break;
    taken.push(shape);
  }
  const text = prettyGeoJson(taken.length > 0 ? taken : shapes.slice(0, 1).map(shortened));
  const isWhole = taken.length === shapes.length && text.length <= MOST_CHARACTERS;
  // Without its closing brackets, an excerpt cannot be mistaken for the whole.
  return { text: isWhole ? text : `${text.replace(/[\s\]}]+$/, '').slice(0, MOST_CHARACTERS)}\n…`, isWhole };
}

/** Splitting at a captured pattern leaves its matches at the odd indexes. */
const withKeysMarked = (text: string): (Node | string)[] =>
  text.split(/^( *"[^"\n]*":)/m).map((piece, index) => (index % 2 ? element('b', {}, piece) : piece));

/** Shows the selection as GeoJSON, or everything when nothing is selected. */
export function startGeoJsonView(editor: ShapeEditor): void {
  const panel = byId('geojson-panel');
  const subjectOf = (selected: Shape[]): Shape[] => (selected.length > 0 ? selected : editor.getShapes());

  function show(selected: Shape[]): void {
    if (panel.hidden) return;
    const shapes = subjectOf(selected);
    const { text, isWhole } = excerptOf(shapes);
    byId('geojson-title').textContent = counted(
      shapes.length,
      selected.length > 0 ? 'selected shape' : 'shape',
    );
    byId('geojson-excerpt').hidden = isWhole;
    byId('geojson').replaceChildren(...withKeysMarked(text));
  }

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(writeShapes(subjectOf(selectedShapes(editor)), 'geojson'));
      notify({ topic: 'copy', tone: 'success', title: 'GeoJSON copied' });
    } catch (error) {
      notify({ topic: 'copy', tone: 'error', title: 'Nothing was copied', detail: reasonOf(error) });
    }
  }

  watchSelection(editor, show);
  new MutationObserver(() => show(selectedShapes(editor))).observe(panel, { attributeFilter: ['hidden'] });
  byId('copy-geojson').onclick = copy;
}
