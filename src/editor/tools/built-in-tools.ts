import type { EditorTool } from '../state/editor-state.js';
import type { AllEditorStrings } from '../strings.js';
import { drawTools } from './draw-tools.js';
import { zoneTools } from './zone-tools.js';

export function builtInTools(strings: AllEditorStrings): Record<string, EditorTool> {
  const tools = Object.entries({ ...drawTools(strings), ...zoneTools(strings) });
  return Object.fromEntries(tools.map(([name, tool]) => [name, { ...tool, isBuiltIn: true }]));
}
