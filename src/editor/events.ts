import type { RejectedEvent } from '../controllers/gesture.js';
import type { Action } from '../shapes/rules/rules.js';
import type { Shape, ShapeId } from '../shapes/types.js';

export interface ChangeEvent {
  added: Shape[];
  updated: Shape[];
  /** What each of `updated` was before. */
  previous: Shape[];
  removed: Shape[];
  action: Action;
}

export interface ShapeEditorEvents {
  /** A gesture or a drawing has moved on, at most once a frame. `shapes` is built when it is first read. */
  input: { readonly shapes: Shape[]; action: Action };
  /** The shapes have changed for good. */
  change: ChangeEvent;
  rejected: RejectedEvent;
  selectionchange: { ids: ShapeId[] };
  modechange: { mode: string };
}
