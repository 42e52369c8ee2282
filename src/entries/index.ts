export { AnchorPair } from '../anchors/anchor-pair.js';
export type { AnchorPairOptions } from '../anchors/anchor-pair.js';
export type { AnchorEvent, AnchorOptions, AnchorPairEvents } from '../anchors/anchor.js';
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
export type { AreaInput, ControllerFor } from '../controllers/controllers.js';
export type { RejectedEvent } from '../controllers/host.js';
export type { EditOptions, GivenOptions, SnapOptions, SnapTarget } from '../controllers/options.js';
export type { EditStrings } from '../controllers/strings.js';
export type { ChangeEvent, Command, EditorStatus, ShapeEditorEvents } from '../editor/events.js';
export type {
  Changes,
  DrawOptions,
  ShapeEditorOptions,
  ShapeStatus,
  ShapeType,
  StyleFunction,
  Tool,
  ToolbarOptions,
  ToolContext,
  Verdict,
  WithOverlapRule,
} from '../editor/options.js';
export { ShapeEditor } from '../editor/shape-editor.js';
export type { GivenEditorInit, Mode, ShapeEditorInit, ShapeIds } from '../editor/shape-editor.js';
export type { SyncOptions } from '../editor/state/sync.js';
export { japaneseStrings } from '../editor/strings-ja.js';
export { englishStrings } from '../editor/strings.js';
export type { EditorStrings } from '../editor/strings.js';
export { editFeature } from '../features/feature-controller.js';
export type {
  FeatureController,
  FeatureEvent,
  FeatureEvents,
  FeatureOptions,
} from '../features/feature-controller.js';
export type { DrawingKind } from '../pen/drawn-shape.js';
export type { Bounds, Position, PositionInput } from '../geometry/position.js';
export type { KeyAction, KeyBindings } from '../input/key-bindings.js';
export type { PointIcon } from '../maps/marks/point-mark.js';
export type { HandleRendering } from '../maps/marks/rendering.js';
export type { Overlay } from '../maps/overlays/overlay.js';
export type { ShapeSource } from '../maps/overlays/shape-source.js';
export { formatAngle, formatArea, formatLength, formatMeasures } from '../ui/measure-text.js';
export type { MeasureStrings, MeasureWording, Units } from '../ui/measure-text.js';
export type { ColorScheme } from '../ui/palette.js';
export type { Listener } from '../base/emitter.js';
export type { ShapeInput } from '../shapes/check.js';
export type { Action, ProposedEdit, Rules } from '../shapes/rules/rules.js';
export type {
  AreaShape,
  CircleShape,
  PointShape,
  PolygonShape,
  PolylineShape,
  RectangleShape,
  Sector,
  Shape,
  ShapeBase,
  ShapeId,
  ShapeKind,
  ShapeStyle,
} from '../shapes/types.js';
