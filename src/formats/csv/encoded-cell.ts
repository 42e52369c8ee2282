import { decodePath } from '../../geometry/polyline-codec.js';
import type { Position } from '../../geometry/position.js';
import { computeDistanceBetween } from '../../geometry/sphere.js';

/** Metres between a row's point and the start of a path, beyond the path's own reach. */
const NEAR = 20_000;
/** Metres. Text that decodes by chance leaps across the globe, which must not make it near everything. */
const FARTHEST = 500_000;
/** Words have none of these, and few encoded paths of any length lack them. */
const SIGNS_OF_CODE = /[?@`~^\\{}]/;

/** Two vertices take about ten characters. */
export const mayBeEncoded = (cell = ''): boolean => cell.length >= 10 && !/[^?-~]/.test(cell);

function tryDecode(cell: string, precision: number): Position[] {
  try {
    return decodePath(cell, { precision });
  } catch {
    return [];
  }
}

function isNear(path: Position[], point: Position): boolean {
  // A word in capitals decodes to small steps from 0, 0.
  if (path.length < 2 || computeDistanceBetween(path[0], { lat: 0, lng: 0 }) < NEAR) return false;
  const reach = path.reduce((most, vertex) => Math.max(most, computeDistanceBetween(path[0], vertex)), 0);
  return computeDistanceBetween(path[0], point) <= Math.min(reach, FARTHEST) + NEAR;
}

/** The precision, of those in use, at which a cell decodes to a path near a point. */
export function precisionNear(cell: string, point: Position, asked?: number): number | undefined {
  // Most words are ruled out by their last letter, which ends no number.
  if (
    !mayBeEncoded(cell) ||
    /[_-~]$/.test(cell) ||
    !(Math.abs(point.lat) <= 90) ||
    !Number.isFinite(point.lng)
  )
    return undefined;
  return (asked === undefined ? [5, 6] : [asked]).find((digits) => isNear(tryDecode(cell, digits), point));
}

/** Whether a cell is likelier an encoded polyline than text, wherever it leads. */
export const looksEncoded = (cell: string): boolean =>
  mayBeEncoded(cell) && SIGNS_OF_CODE.test(cell) && tryDecode(cell, 7).length > 1;
