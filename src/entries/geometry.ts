export type { Bounds, Position, PositionInput } from '../geometry/position.js';
export { isClosedPath, type EdgeOptions, type PathInput, type RingOptions } from '../geometry/path.js';

// Sphere, rhumb lines and ellipsoid
export {
  computeAngleBetween,
  computeDistanceBetween,
  computeHeading,
  computeOffset,
  computeOffsetOrigin,
  interpolate,
} from '../geometry/sphere.js';
export { computeLength, pathLength } from '../geometry/length.js';
export { computeArea, computeSignedArea, type BoundsInput, type CircleInput } from '../geometry/area.js';
export { interpolateRhumb, rhumbDistance, rhumbHeading, rhumbOffset } from '../geometry/rhumb.js';
export { interpolateLinear } from '../geometry/linear.js';
export type { MeasureOptions, PathType } from '../geometry/path-type.js';
export { ellipsoidalArea, ellipsoidalDistance, ellipsoidalHeading } from '../geometry/ellipsoid.js';

// Predicates and searches
export { containsLocation } from '../geometry/containment.js';
export {
  distanceToLine,
  isLocationOnEdge,
  isLocationOnPath,
  locationIndexOnPath,
  nearestPointOnPath,
  type NearestOptions,
  type NearestPoint,
  type ToleranceOptions,
} from '../geometry/nearest.js';
export { indexPath, indexRing, type PathIndex, type RingIndex } from '../geometry/path-index.js';
export { findSelfCrossings, type Crossing } from '../geometry/self-crossings.js';
export { simplify } from '../geometry/simplify.js';

// Along a path
export {
  headingBetweenVertices,
  pointAtDistance,
  pointsAtInterval,
  splitIntoSpans,
  traversePath,
  vertexIndexAtDistance,
  type IntervalOptions,
  type Span,
  type SpanOptions,
} from '../geometry/along.js';
export { computeBounds, computeCenter } from '../geometry/bounds.js';

// Projection and rigid motion
export {
  fromWebMercator,
  mercatorDistance,
  toWebMercator,
  type MercatorPoint,
} from '../geometry/web-mercator.js';
export { interpolateMercator } from '../geometry/mercator.js';
export { circleRing } from '../geometry/circle.js';
export { movePath, rotatePath } from '../geometry/move-path.js';

// Rings and the antimeridian
export { groupRings, type GroupOptions } from '../geometry/group-rings.js';
export { enclosedPole, withWinding, type Winding } from '../geometry/rings.js';
export { crossesAntimeridian, cutPathAtAntimeridian, unwrapLongitudes } from '../geometry/antimeridian.js';
export { cutPolygonAtAntimeridian } from '../geometry/cut-polygon.js';
export { latitudeAtMeridian } from '../geometry/meridian.js';

// Packed paths and text
export { decodePackedPath, PackedPath, PackedPaths, type Stride } from '../geometry/packed-path.js';
export { decodePath, encodePath, type PolylineOptions } from '../geometry/polyline-codec.js';
export {
  decodeSignedNumber,
  decodeUnsignedNumber,
  encodeSignedNumber,
  encodeUnsignedNumber,
} from '../geometry/polyline-numbers.js';
export {
  decodeLevels,
  encodePathWithLevels,
  pathForZoom,
  type LevelOptions,
  type LevelScale,
} from '../geometry/polyline-levels.js';
export { parseLatLng } from '../geometry/parse-lat-lng.js';
export { formatLatLng, type FormatOptions } from '../geometry/format-lat-lng.js';

// Whole shapes
export { indexShape, shapeArea, shapeContains, shapeLength, type ShapeIndex } from '../shapes/measures.js';
export { shapeBounds } from '../shapes/shape-bounds.js';
export type { Shape } from '../shapes/types.js';
