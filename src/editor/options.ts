import type { EditOptions } from '../controllers/options.js';
import type { ShapeStyle } from '../shapes/types.js';
import type { Units } from '../ui/measure-text.js';
import type { ColorScheme } from '../ui/palette.js';
import type { EditorStrings } from './strings.js';
import type { Tool } from './tools/tool.js';

export type Command =
  | 'undo'
  | 'redo'
  | 'duplicate'
  | 'copy'
  | 'paste'
  | 'lock'
  | 'delete'
  | 'selectMore'
  | 'selectAll'
  | 'next'
  | 'previous'
  | 'crosshair'
  | 'place'
  | 'back'
  | 'finish'
  | 'cancel';

/** One of the application's categories of shape. */
export interface ShapeType {
  label: string;
  style?: ShapeStyle;
}

export interface ToolbarOptions {
  /** Default `LEFT_TOP`. */
  position?: google.maps.ControlPosition;
  /** The modes and commands to offer, in this order, and `'type'` for the type picker. Default: all. */
  buttons?: readonly string[];
}

export interface ShapeEditorOptions extends EditOptions {
  /** The style of shapes, beneath that of their type and their own. */
  style?: ShapeStyle;
  types?: Record<string, ShapeType>;
  /** The type of the next shape drawn. The toolbar's picker changes it. */
  drawType?: string;
  /** Stays in a drawing mode after each shape. */
  keepTool?: boolean;
  /** The user cannot add shapes beyond this number. */
  maxShapes?: number;
  /** An edit of a vertex that neighbouring polygons share changes all of them. */
  sharedBorders?: boolean;
  /** A newly drawn shape is trimmed to its neighbours. */
  noOverlap?: boolean;
  /** Shows measures beside the pointer. Default true. */
  measure?: boolean;
  /** Default `'metric'`. */
  units?: Units;
  /** For numbers. Default: the browser's. */
  locale?: string;
  /** Shows `properties.name` on shapes. */
  labels?: boolean;
  toolbar?: boolean | ToolbarOptions;
  /** False for none, or the modes and commands to offer. */
  contextMenu?: boolean | readonly string[];
  /** Of the toolbar, the menu and the labels. Default `'light'`. */
  colorScheme?: ColorScheme;
  /** The application's own modes, by name. */
  tools?: Record<string, Tool>;
  strings?: Partial<EditorStrings>;
}
