import type { Position } from '../geometry/position.js';
import { dimensionOf, hasVertices } from '../shapes/kinds/kinds.js';
import type { Shape } from '../shapes/types.js';
import type { Figure } from './types.js';

export const isFigure = (shape: Shape): shape is Figure => hasVertices(shape) || dimensionOf(shape) === 0;

/** A figure's rings, its path, or its position as a path of one vertex. */
export function vertexListsOf(figure: Figure): Position[][] {
  if (figure.kind === 'polygon') return figure.parts.flat();
  return [figure.kind === 'point' ? [figure.position] : figure.path];
}

/** A figure of the same kind with each position changed. It has no other keys. */
export function mapPositions(figure: Figure, change: (position: Position) => Position): Figure {
  if (figure.kind === 'point') return { kind: 'point', position: change(figure.position) };
  if (figure.kind === 'polyline') return { kind: 'polyline', path: figure.path.map(change) };
  return { kind: 'polygon', parts: figure.parts.map((rings) => rings.map((ring) => ring.map(change))) };
}

/** A copy with degrees rounded to `precision` decimals. Without a precision, returns the same figure. */
export function roundFigure(figure: Figure, precision: number | undefined): Figure {
  if (precision === undefined) return figure;
  // Adding zero turns -0 into 0.
  const round = (degrees: number): number => Number(degrees.toFixed(precision)) + 0;
  return mapPositions(figure, (at) => ({ ...at, lat: round(at.lat), lng: round(at.lng) }));
}

export const toPoint = (position: Position): Figure => ({ kind: 'point', position });
export const toLine = (path: Position[]): Figure => ({ kind: 'polyline', path });
