import type { Theme } from '../anchors/look.js';
import type { Position, PositionInput } from '../geometry/position.js';
import { overlayKind, type Overlay } from '../maps/binding.js';
import { checkNumber } from '../shapes/check-values.js';
import { checkShape, type ShapeInput } from '../shapes/check.js';
import type { Rules } from '../shapes/rules/rules.js';
import type { Shape } from '../shapes/types.js';
import type { EditStrings } from './strings.js';

/** A shape, an overlay, or a line as an array of positions. */
export type SnapTarget = ShapeInput | Overlay | readonly PositionInput[];

export interface SnapOptions {
  /** Things to snap to, such as streets or neighbours. An overlay counts as it is when a gesture starts. */
  to?: readonly SnapTarget[];
  /** Default true. */
  rightAngles?: boolean;
  /** Asked first. Returns where a vertex at `position` should go instead, or nothing. */
  custom?(position: Position): Position | null | undefined;
}

/** Every switch is on unless it is set to false. */
export interface EditOptions extends Rules {
  /** Shows the transform box. */
  box?: boolean;
  /** Shows the vertices of polygons and polylines. */
  vertices?: boolean;
  move?: boolean;
  resize?: boolean;
  rotate?: boolean;
  insertVertices?: boolean;
  deleteVertices?: boolean;
  /** Metres: limits on the width and height that resizing can give, and on a circle's diameter. */
  minSize?: number;
  maxSize?: number;
  /** Off by default for `editShape`, and on for `ShapeEditor`. */
  snap?: boolean | SnapOptions;
  /** How many steps can be undone. Default 200. */
  historyLimit?: number;
  theme?: Theme;
  strings?: Partial<EditStrings>;
}

export interface CheckedSnapOptions extends SnapOptions {
  shapes: Shape[];
  overlays: Overlay[];
}

export function checkSnapOptions(snap: true | SnapOptions): CheckedSnapOptions {
  const checked: CheckedSnapOptions = { ...(snap !== true && snap), shapes: [], overlays: [] };
  checked.to?.forEach((target, place) => {
    const input = Array.isArray(target) ? { kind: 'polyline', path: target } : target;
    if (overlayKind(target)) checked.overlays.push(target as Overlay);
    else checked.shapes.push(checkShape(input as ShapeInput, `snap.to[${place}]`));
  });
  return checked;
}

/** Returns `current` with `changes` applied, or throws and leaves it as it is. */
export function mergeOptions<Options extends EditOptions>(
  current: Options,
  changes: Partial<Options>,
): Options {
  const merged = { ...current, ...changes };
  const { minSize = 0, maxSize = Infinity, minArea = 0, maxArea = Infinity, historyLimit = 0 } = merged;
  checkNumber(maxSize, 'maxSize', checkNumber(minSize, 'minSize', 0, Infinity), Infinity);
  checkNumber(maxArea, 'maxArea', checkNumber(minArea, 'minArea', 0, Infinity), Infinity);
  checkNumber(historyLimit, 'historyLimit', 0, Infinity);
  if (changes.within) {
    const { kind } = (merged.within = checkShape(changes.within, 'within'));
    if (kind === 'point' || kind === 'polyline')
      throw new TypeError(`within is a ${kind}: give a shape with an inside.`);
  }
  return merged;
}
