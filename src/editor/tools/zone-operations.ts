// The tools' side of the operations. Everything that needs the clipping library is reached through this file.
import { difference, intersection, union } from '../../operations/combine.js';
import { joinLines } from '../../operations/join-lines.js';
import { split } from '../../operations/split.js';
import { hasSurface } from '../../shapes/kinds/kinds.js';
import { countVertices } from '../../shapes/paths.js';
import type { PolylineShape, Shape } from '../../shapes/types.js';
import type { ToolContext } from '../options.js';
import type { BuiltInContext } from '../state/editor-state.js';

export { bufferSelection } from './buffer-tool.js';
export { removeHole, separateSelection } from './part-tools.js';
export { simplifySelection } from './simplify-tool.js';
export { difference, intersection };

export function cutSelection(context: ToolContext, region: Shape): void {
  const touched = context.getSelectedShapes().filter((shape) => intersection(shape, region).length);
  if (!touched.length) return context.reject(context.strings.cutMisses, 'cutMisses');
  const results = touched.map((shape) => ({ id: shape.id!, left: difference(shape, [region]) }));
  context.apply({
    update: results.flatMap(({ id, left }) => left.map((shape) => ({ ...shape, id }))),
    remove: results.filter(({ left }) => !left.length).map(({ id }) => id),
  });
}

export function splitSelection(context: ToolContext, line: Shape): void {
  const divided = context
    .getSelectedShapes()
    .map((shape) => split(shape, (line as PolylineShape).path))
    .filter((pieces) => pieces.length > 1);
  if (!divided.length) return context.reject(context.strings.splitMisses, 'splitMisses');
  context.apply({
    update: divided.map(([first]) => first),
    add: divided.flatMap((pieces) => pieces.slice(1)),
  });
}

function joinSelection(context: BuiltInContext, lines: Shape[]): void {
  const joined = joinLines(lines);
  if (joined.length === lines.length) return context.reject(context.strings.endsApart, 'endsApart');
  const before = new Map(lines.map((line) => [line.id, countVertices(line)]));
  const kept = new Set(joined.map(({ id }) => id));
  context.apply({
    update: joined.filter((line) => countVertices(line) !== before.get(line.id)),
    remove: lines.map(({ id }) => id!).filter((id) => !kept.has(id)),
  });
}

export function mergeSelection(context: BuiltInContext): void {
  const selected = context.getSelectedShapes();
  if (selected.length > 1 && !selected.some(hasSurface)) return joinSelection(context, selected);
  const [merged] = selected.length > 1 ? union(selected) : [];
  if (!merged) return context.reject(context.strings.unsuited, 'unsuited');
  context.apply({
    update: [{ ...merged, id: selected[0].id }],
    remove: selected.slice(1).map(({ id }) => id!),
  });
}
