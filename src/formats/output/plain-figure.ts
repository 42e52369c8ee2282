import type { Position } from '../../geometry/position.js';
import { hasGeodesicEdges, shapeParts } from '../../shapes/kinds/kinds.js';
import { followGreatCircles } from '../../shapes/plain/outline.js';
import type { Shape } from '../../shapes/types.js';
import { isFigure } from '../figures.js';
import type { Figure } from '../types.js';
import { unwritable, type Feature } from './feature.js';

export const closeRing = (ring: readonly Position[]): Position[] => [...ring, ring[0]];

/**
 * Converts a shape to a point, a line or a polygon with unclosed rings. A shape that already is one is returned
 * unchanged.
 */
export function openFigure(shape: Shape): Figure {
  if (isFigure(shape)) return shape;
  const follow = (ring: Position[]): Position[] =>
    hasGeodesicEdges(shape) ? followGreatCircles(ring, true) : ring;
  return { kind: 'polygon', parts: shapeParts(shape).map((rings) => rings.map(follow)) };
}

/**
 * A feature's figures with closed rings. Formats without a save record use this. Throws if a figure has too few
 * vertices.
 */
export function plainFigures(feature: Feature, formatName: string): Figure[] {
  return feature.shapes.map((shape) => {
    const figure = openFigure(shape);
    if (figure.kind === 'point') return figure;
    if (figure.kind === 'polyline') {
      if (figure.path.length >= 2) return figure;
      throw unwritable(feature, shape, `${formatName} cannot hold a line of fewer than two vertices.`);
    }
    const isWhole = (rings: Position[][]): boolean =>
      rings.length > 0 && rings.every((ring) => ring.length >= 3);
    if (figure.parts.length > 0 && figure.parts.every(isWhole)) {
      return { kind: 'polygon', parts: figure.parts.map((rings) => rings.map(closeRing)) };
    }
    throw unwritable(feature, shape, `${formatName} cannot hold a ring of fewer than three vertices.`);
  });
}
