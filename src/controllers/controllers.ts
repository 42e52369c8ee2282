import { sameData } from '../base/data.js';
import { warnOnce } from '../base/warn.js';
import type { PositionInput } from '../geometry/position.js';
import { checkMap, requireMaps } from '../maps/map-context.js';
import type { PathOverlay } from '../maps/overlays/outline-overlay.js';
import { kindOfOverlay, type Overlay } from '../maps/overlays/overlay.js';
import { PathWriter } from '../maps/overlays/path-writer.js';
import { DEFAULT_STYLE } from '../maps/overlays/style.js';
import { circleWriter, rectangleWriter } from '../maps/overlays/value-writers.js';
import { VertexWriter } from '../maps/overlays/vertex-writer.js';
import { checkShape } from '../shapes/check.js';
import { KEY_PATCHING, VERTEX_PATCHING } from '../shapes/history.js';
import { outlineNameOf, overlayKindOf, withoutVariant } from '../shapes/kinds/kinds.js';
import { withExactTouches } from '../shapes/rules/exact-touches.js';
import { ALL_CHECKS, POLYLINE_CHECKS, SIZED_SHAPE_CHECKS } from '../shapes/rules/rules.js';
import type {
  AreaShape,
  CircleShape,
  PolygonShape,
  PolylineShape,
  RectangleShape,
  Shape,
  ShapeBase,
  ShapeKind,
} from '../shapes/types.js';
import { ShapeController } from './controller.js';
import { COARSE_OUTLINES } from './gestures/coarse-outlines.js';
import { AREA_HANDLES, CIRCLE_HANDLES, PATH_HANDLES, RECTANGLE_HANDLES } from './handles/handle-sets.js';
import type { EditOptions, GivenOptions } from './options.js';

function expectKind<O>(overlay: O, kind: ShapeKind): O {
  requireMaps();
  if (kindOfOverlay(overlay) === kind) return overlay;
  throw new TypeError(
    `This controller is for a ${kind} overlay: pass one, or call editShape, which takes any.`,
  );
}

/** A variant may need another class of overlay: a `Circle` cannot show a sector. The shape must match what is shown. */
function showableOn(overlay: Overlay, shape: Shape): Shape {
  if (overlayKindOf(shape) === kindOfOverlay(overlay)) return shape;
  const name = outlineNameOf(shape);
  warnOnce(
    `This overlay cannot show a ${name}, so the whole ${shape.kind} is set. Use a ShapeEditor for ${name}s.`,
  );
  return withoutVariant(shape);
}

const pathWriter = (overlay: PathOverlay): PathWriter => new PathWriter(overlay);
const vertexWriter = (overlay: PathOverlay): VertexWriter => new VertexWriter(overlay);

export class PolygonController extends ShapeController<PolygonShape, google.maps.Polygon> {
  /** @internal */
  protected static override readonly parts = {
    handles: PATH_HANDLES,
    createWriter: vertexWriter,
    checks: ALL_CHECKS,
    patching: VERTEX_PATCHING,
    coarse: COARSE_OUTLINES,
    withExactTouches,
  };

  constructor(polygon: google.maps.Polygon, options?: EditOptions) {
    super(expectKind(polygon, 'polygon'), 'polygon', options);
  }
}

export class PolylineController extends ShapeController<PolylineShape, google.maps.Polyline> {
  /** @internal */
  protected static override readonly parts = {
    handles: PATH_HANDLES,
    createWriter: vertexWriter,
    checks: POLYLINE_CHECKS,
    patching: VERTEX_PATCHING,
    coarse: COARSE_OUTLINES,
  };

  constructor(polyline: google.maps.Polyline, options?: EditOptions) {
    super(expectKind(polyline, 'polyline'), 'polyline', options);
  }
}

/** `getShape` returns null while the rectangle has no bounds. */
export class RectangleController extends ShapeController<RectangleShape | null, google.maps.Rectangle> {
  /** @internal */
  protected static override readonly parts = {
    handles: RECTANGLE_HANDLES,
    createWriter: rectangleWriter,
    checks: SIZED_SHAPE_CHECKS,
    patching: KEY_PATCHING,
  };

  constructor(rectangle: google.maps.Rectangle, options?: EditOptions) {
    super(expectKind(rectangle, 'rectangle'), 'rectangle', options);
  }
}

/** `getShape` returns null while the circle has no centre. */
export class CircleController extends ShapeController<CircleShape | null, google.maps.Circle> {
  /** @internal */
  protected static override readonly parts = {
    handles: CIRCLE_HANDLES,
    createWriter: circleWriter,
    checks: SIZED_SHAPE_CHECKS,
    patching: KEY_PATCHING,
    showableOn,
  };

  constructor(circle: google.maps.Circle, options?: EditOptions) {
    super(expectKind(circle, 'circle'), 'circle', options);
  }
}

export interface AreaInput extends ShapeBase {
  kind?: 'area';
  center: PositionInput;
  /** Metres. */
  width: number;
  height: number;
  /** Degrees clockwise from north. Default 0. */
  rotation?: number;
}

/** Draws and edits a rotatable rectangle. The controller creates the polygon, and `destroy` removes it from the map. */
export class AreaController extends ShapeController<AreaShape, google.maps.Polygon> {
  /** @internal */
  protected static override readonly parts = {
    handles: AREA_HANDLES,
    createWriter: pathWriter,
    checks: SIZED_SHAPE_CHECKS,
    patching: KEY_PATCHING,
  };

  constructor(map: google.maps.Map, area: AreaInput, options?: EditOptions) {
    const shape = checkShape({ ...area, kind: 'area', rotation: area?.rotation ?? 0 }, 'area');
    const ownMap = checkMap(map);
    super(new google.maps.Polygon({ ...DEFAULT_STYLE, ...shape.style } as object), 'area', options, shape);
    this.overlay.setMap(ownMap);
    this.addListener('change', ({ shape: { style }, previous }) => {
      if (!sameData(style, previous.style)) this.overlay.setOptions({ ...DEFAULT_STYLE, ...style });
    });
  }

  override destroy(): void {
    super.destroy();
    this.overlay.setMap(null);
  }
}

export type ControllerFor<O extends Overlay> = O extends google.maps.Polygon
  ? PolygonController
  : O extends google.maps.Polyline
    ? PolylineController
    : O extends google.maps.Circle
      ? CircleController
      : O extends google.maps.Rectangle
        ? RectangleController
        : never;

/** Adds handles to an overlay and edits it in place. The application still owns the overlay. */
export function editShape(polygon: google.maps.Polygon, options?: EditOptions): PolygonController;
export function editShape(polyline: google.maps.Polyline, options?: EditOptions): PolylineController;
export function editShape(rectangle: google.maps.Rectangle, options?: EditOptions): RectangleController;
export function editShape(circle: google.maps.Circle, options?: EditOptions): CircleController;
export function editShape<O extends Overlay>(
  overlay: O,
  options: GivenOptions<EditOptions>,
): ControllerFor<O>;
export function editShape(overlay: Overlay, options?: EditOptions): ShapeController;
export function editShape(overlay: Overlay, given?: GivenOptions<EditOptions>): unknown {
  // Every controller takes `within` in any of its forms.
  const options = given as EditOptions | undefined;
  requireMaps();
  if (overlay instanceof google.maps.Polygon) return new PolygonController(overlay, options);
  if (overlay instanceof google.maps.Polyline) return new PolylineController(overlay, options);
  if (overlay instanceof google.maps.Rectangle) return new RectangleController(overlay, options);
  if (overlay instanceof google.maps.Circle) return new CircleController(overlay, options);
  throw new TypeError('This is not an overlay: pass a google.maps.Polygon, Polyline, Rectangle or Circle.');
}
