export { AnchorPair } from '../anchors/anchor-pair.js';
export type {
  AnchorEvent,
  AnchorOptions,
  AnchorPairEvents,
  AnchorPairOptions,
} from '../anchors/anchor-pair.js';
export { circleConstraint, lineConstraint } from '../anchors/constraints.js';
export type { Constraint, LineConstraintOptions } from '../anchors/constraints.js';
export type { Theme } from '../anchors/look.js';
export type { ControllerEvents, ShapeController, ShapeEvent } from '../controllers/controller.js';
export {
  AreaController,
  CircleController,
  editShape,
  PolygonController,
  PolylineController,
  RectangleController,
} from '../controllers/controllers.js';
export type { AreaInput } from '../controllers/controllers.js';
export type { RejectedEvent } from '../controllers/gesture.js';
export type { EditOptions, SnapOptions, SnapTarget } from '../controllers/options.js';
export type { EditStrings } from '../controllers/strings.js';
export type { Bounds, Position, PositionInput } from '../geometry/position.js';
export type { Overlay } from '../maps/binding.js';
export type { Listener } from '../maps/emitter.js';
export type { ShapeInput } from '../shapes/check.js';
export type { Action, ProposedEdit, Rules } from '../shapes/rules.js';
export type {
  AreaShape,
  CircleShape,
  PointShape,
  PolygonShape,
  PolylineShape,
  RectangleShape,
  Shape,
  ShapeId,
  ShapeKind,
  ShapeStyle,
} from '../shapes/types.js';
