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
export type { ChangeEvent, ShapeEditorEvents } from '../editor/events.js';
export type { Command, ShapeEditorOptions, ShapeType, ToolbarOptions } from '../editor/options.js';
export { ShapeEditor } from '../editor/shape-editor.js';
export type { Mode, ShapeEditorInit } from '../editor/shape-editor.js';
export { japaneseStrings } from '../editor/strings-ja.js';
export { englishStrings } from '../editor/strings.js';
export type { EditorStrings } from '../editor/strings.js';
export type { DrawingKind } from '../editor/tools/drawn-shape.js';
export type { Changes, DrawOptions, Tool, ToolContext } from '../editor/tools/tool.js';
export type { Bounds, Position, PositionInput } from '../geometry/position.js';
export type { Overlay } from '../maps/binding.js';
export type { Listener } from '../maps/emitter.js';
export type { ShapeInput } from '../shapes/check.js';
export type { Action, ProposedEdit, Rules } from '../shapes/rules/rules.js';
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
