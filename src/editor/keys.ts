import { commandLetter, historyKey, type FocusPlace } from '../maps/keyboard.js';
import { execute, stepSelection } from './commands.js';
import type { Command } from './options.js';
import type { Scene } from './scene.js';
import type { Workspace } from './workspace.js';

const COMMAND_KEYS: Record<string, Command | undefined> = {
  a: 'selectAll',
  c: 'copy',
  d: 'duplicate',
  v: 'paste',
};
const SHAPE_STEPS: Record<string, number | undefined> = { n: 1, p: -1 };

/** The editor's share of the keys pressed in its map. Returns whether the key was used. */
export function pressOnEditor(
  workspace: Workspace,
  scene: Scene,
  event: KeyboardEvent,
  place: FocusPlace,
): boolean {
  const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
  const { handles, toolRun, stage } = scene;
  const letter = commandLetter(event);
  const command = historyKey(event) ?? (letter && !shiftKey && COMMAND_KEYS[letter]);
  if (command) return execute(workspace, command) || !!historyKey(event);
  if (letter === 'x') return execute(workspace, 'copy') && execute(workspace, 'delete');
  if (workspace.mode !== 'select') {
    return key === 'Escape' ? execute(workspace, 'cancel') : !!toolRun?.pen?.press(event, place);
  }
  if (handles?.press(event, place)) return true;
  if (handles?.isBusy || ctrlKey || metaKey || altKey) return false;
  const step = SHAPE_STEPS[key.toLowerCase()];
  if (key === 'ContextMenu' || (key === 'F10' && shiftKey)) return scene.chrome.openMenu();
  if (key === 'Delete' || key === 'Backspace') return execute(workspace, 'delete');
  if (step) {
    stage.keyboard.focus();
    stepSelection(workspace, step, shiftKey);
    return true;
  }
  // On a marker, Escape belongs to Google's keyboard drag.
  if (key !== 'Escape' || place === 'marker' || !workspace.selection.length) return false;
  workspace.select([]);
  return true;
}
