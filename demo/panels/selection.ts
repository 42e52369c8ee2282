import type { Shape, ShapeEditor } from 'gmaps-shape-editor';
import { countVertices } from './shape-text.js';

/** Beyond this many vertices or shapes, panels wait for the end of a drag rather than slow it down. */
const MOST_FOLLOWED_VERTICES = 5000;
const MOST_FOLLOWED_SHAPES = 50;

export const selectedShapes = (editor: ShapeEditor): Shape[] =>
  editor.getSelection().map((id) => editor.getShape(id)!);

/** Calls `show` with the selected shapes whenever they change, also in the middle of a drag. */
export function watchSelection(editor: ShapeEditor, show: (selected: Shape[]) => void): void {
  let followed: Shape[] = [];
  const refresh = (): void => {
    const selected = selectedShapes(editor);
    const isLight =
      selected.length <= MOST_FOLLOWED_SHAPES &&
      selected.reduce((total, shape) => total + countVertices(shape), 0) <= MOST_FOLLOWED_VERTICES;
    followed = isLight ? selected : [];
    show(selected);
  };
  editor.addListener('change', refresh);
  editor.addListener('selectionchange', refresh);
  editor.addListener('input', (event) => {
    if (followed.length === 0 || editor.getMode() !== 'select') return;
    show(followed.map((shape) => event.shapes.find(({ id }) => id === shape.id) ?? shape));
  });
}
