// What the element's attributes mean to its editor.
import type { ShapeEditorOptions } from '../editor/options.js';
import { warnOnce } from '../shapes/warn.js';

/** The formats that hold only one kind of shape. */
const TOOLS_BY_FORMAT = new Map([
  ['polyline', 'polyline continue'],
  ['areas', 'area'],
]);

/** Whichever tools are offered, the user must be able to take a shape back. */
export function toolOptions(tools: string | null, format: string): ShapeEditorOptions {
  const list = tools ?? TOOLS_BY_FORMAT.get(format);
  if (list === undefined) return { toolbar: undefined, contextMenu: undefined };
  const buttons = [...new Set(['select', ...(list.match(/[^\s,]+/g) ?? []), 'undo', 'redo', 'delete'])];
  return { toolbar: { buttons }, contextMenu: buttons };
}

export function maxShapesOption(text: string | null): ShapeEditorOptions {
  if (text !== null && /^\s*\d+\s*$/.test(text)) return { maxShapes: Number(text) };
  if (text) warnOnce(`max-shapes is "${text}", and has no effect: give a whole number.`);
  return { maxShapes: undefined };
}
