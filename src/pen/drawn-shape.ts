import { EARTH_RADIUS, RADIANS, wrapDegrees, type Position } from '../geometry/position.js';
import { computeDistanceBetween, computeHeading, interpolate } from '../geometry/sphere.js';
import type { ScreenProjection } from '../maps/screen-projection.js';
import { tidyAngle } from '../shapes/kinds/follow.js';
import { sizeOf } from '../shapes/kinds/kinds.js';
import { planeHeading } from '../shapes/plane.js';
import type { Shape, ShapeKind } from '../shapes/types.js';

export type DrawingKind = ShapeKind | 'freehand';

export interface Drawn {
  points: Position[];
  projection: ScreenProjection;
  /** Degrees of longitude from the first point to the last, the way that the pointer went. */
  eastward: number;
}

export interface DrawingDefinition {
  /** Absent for a kind that is drawn vertex by vertex. */
  pointsNeeded?: number;
  /** How many points it takes before `make` is asked. Fewer make the line through them. */
  fewestPoints: number;
  /** A drag gives the first two points or, without `pointsNeeded`, all of them. */
  canBeDragged: boolean;
  /** The last vertex is joined to the first. */
  isRing?: boolean;
  make(drawn: Drawn): Shape;
}

/** A newly drawn shape as it will be added. */
export const withDrawType = (shape: Shape, { drawType }: { drawType?: string }): Shape =>
  drawType ? { ...shape, type: drawType } : shape;

/** To a micrometre, so that a typed 200 is not saved as 199.99999999988. */
export const tidyMetres = (metres: number): number => Math.round(metres * 1e6) / 1e6;

/** The heading of the top of the screen. */
export function screenUp(projection: ScreenProjection): number {
  const up = planeHeading(projection.center, projection.toPosition({ x: projection.width / 2, y: 0 }));
  return tidyAngle(Math.round(up * 1e4) / 1e4);
}

/** Upright on the screen, however the map is turned. */
function areaBetween({ points: [a, b], projection }: Drawn): Shape {
  const center = interpolate(a, b, 0.5);
  const rotation = screenUp(projection);
  const direction = (computeHeading(center, b) - rotation) * RADIANS;
  const reach = Math.tan(computeDistanceBetween(center, b, 1));
  const [width, height] = [Math.sin(direction), Math.cos(direction)].map((share) =>
    tidyMetres(2 * EARTH_RADIUS * Math.atan(Math.abs(share * reach))),
  );
  return { kind: 'area', center, width, height, rotation };
}

function rectangleBetween({ points: [a, b], eastward }: Drawn): Shape {
  // Snapping may have moved a corner past the other, so the corners decide how far, and the pointer how many turns.
  const span = eastward + wrapDegrees(b.lng - a.lng - eastward);
  const [west, east] = span < 0 ? [b.lng, a.lng] : [a.lng, b.lng];
  const sides = Math.abs(span) < 360 ? { east, west } : { east: 180, west: -180 };
  return {
    kind: 'rectangle',
    bounds: { north: Math.max(a.lat, b.lat), south: Math.min(a.lat, b.lat), ...sides },
  };
}

const line = ({ points }: Drawn): Shape => ({ kind: 'polyline', path: points });

const BY_TWO_POINTS = { pointsNeeded: 2, fewestPoints: 2, canBeDragged: true };

/** How each kind is drawn. */
export const DRAWING_KINDS: Record<DrawingKind, DrawingDefinition> = {
  polygon: {
    fewestPoints: 3,
    canBeDragged: false,
    isRing: true,
    make: ({ points }) => ({ kind: 'polygon', parts: [[points]] }),
  },
  polyline: { fewestPoints: 2, canBeDragged: false, make: line },
  freehand: { fewestPoints: 2, canBeDragged: true, make: line },
  rectangle: { ...BY_TWO_POINTS, make: rectangleBetween },
  area: { ...BY_TWO_POINTS, make: areaBetween },
  circle: {
    ...BY_TWO_POINTS,
    make: ({ points: [center, rim] }) => ({
      kind: 'circle',
      center,
      radius: tidyMetres(computeDistanceBetween(center, rim)),
    }),
  },
  point: {
    pointsNeeded: 1,
    fewestPoints: 1,
    canBeDragged: false,
    make: ({ points: [position] }) => ({ kind: 'point', position }),
  },
};

export function drawnShape({ fewestPoints, make }: DrawingDefinition, drawn: Drawn): Shape {
  return drawn.points.length < fewestPoints ? line(drawn) : make(drawn);
}

/** Whether a shape that is given by a few numbers has no surface. */
export const isFlat = (shape: Shape): boolean => Object.values(sizeOf(shape) ?? {}).some((metres) => !metres);
