import { warnUnlessKnown } from '../maps/guest.js';
import { describePosition } from '../ui/control.js';
import type { ShapeEditorOptions, ToolbarOptions } from './options.js';

/** What a toolbar can list beside modes and commands. */
export const FIELD_NAMES = ['type', 'numbers', 'angles', 'trace'];

/** Throws for a toolbar position that does not exist, and warns of each word that has no meaning. */
export function checkEditorWords(
  { toolbar, contextMenu, units, colorScheme }: Omit<ShapeEditorOptions, 'within'>,
  buttonNames: string[],
): void {
  const { position, buttons } = typeof toolbar === 'object' ? (toolbar ?? {}) : ({} as ToolbarOptions);
  if (position !== undefined) describePosition(position);
  for (const names of [buttons, contextMenu]) {
    for (const name of Array.isArray(names) ? names : []) warnUnlessKnown('The button', name, buttonNames);
  }
  warnUnlessKnown('The value of units', units, ['metric', 'imperial']);
  warnUnlessKnown('The colorScheme', colorScheme, ['light', 'dark', 'auto']);
}
