import type { Bounds, Position } from '../../geometry/position.js';
import type { Shape } from '../types.js';

/** Where an edit takes each position. */
export type Mapping = (position: Position) => Position;

/** What Google draws a shape with. */
export type OverlayKind = 'polygon' | 'polyline' | 'rectangle' | 'circle' | 'point';

/** Metres. */
export type ShapeSize = { width: number; height: number } | { radius: number };

/** All that the library knows about one kind of shape. */
export interface KindDefinition<S extends Shape> {
  /** 0 for a point, 1 for a line and 2 for a surface. */
  dimension: 0 | 1 | 2;
  overlay: OverlayKind;
  /** Stretched one way, it would stop being of this kind. */
  keepsAspect: boolean;
  /** The keys, beside `kind`, that say where the shape is. */
  geometryKeys: readonly string[];
  /** A shape of no size. */
  blank(): S;
  /** Plain copies of the geometry's values. Throws an error that names a bad one. */
  check(input: S, name: string): Partial<S>;
  /** Parts, each a list of paths. A curve's edges stray at most `toleranceMetres` from it. */
  outline(shape: S, toleranceMetres?: number): Position[][][];
  isGeodesic(shape: S): boolean;
  /** Applies a rotation of the sphere. */
  carry(shape: S, rotation: Mapping): S;
  /** Applies a change of size, which is the same in every direction if the kind `keepsAspect`. */
  stretch(shape: S, mapping: Mapping): S;
  /** For a kind that cannot turn: the nearest shape that can. */
  asRotatable?(shape: S): Shape;
  /** For a kind that is given by a few numbers. */
  size?(shape: S): ShapeSize;

  // Where these are absent, the outline gives the answer.
  area?(shape: S): number;
  length?(shape: S): number;
  bounds?(shape: S): Bounds;
  contains?(shape: S, point: Position): boolean;
  /** The positions that snap when the shape is moved. */
  corners?(shape: S): Position[];
  /** For a curved outline, whose vertices are only how it is drawn: the true outline's point near a position. */
  nearestOnOutline?(shape: S, position: Position): Position;
  /** The true corners of a curved outline, if it has any. */
  outlineCorners?(shape: S): Position[];
}
