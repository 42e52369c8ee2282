// What the element's attributes mean to its editor.
import { warnOnce } from '../base/warn.js';
import type { ShapeEditorOptions } from '../editor/options.js';
import type { Encoding } from './field-value.js';
import { findGeometryType, type GeometryType } from './geometry-type.js';

/** The formats that hold only one kind of shape. */
const TOOLS_BY_FORMAT = new Map([
  ['polyline', ['polyline', 'continue']],
  ['areas', ['area']],
]);

/** The tools that suit points, lines and polygons. Those in `onRequest` come only when `tools` names them. */
const TOOLS_BY_DIMENSION = [
  { usual: ['point'], forMulti: ['duplicate'], onRequest: [] },
  {
    usual: ['polyline', 'continue', 'simplify'],
    forMulti: ['split', 'merge', 'duplicate'],
    onRequest: ['freehand'],
  },
  {
    usual: ['polygon', 'rectangle', 'area', 'circle', 'hole', 'simplify'],
    forMulti: ['cut', 'merge', 'duplicate'],
    onRequest: ['freehand', 'ellipse', 'sector', 'area-by-side', 'remove-hole', 'buffer'],
  },
];
const TYPED_TOOLS = TOOLS_BY_DIMENSION.flatMap((tools) => Object.values(tools).flat());

/** A name that is not in the table, such as that of a command, is allowed for every type. */
function toolsForType({ dimension, isMulti }: GeometryType, requested: string[] | undefined): string[] {
  const { usual, forMulti, onRequest } = TOOLS_BY_DIMENSION[dimension];
  const offered = isMulti ? [...usual, ...forMulti] : usual;
  if (!requested) return [...offered, 'selectMore'];
  const suited = [...offered, ...onRequest];
  return requested.filter((name) => suited.includes(name) || !TYPED_TOOLS.includes(name));
}

/** Select, undo, redo and delete are always offered, so that the user can correct a mistake. */
export function toolOptions(tools: string | null, { format, geometry }: Encoding): ShapeEditorOptions {
  const requested = tools?.split(/[\s,]+/).filter(Boolean);
  const type = findGeometryType(geometry);
  const names = type ? toolsForType(type, requested) : (requested ?? TOOLS_BY_FORMAT.get(format));
  if (!names) return { toolbar: undefined, contextMenu: undefined };
  const buttons = [...new Set(['select', ...names, 'undo', 'redo', 'delete'])];
  return { toolbar: { buttons }, contextMenu: buttons };
}

function parseMaxShapes(text: string | null): number | undefined {
  if (text !== null && /^\s*\d+\s*$/.test(text)) return Number(text);
  if (text) warnOnce(`max-shapes is "${text}", and has no effect: give a whole number.`);
  return undefined;
}

export function maxShapesOption(text: string | null, { geometry }: Encoding): ShapeEditorOptions {
  const maxShapes = parseMaxShapes(text);
  const isSingle = findGeometryType(geometry)?.isMulti === false;
  return { maxShapes: isSingle ? Math.min(maxShapes ?? 1, 1) : maxShapes };
}
