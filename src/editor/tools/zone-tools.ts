import { dimensionOf, hasSurface, hasVertices } from '../../shapes/kinds/kinds.js';
import type { ToolContext } from '../options.js';
import type { EditorTool } from '../state/editor-state.js';
import type { AllEditorStrings } from '../strings.js';
import * as icons from '../../ui/icons.js';

type Operations = typeof import('./zone-operations.js');

/** The clipping code is nearly as large as the rest of the editor, so it is fetched on first use. */
export function loadOperations(context: ToolContext): Promise<Operations | void> {
  return import('./zone-operations.js').catch(() => context.reject(context.strings.loadFailed, 'loadFailed'));
}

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
    suits: (selected) => selected.length > 1 && selected.every(hasSurface),
    run: async (context) => (await loadOperations(context))?.mergeSelection(context),
  },
  simplify: {
    label: strings.simplify,
    icon: icons.SIMPLIFY,
    suits: (selected) => selected.every(hasVertices),
    run: async (context) => (await loadOperations(context))?.simplifySelection(context),
  },
});
