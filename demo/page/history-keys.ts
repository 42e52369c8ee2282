import type { ShapeEditor } from 'gmaps-shape-editor';
import { isTextField } from './elements.js';

/** The editor takes keys only in its map. On this page, undo and redo should work from the panels too. */
export function startHistoryKeys(editor: ShapeEditor): void {
  document.addEventListener('keydown', (event) => {
    const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey;
    if (!isCommand || event.defaultPrevented || isTextField(event.target)) return;
    const letter = event.key.toLowerCase();
    if (letter !== 'z' && letter !== 'y') return;
    event.preventDefault();
    if (letter === 'y' || event.shiftKey) editor.redo();
    else editor.undo();
  });
}
