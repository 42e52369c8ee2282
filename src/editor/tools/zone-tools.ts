import type { Position } from '../../geometry/position.js';
import { dimensionOf, hasSurface, hasVertices } from '../../shapes/kinds/kinds.js';
import type { Shape } from '../../shapes/types.js';
import type { ToolContext } from '../options.js';
import type { EditorTool } from '../state/editor-state.js';
import type { AllEditorStrings } from '../strings.js';
import * as icons from '../../ui/icons.js';

type Operations = typeof import('./zone-operations.js');

/** Code that is fetched on first use. Nothing, if it did not come or the user has left the tool meanwhile. */
export function loadFor<Code>(context: ToolContext, loading: Promise<Code>): Promise<Code | void> {
  return loading.then(
    (code) => (context.signal.aborted ? undefined : code),
    () => context.reject(context.strings.loadFailed, 'loadFailed'),
  );
}

/** The clipping code is nearly as large as the rest of the editor. */
function loadOperations(context: ToolContext): Promise<Operations | void> {
  return loadFor(context, import('./zone-operations.js'));
}

const isLine = (shape: Shape): boolean => dimensionOf(shape) === 1;

const partsIn = (shape: Shape): Position[][][] => (shape.kind === 'polygon' ? shape.parts : []);

export const zoneTools = (strings: AllEditorStrings): Record<string, EditorTool> => ({
  cut: {
    label: strings.cut,
    icon: icons.CUT,
    suits: (selected) => selected.every(hasSurface),
    async run(context) {
      const region = await context.draw('polygon', { hint: strings.cutHint });
      (await loadOperations(context))?.cutSelection(context, region);
    },
  },
  split: {
    label: strings.split,
    icon: icons.SPLIT,
    suits: (selected) => selected.every((shape) => dimensionOf(shape) > 0),
    async run(context) {
      const line = await context.draw('polyline', { hint: strings.splitHint });
      (await loadOperations(context))?.splitSelection(context, line);
    },
  },
  merge: {
    label: strings.merge,
    icon: icons.MERGE,
    suits: (selected) => selected.length > 1 && (selected.every(hasSurface) || selected.every(isLine)),
    run: async (context) => (await loadOperations(context))?.mergeSelection(context),
  },
  simplify: {
    label: strings.simplify,
    icon: icons.SIMPLIFY,
    suits: (selected) => selected.every(hasVertices),
    run: async (context) => (await loadOperations(context))?.simplifySelection(context),
  },
  buffer: {
    label: strings.buffer,
    icon: icons.BUFFER,
    isOptional: true,
    suits: () => true,
    run: async (context) => (await loadOperations(context))?.bufferSelection(context),
  },
  separate: {
    label: strings.separate,
    icon: icons.SEPARATE,
    isOptional: true,
    suits: (selected) => selected.some((shape) => partsIn(shape).length > 1),
    run: async (context) => (await loadOperations(context))?.separateSelection(context),
  },
  'remove-hole': {
    label: strings.removeHole,
    icon: icons.REMOVE_HOLE,
    isOptional: true,
    suits: ([shape, another]) => !another && partsIn(shape).some((rings) => rings.length > 1),
    run: async (context) => (await loadOperations(context))?.removeHole(context),
  },
});
