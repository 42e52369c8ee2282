import { wrapDegrees } from './position.js';

/** Degrees east from one longitude to another, the short way round. Half a turn keeps its sign. */
export function longitudeStep(from: number, to: number): number {
  const step = to - from;
  if (step >= -180 && step <= 180) return step;
  // Measuring each side from the antimeridian keeps the digits that a difference near 360 would lose.
  const seam = step > 0 ? 180 : -180;
  return wrapDegrees(to - seam - (from + seam));
}

/** Degrees from `west` eastwards to `east`: 0 to 360. */
export function longitudeSpan(west: number, east: number): number {
  return east >= west ? east - west : east - west + 360;
}
