import type { Position } from '../../geometry/position.js';
import { groupRings } from '../../geometry/rings.js';
import type { Figure } from '../types.js';

/** A polygon of rings that come with no word on which are holes. Until `nestRings`, each is a part. */
export const loosePolygon = (rings: Position[][]): Figure => ({
  kind: 'polygon',
  parts: rings.map((ring) => [ring]),
});

/** Finds the holes of a loose polygon. It must have been repaired, since only degrees can be nested. */
export function nestRings(figure: Figure): Figure {
  if (figure.kind !== 'polygon' || figure.parts.length < 2) return figure;
  return { kind: 'polygon', parts: groupRings(figure.parts.flat()) };
}
