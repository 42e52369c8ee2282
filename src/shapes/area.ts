import { EARTH_RADIUS, RADIANS, type Position } from '../geometry/position.js';
import { computeOffset } from '../geometry/sphere.js';
import type { AreaShape } from './types.js';

/**
 * A point of an area in its own frame: x runs from -1 (left side) to 1, y from -1 (bottom) to 1.
 * The frame is gnomonic, so the sides are great circles and the figure is the same wherever it lies.
 */
export function areaPoint(area: AreaShape, x: number, y: number): Position {
  const right = x * Math.tan(area.width / 2 / EARTH_RADIUS);
  const up = y * Math.tan(area.height / 2 / EARTH_RADIUS);
  const metres = Math.atan(Math.hypot(right, up)) * EARTH_RADIUS;
  return computeOffset(area.center, metres, area.rotation + Math.atan2(right, up) / RADIANS);
}

/** Counter-clockwise from the bottom left. */
export function areaCorners(area: AreaShape): Position[] {
  return [areaPoint(area, -1, -1), areaPoint(area, 1, -1), areaPoint(area, 1, 1), areaPoint(area, -1, 1)];
}
