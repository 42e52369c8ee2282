import { surroundings, type View } from '../maps/view.js';
import { countVertices } from '../shapes/paths.js';
import { sketchShape } from '../shapes/sketch.js';
import type { Shape } from '../shapes/types.js';
import type { Item } from './gesture.js';

/** With more vertices than this, a transform shows a simplified outline and writes once, on release. */
const LARGEST_LIVE_TRANSFORM = 2000;
const SKETCH_VERTICES = 1000;

/** The items' shapes, simplified if together they are too large to redraw on every frame. */
export function sketchItems(items: Item[], view: View): Shape[] | undefined {
  const total = items.reduce((count, item) => count + countVertices(item.shape), 0);
  if (total <= LARGEST_LIVE_TRANSFORM) return undefined;
  const budget = Math.max(32, SKETCH_VERTICES / items.length);
  return items.map((item) => sketchShape(item.shape, surroundings(view), view.unit * 2, budget));
}
