// What the parts of a controller say to each other.
import type { Constraint } from '../anchors/constraints.js';
import type { Look } from '../anchors/look.js';
import type { Position } from '../geometry/position.js';
import type { Overlay } from '../maps/binding.js';
import type { View } from '../maps/view.js';
import type { Draft } from '../shapes/edits/draft.js';
import type { Neighbours } from '../shapes/edits/shared-borders.js';
import type { Point } from '../shapes/plane.js';
import type { Action, Refusal } from '../shapes/rules/rules.js';
import type { Snap } from '../shapes/search/snap-result.js';
import type { Snapper } from '../shapes/search/snap.js';
import type { Shape } from '../shapes/types.js';
import type { EditOptions } from './options.js';
import type { EditStrings } from './strings.js';

/** One shape under edit. */
export interface Item {
  shape: Shape;
  /** The angle of its box, in degrees. */
  angle: number;
  /** While true, the overlay shows a gesture, and must not be read. */
  isEngaged: boolean;
  readonly overlay: Overlay | undefined;
  readonly canRotate: boolean;
  show(draft: Draft): void;
  write(shape: Shape): void;
}

export interface Edit {
  item: Item;
  draft: Draft;
  /** Degrees that the item's box has turned. */
  turn?: number;
}

export interface Input {
  position: Position;
  view: View;
  shiftKey?: boolean;
  altKey?: boolean;
  /** Absent when nothing should snap. */
  snapper?: Snapper;
}

export interface Proposal {
  edits: Edit[];
  /** The handles to show meanwhile. */
  layout: Layout;
  snap?: Snap;
  refusal?: Refusal;
  /** The edits give what was there at the start. */
  isNoChange?: boolean;
  /** The box as the edits leave it. */
  angle?: number;
}

/** Keeps what it began with, and derives each proposal from that and the input alone. */
export interface Gesture {
  action: Action;
  propose(input: Input): Proposal | undefined;
  /** The handle that is active once the gesture is over. */
  leavesActive?: string;
}

export interface Handle {
  name: string;
  position: Position;
  look: Look;
  title: string;
  cursor: string;
  constraint?: Constraint;
  begin(view: View): Gesture;
  /** Where an arrow key takes the handle, if not that many pixels along. */
  nudge?(offset: Point): Position;
  /** For a vertex. */
  deletion?(): Gesture;
}

export interface Layout {
  handles: Handle[];
  /** The line of the transform box and its stalk. */
  frame?: Shape;
}

/** What the handles need from a controller or an editor. */
export interface Host {
  options(): EditOptions;
  strings(): EditStrings;
  snapper(): Snapper | undefined;
  /** The shapes whose borders follow a vertex edit. */
  neighbours?(): Neighbours<Item> | undefined;
  /** Where handles must be thinned, vertices of a higher rank are kept. */
  rankVertex?(position: Position): number;
  /** The text to show beside the pointer. */
  measure?(proposal: Proposal, action: Action): string | undefined;
  /** Items have been taken up by a gesture, or let go. */
  onEngaged(): void;
  onInput(edits: Edit[], action: Action): void;
  /** Writes the edits for good. */
  onCommit(edits: Edit[], action: Action): void;
  onRejected(event: RejectedEvent): void;
  /** Whose overlay a mouse event on an item's twin is for. Nobody's means the map's. */
  routeEvent?(item: Item, name: string, event: google.maps.MapMouseEvent): Item | undefined;
}

export interface RejectedEvent {
  /** A sentence for the user. */
  reason: string;
  /** The name of that sentence in `strings`, or `'custom'`. */
  code: string;
  action: Action;
}
