import type { Position } from '../../geometry/position.js';
import type { ShapeInput } from '../../shapes/check.js';
import type { Shape, ShapeId } from '../../shapes/types.js';
import type { ShapeEditorOptions } from '../options.js';
import type { EditorStrings } from '../strings.js';
import type { DrawingKind } from './drawn-shape.js';

/** Each shape in `update` replaces the one with its id. */
export interface Changes {
  add?: readonly ShapeInput[];
  update?: readonly ShapeInput[];
  remove?: readonly ShapeId[];
}

export interface DrawOptions {
  /** Tells the user what to do. */
  hint?: string;
  /** A line begins at whichever of these is nearest to the first click. */
  startFrom?: Position[];
  /** Applies the editor's rules while the user draws, as suits a shape that will be added as it is. */
  asNewShape?: boolean;
}

/** What a tool can do. Once the user has left the tool, none of it has any effect. */
export interface ToolContext {
  readonly options: Readonly<ShapeEditorOptions>;
  readonly strings: EditorStrings;
  /** Aborted when the tool ends, for whatever reason. */
  readonly signal: AbortSignal;
  getShapes(): Shape[];
  /** The selected shapes that are not locked. */
  getSelectedShapes(): Shape[];
  /** Lets the user draw a shape, which is not added. If they leave the tool instead, the promise never settles. */
  draw(kind: DrawingKind, options?: DrawOptions): Promise<Shape>;
  /** Outlines shapes on the map, in place of the last preview. */
  preview(shapes: readonly Shape[]): void;
  /** Shows an element in the toolbar. */
  showPanel(element: HTMLElement): void;
  /** Makes changes as one undo step and selects the result, if the rules allow all of them. */
  apply(changes: Changes): boolean;
  /** Tells the user why nothing was done, and fires `rejected`. */
  reject(reason: string, code?: string): void;
}

/** A mode of the editor. It is active from `setMode` until `run` returns, or its promise settles. */
export interface Tool {
  label: string;
  /** An SVG path on a 24 × 24 grid, which is stroked. Without one the button shows the label. */
  icon?: string;
  /** For a tool that works on the selection: whether it suits these shapes. Its button shows only then. */
  suits?(selected: Shape[]): boolean;
  run(context: ToolContext): void | Promise<void>;
}
