// How clicks, keys and a box choose the vertices that move and go together.
import type { Position } from '../../geometry/position.js';
import type { Handle } from '../gestures/gesture.js';
import { fillIn } from '../strings.js';
import type { HandleControls } from './handle-controls.js';
import { vertexNamesWithin } from './vertex-selection.js';

/** Whether a vertex is active or selected. */
export const isOnVertices = ({ selection, layout, activeName }: HandleControls): boolean =>
  selection.size > 0 || !!layout?.named(activeName)?.place;

/** Whether a click adds to the selected vertices. */
export const isAdding = ({ attachment, host }: HandleControls): boolean =>
  attachment.input.keys.shiftKey || !!host.isSelectingMore?.();

/** The vertex that was clicked first belongs to the selection that a Shift-click or a box begins. */
function takeSelectedNames(handles: HandleControls): string[] {
  const isFirst = !handles.selection.size && isOnVertices(handles);
  const names = isFirst ? [handles.activeName] : handles.selection.names;
  handles.activeName = '';
  return names;
}

function selectVertices(handles: HandleControls, names: string[]): void {
  const { layout, selection, attachment, host } = handles;
  if (!layout) return;
  selection.set(layout.items[0].shape, names);
  attachment.keyboard.announce(fillIn(host.strings().verticesSelected, { count: selection.size }));
  handles.refresh();
}

export function toggleVertex(handles: HandleControls, name: string, names = handles.selection.names): void {
  const others = names.filter((other) => other !== name);
  selectVertices(handles, handles.selection.has(name) ? others : [...others, name]);
}

export function clearVertices(handles: HandleControls): void {
  if (!handles.selection.size) return;
  handles.selection.clear();
  handles.refresh();
}

/** Adds the vertices in a quadrilateral to those selected. Returns whether there were any. */
export function selectVerticesWithin(handles: HandleControls, corners: Position[]): boolean {
  const { layout } = handles;
  const names = layout?.vertices ? vertexNamesWithin(layout.items[0].shape, corners) : [];
  // Vertices that the user may not change have no handles.
  if (!names.length || !layout?.named(names[0])) return false;
  handles.attachment.keyboard.focus();
  selectVertices(handles, [...takeSelectedNames(handles), ...names]);
  return true;
}

/** On an edge a click inserts a vertex, and on a vertex it chooses that. Elsewhere it chooses the whole shape. */
export function clickHandle(handles: HandleControls, handle: Handle | undefined): void {
  handles.attachment.keyboard.focus();
  if (handle?.place?.isOnEdge && handles.layout) {
    handles.perform(handle.begin(handles.layout.projection), handle.position);
  } else if (handle?.place && isAdding(handles)) {
    toggleVertex(handles, handle.name, takeSelectedNames(handles));
  } else {
    clearVertices(handles);
    handles.activate(handle?.place ? handle.name : '');
  }
}
