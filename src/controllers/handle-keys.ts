import { arrowOffset, type FocusPlace } from '../maps/keyboard.js';
import { isInView, shiftByPixels } from '../maps/view.js';
import { distanceBetween, type Point } from '../shapes/plane.js';
import type { Arrangement } from './arrangement.js';
import type { Handles } from './handles.js';
import type { EditStrings } from './strings.js';

/** Brackets need AltGr on many layouts, so two plain keys do the same. */
const STEP_KEYS: Record<string, number | undefined> = { ']': 1, '.': 1, '[': -1, ',': -1 };
/** Pixels from the map's edge, nearer than which a handle is brought into view. */
const VIEW_MARGIN = 12;

function step(handles: Handles, arrangement: Arrangement, direction: number, strings: EditStrings): void {
  const { keyboard, map } = handles.stage;
  const { view } = arrangement;
  const name = arrangement.step(handles.activeName, direction);
  const handle = arrangement.named(name);
  keyboard.focus();
  handles.activate(name);
  keyboard.announce(handle?.title ?? strings.wholeShape);
  if (!handle || isInView(view, view.toPixel(handle.position), -VIEW_MARGIN)) return;
  map.setCenter({ lat: handle.position.lat, lng: handle.position.lng });
}

function nudge(handles: Handles, arrangement: Arrangement, offset: Point): boolean {
  const { view, center } = arrangement;
  const handle = arrangement.named(handles.activeName);
  const from = handle?.position ?? center;
  const gesture = handle?.begin(view) ?? (center && arrangement.moveFrom(center));
  if (!from || !gesture) return false;
  const asked = handle?.nudge?.(offset) ?? shiftByPixels(view, from, offset);
  const to = handle?.constraint?.(asked) ?? asked;
  // An arrow across a handle's line does nothing, and should leave no step to undo.
  if (distanceBetween(view.toPixel(from), view.toPixel(to)) > 0.05) handles.perform(gesture, to);
  return true;
}

/** The keys that work the handles. Arrows stay Google's while the map or one of its markers has the focus. */
export function pressOnHandles(
  handles: Handles,
  event: KeyboardEvent,
  place: FocusPlace,
  strings: EditStrings,
): boolean {
  const { arrangement, activeName } = handles;
  const isCommand = (event.ctrlKey && !event.altKey) || event.metaKey;
  if (!arrangement?.center || handles.isBusy || isCommand) return false;
  const { key } = event;
  const direction = STEP_KEYS[key];
  const offset = place === 'editor' && !event.altKey && arrowOffset(event);
  const active = arrangement.named(activeName);
  const midpoint = active?.look === 'vertex' && arrangement.named(activeName.replace('vertex', 'midpoint'));
  if (offset) return nudge(handles, arrangement, offset);
  if (direction) {
    step(handles, arrangement, direction, strings);
  } else if ((key === 'Delete' || key === 'Backspace') && activeName.startsWith('vertex') && active) {
    handles.stage.keyboard.focus();
    if (active.deletion) handles.perform(active.deletion(), active.position);
  } else if ((key === 'Insert' || key === 'i') && midpoint && midpoint.look === 'midpoint') {
    handles.perform(midpoint.begin(arrangement.view), midpoint.position);
  } else if (key === 'Escape' && active && place === 'editor') {
    handles.activate('');
  } else {
    return false;
  }
  return true;
}
