import { ringContains } from '../../geometry/containment.js';
import { overlaps, treeOf } from '../../geometry/path-tree.js';
import { DRAWING_KINDS, withDrawType, type DrawingKind } from '../../pen/drawn-shape.js';
import { draftArea, draftOf } from '../../shapes/edits/draft.js';
import { asPolygon, blankShape, dimensionOf, hasSurface } from '../../shapes/kinds/kinds.js';
import { countVertices, partsOf, pathsOf } from '../../shapes/paths.js';
import type { PolylineShape, Shape } from '../../shapes/types.js';
import type { ToolContext } from '../options.js';
import type { EditorTool } from '../state/editor-state.js';
import type { AllEditorStrings } from '../strings.js';
import { loadOperations } from './zone-tools.js';
import * as icons from '../../ui/icons.js';

/** What is left of a new shape outside its neighbours: the shape itself if it overlaps none. */
async function trimToNeighbours(shape: Shape, context: ToolContext): Promise<Shape | undefined> {
  const operations = await loadOperations(context);
  if (!operations) return undefined;
  const extent = treeOf(pathsOf(shape)[0]);
  const isNear = (other: Shape): boolean =>
    hasSurface(other) &&
    pathsOf(other).some((path) => path.vertices.length && overlaps(treeOf(path), extent));
  const neighbours = context.getShapes().filter(isNear);
  if (!neighbours.some((other) => operations.intersection(shape, other).length)) return shape;
  const [trimmed] = operations.difference(shape, neighbours);
  if (trimmed && draftArea(draftOf(trimmed))) return trimmed;
  context.reject(context.strings.covered, 'covered');
  return undefined;
}

function drawTool(kind: DrawingKind, icon: string, strings: AllEditorStrings): EditorTool {
  return {
    label: strings[kind],
    icon,
    draws: blankShape(kind === 'freehand' ? 'polyline' : kind),
    async run(context) {
      // Fetched while the user draws: a shape that waits for it is lost if they go on to another tool.
      if (context.options.noOverlap) import('./zone-operations.js').catch(() => undefined);
      do {
        const drawn = await context.draw(kind, { hint: strings[DRAWING_KINDS[kind].hint], asNewShape: true });
        const { noOverlap } = context.options;
        const shape = noOverlap && hasSurface(drawn) ? await trimToNeighbours(drawn, context) : drawn;
        if (shape) context.apply({ add: [withDrawType(shape, context.options)] });
      } while (context.options.keepTool);
    },
  };
}

async function drawHole(context: ToolContext): Promise<void> {
  const drawn = await context.draw('polygon', { hint: context.strings.verticesHint });
  const [hole] = pathsOf(drawn).map((path) => path.vertices);
  const [selected] = context.getSelectedShapes();
  const polygon = selected && asPolygon(selected);
  const part = polygon && partsOf(polygon).findLastIndex(([outer]) => ringContains(outer, hole[0]));
  if (!polygon || part < 0) return context.reject(context.strings.holeOutside, 'holeOutside');
  const parts = polygon.parts.map((rings, index) => (index === part ? [...rings, hole] : rings));
  context.apply({ update: [{ ...polygon, parts }] });
}

async function continueLine(context: ToolContext): Promise<void> {
  const [{ path: before }] = context.getSelectedShapes() as PolylineShape[];
  const startFrom = [before.at(-1)!, before[0]];
  const drawn = await context.draw('polyline', { hint: context.strings.continueHint, startFrom });
  const [start, ...added] = (drawn as PolylineShape).path;
  const [line] = context.getSelectedShapes() as PolylineShape[];
  const path = start === startFrom[0] ? [...line.path, ...added] : [...added.reverse(), ...line.path];
  context.apply({ update: [{ ...line, path }] });
}

export const drawTools = (strings: AllEditorStrings): Record<string, EditorTool> => ({
  polygon: drawTool('polygon', icons.POLYGON, strings),
  polyline: drawTool('polyline', icons.POLYLINE, strings),
  rectangle: drawTool('rectangle', icons.RECTANGLE, strings),
  area: drawTool('area', icons.AREA, strings),
  circle: drawTool('circle', icons.CIRCLE, strings),
  point: drawTool('point', icons.POINT, strings),
  freehand: drawTool('freehand', icons.FREEHAND, strings),
  hole: {
    label: strings.hole,
    icon: icons.HOLE,
    suits: (selected) => selected.length === 1 && hasSurface(selected[0]),
    run: drawHole,
  },
  continue: {
    label: strings.continue,
    icon: icons.CONTINUE,
    suits: ([line, another]) => !another && dimensionOf(line) === 1 && countVertices(line) > 0,
    run: continueLine,
  },
});
