import { vertexListsOf } from '../figures.js';
import type { JsonObject } from '../json-value.js';
import type { Figure } from '../types.js';

/** The minimum of each axis, followed by the maximum of each axis. This is the order of a `bbox`. */
function rangeOf(figures: Figure[], axes: number): number[] {
  const least = [Infinity, Infinity, Infinity];
  const greatest = [-Infinity, -Infinity, -Infinity];
  for (const path of figures.flatMap(vertexListsOf)) {
    for (const { lng, lat, altitude = 0 } of path) {
      [lng, lat, altitude].forEach((value, axis) => {
        least[axis] = Math.min(least[axis], value);
        greatest[axis] = Math.max(greatest[axis], value);
      });
    }
  }
  return [...least.slice(0, axes), ...greatest.slice(0, axes)];
}

/** Recomputes the `bbox` among the members, because other programs may use it to filter features. */
export function withUpdatedBbox(members: JsonObject | undefined, figures: Figure[]): JsonObject | undefined {
  if (!Array.isArray(members?.bbox)) return members;
  const axes = members.bbox.length === 6 ? 3 : 2;
  return { ...members, bbox: figures.length > 0 ? rangeOf(figures, axes) : undefined };
}
