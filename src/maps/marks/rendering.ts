import type { Position } from '../../geometry/position.js';

/** `'auto'` and `'markers'` use advanced markers where the map has them, and plain elements elsewhere. */
export type HandleRendering = 'auto' | 'markers' | 'elements';

export const HANDLE_RENDERINGS: readonly HandleRendering[] = ['auto', 'markers', 'elements'];

export interface MarkState {
  position: Position;
  zIndex: number;
  /** The tooltip, and the name that a screen reader says. */
  title?: string;
}

/** A drag by the keyboard: Alt+Space picks a mark up, arrows move it, and Space or Enter drops it. */
export interface KeyDrag {
  onStart(): void;
  onMove(position: Position): void;
  onEnd(): void;
  onCancel(): void;
}

export interface MarkOptions {
  /** Given for a mark that takes the focus and can be dragged. Any other lets the pointer through. */
  keyDrag?: KeyDrag;
  onFocusChange?(hasFocus: boolean): void;
  /** For a plain element. Google decides for its markers. */
  isTabStop?: boolean;
}

/** One way of keeping some content centred on a place. */
export interface Rendering {
  readonly host: HTMLElement;
  /** Without a state, takes the content off the map. */
  show(state: MarkState | undefined): void;
  /** The map is drawing another view, or has come back into the document. */
  redraw(): void;
  /** Ends a drag by the keyboard without a word. */
  letGo(): void;
  remove(): void;
}
