import type { Position } from '../../geometry/position.js';
import type { KeyPress } from '../../input/key-bindings.js';
import type { MapAttachment } from '../../input/map-attachment.js';
import { isInView, shiftByPixels } from '../../maps/screen-projection.js';
import { distanceBetween, type Point } from '../../shapes/plane.js';
import type { Gesture, Handle } from '../gestures/gesture.js';
import { placeName } from '../gestures/vertex-gestures.js';
import type { Host } from '../host.js';
import type { HandleLayout } from './handle-layout.js';
import type { VertexSelection } from './vertex-selection.js';

/** What keys can do with some handles. */
export interface KeyedHandles {
  readonly attachment: MapAttachment;
  readonly host: Host;
  readonly layout: HandleLayout | undefined;
  readonly activeName: string;
  readonly isBusy: boolean;
  readonly selection: VertexSelection;
  activate(name: string): void;
  toggleVertex(name: string): void;
  clearVertices(): void;
  perform(gesture: Gesture, position: Position): void;
}

/** Pixels from the map's edge, nearer than which a handle is brought into view. */
const VIEW_MARGIN = 12;

function step(handles: KeyedHandles, layout: HandleLayout, direction: number): void {
  const { keyboard, map } = handles.attachment;
  const { projection } = layout;
  const name = layout.step(handles.activeName, direction);
  const handle = layout.named(name);
  keyboard.focus();
  handles.activate(name);
  keyboard.announce(handle?.title ?? handles.host.strings().wholeShape);
  if (!handle || isInView(projection, projection.toPixel(handle.position), -VIEW_MARGIN)) return;
  map.setCenter({ lat: handle.position.lat, lng: handle.position.lng });
}

/** What a key acts on: the selected vertices, through one of them, or else the active handle. */
function subjectOf({ activeName, selection }: KeyedHandles, layout: HandleLayout): Handle | undefined {
  const active = layout.named(activeName);
  if (!selection.size || active?.isSelected || (active && !active.place)) return active;
  return layout.named(placeName(selection.placesIn(layout.items[0].shape)[0]));
}

function nudge(handles: KeyedHandles, layout: HandleLayout, offset: Point): boolean {
  const { projection, center } = layout;
  const handle = subjectOf(handles, layout);
  const from = handle?.position ?? center;
  const gesture = handle?.begin(projection) ?? (center && layout.moveFrom(center));
  if (!from || !gesture) return false;
  const asked = handle?.nudge?.(offset) ?? shiftByPixels(projection, from, offset);
  const to = handle?.constraint?.(asked) ?? asked;
  // An arrow across a handle's line does nothing, and should leave no step to undo.
  if (distanceBetween(projection.toPixel(from), projection.toPixel(to)) > 0.05) handles.perform(gesture, to);
  return true;
}

/** The keys that work the handles. Arrows stay Google's while the map or one of its markers has the focus. */
export function pressOnHandles(handles: KeyedHandles, press: KeyPress): boolean {
  const { layout, activeName } = handles;
  if (!layout?.center || handles.isBusy) return false;
  const isOnStop = press.place === 'editor';
  const offset = isOnStop && !press.event.altKey && press.offset();
  const active = layout.named(activeName);
  const subject = subjectOf(handles, layout);
  const vertex = active?.place && !active.place.isOnEdge ? active.place : undefined;
  const midpoint = vertex && layout.named(placeName({ ...vertex, isOnEdge: true }));
  if (offset) return nudge(handles, layout, offset);
  if (press.is('nextHandle') || press.is('previousHandle')) {
    step(handles, layout, press.is('nextHandle') ? 1 : -1);
  } else if (press.is('delete') && subject?.place) {
    handles.attachment.keyboard.focus();
    if (subject.deletion && !press.event.repeat) handles.perform(subject.deletion(), subject.position);
  } else if (press.is('selectVertex') && vertex && isOnStop) {
    if (!press.event.repeat) handles.toggleVertex(activeName);
  } else if (press.is('insertVertex') && midpoint) {
    if (!press.event.repeat) handles.perform(midpoint.begin(layout.projection), midpoint.position);
  } else if (press.is('cancel') && subject && isOnStop) {
    handles.clearVertices();
    handles.activate('');
  } else {
    return false;
  }
  return true;
}
