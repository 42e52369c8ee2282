import { wrapDegrees, type Position } from '../../geometry/position.js';
import { computeDistanceBetween, computeHeading, computeOffset } from '../../geometry/sphere.js';
import { HALF_CIRCUMFERENCE } from '../check-values.js';
import type { Mapping } from './kind.js';

/** Metres. An area's sides would meet at the horizon of its centre. */
export const LARGEST_AREA_SIDE = /* @__PURE__ */ (() => HALF_CIRCUMFERENCE * 0.99)();

/** Metres ahead of a centre. A rotation is read best from far away, and a stretch from close by. */
export const FAR_PROBE = 600_000;
export const NEAR_PROBE = 0.1;

/** Into [0, 360), without the noise that would turn 30 into 29.999999999999996. */
export const tidyAngle = (degrees: number): number =>
  (Math.round((wrapDegrees(degrees - 180) + 180) * 1e9) / 1e9) % 360;

/** What a mapping makes of a heading at a place. One that hardly changes keeps its digits. */
export function followHeading(
  center: Position,
  heading: number,
  mapping: Mapping,
  probeMetres: number,
): number {
  const followed = computeHeading(mapping(center), mapping(computeOffset(center, probeMetres, heading)));
  return Math.abs(wrapDegrees(followed - heading)) > 1e-7 ? tidyAngle(followed) : heading;
}

/** What a mapping that is the same in every direction makes of a length at a place. */
export function followLength(center: Position, metres: number, mapping: Mapping): number {
  const probeMetres = 100;
  const probe = computeOffset(center, probeMetres, 90);
  const growth = computeDistanceBetween(mapping(center), mapping(probe)) / probeMetres;
  return Math.min(metres * growth, LARGEST_AREA_SIDE);
}
