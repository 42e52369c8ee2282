import type { Position } from '../../geometry/position.js';
import type { MapAttachment } from '../../input/map-attachment.js';
import type { PointerInput } from '../../input/pointer-input.js';
import type { Gesture } from '../gestures/gesture.js';
import type { Host } from '../host.js';
import type { HandleLayout } from './handle-layout.js';

/** What a `HandleSelection` may read from its `Handles`, and ask of them. */
export interface HandleControls {
  readonly attachment: MapAttachment;
  readonly host: Host;
  /** Absent while there are no items, the map has no size, or the host is waiting. */
  readonly layout: HandleLayout | undefined;
  /** Redraws the handles after the selection has changed, and tells the host. */
  showChoice(): void;
  /** Carries out a whole gesture at once, as a click or a key does. Returns whether it was accepted. */
  perform(gesture: Gesture, position: Position): boolean;
}

/** Whether a click adds to what is selected. */
export const isAdding = ({ keys }: PointerInput, host: Host): boolean =>
  keys.shiftKey || !!host.isSelectingMore?.();
