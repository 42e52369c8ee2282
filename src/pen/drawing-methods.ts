import { blankShape } from '../shapes/kinds/kinds.js';
import type { AreaShape, Shape } from '../shapes/types.js';
import { boxAim, edgeAim, RADIUS_AIM, type Aim } from './aims.js';
import { DRAWING_KINDS, type DrawingDefinition, type DrawingKind } from './drawn-shape.js';

/** A way of drawing, with all that an editor adds to it. */
export interface DrawingMethod extends DrawingDefinition {
  /** An empty shape of the kind that it makes. */
  blank: Shape;
  /** For the second point, the third and so on. The last serves for all further points. */
  aims: Aim[];
}

const AIMS: Record<DrawingKind, () => Aim[]> = {
  polygon: () => [edgeAim('length', false)],
  polyline: () => [edgeAim('length', false)],
  rectangle: () => [boxAim(DRAWING_KINDS.rectangle, false)],
  area: () => [boxAim(DRAWING_KINDS.area, true)],
  circle: () => [RADIUS_AIM],
  point: () => [],
  freehand: () => [],
};

export const isFreehand = ({ canBeDragged, pointsNeeded }: DrawingDefinition): boolean =>
  canBeDragged && !pointsNeeded;

export const isVertexByVertex = ({ canBeDragged, pointsNeeded }: DrawingDefinition): boolean =>
  !canBeDragged && !pointsNeeded;

export function methodFor(kind: DrawingKind): DrawingMethod {
  return {
    ...DRAWING_KINDS[kind],
    blank: blankShape(kind === 'freehand' ? 'polyline' : kind),
    aims: AIMS[kind](),
  };
}

/** An ellipse is drawn as the area whose sides it touches. */
export function ellipseMethod(): DrawingMethod {
  const area = methodFor('area');
  const rounded = (shape: Shape): Shape => ({ ...(shape as AreaShape), outline: 'ellipse' });
  return { ...area, blank: rounded(area.blank), make: (drawn) => rounded(area.make(drawn)) };
}
