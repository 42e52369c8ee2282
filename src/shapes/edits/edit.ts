import type { Shape } from '../types.js';
import type { Draft } from './draft.js';

/** One shape under edit. */
export interface Item {
  shape: Shape;
  /** The angle of its box, in degrees. */
  angle: number;
}

export interface Edit<I extends Item = Item> {
  item: I;
  draft: Draft;
  /** Degrees that the item's box has turned. */
  turn?: number;
}
