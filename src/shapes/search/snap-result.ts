import type { Position } from '../../geometry/position.js';
import type { Path } from '../paths.js';

/** Pixels. */
export const SNAP_REACH = 10;

export type SnapKind = 'custom' | 'vertex' | 'edge' | 'rightAngle';

export interface Snap {
  position: Position;
  kind: SnapKind;
  /** From the pointer, in the Mercator plane. */
  distance: number;
  /** For a vertex or an edge: the rings and lines that may pass there. */
  paths?: Path[];
}

const PREFERENCE: SnapKind[] = ['custom', 'vertex', 'edge', 'rightAngle'];

export const isBetterSnap = (snap: Snap, than?: Snap): boolean =>
  !than ||
  (PREFERENCE.indexOf(snap.kind) - PREFERENCE.indexOf(than.kind) || snap.distance - than.distance) < 0;
