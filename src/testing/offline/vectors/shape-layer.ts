import { read } from '../core/mvc-object.js';
import type { XY } from '../core/point.js';
import { timeDrawing } from '../counters.js';
import { createElement, FILL_PARENT } from '../dom.js';
import { StrokePosition } from '../enums.js';
import { warnOnce } from '../errors.js';
import type { Camera } from '../map/camera.js';
import type { Scene } from '../map/scene.js';
import { answers } from '../unknowns.js';
import { createOutline, touches, type Outline } from './outline.js';
import { optionOf, OUTLINE, type Shape } from './shape.js';
import { paintSequence, type Stroke } from './symbols.js';
import { clearCanvas, pathsOnPlane, tracePaths } from './trace.js';

const CURVE_TOLERANCE_PIXELS = 0.2;
/** A line is easier to hit than its width alone would make it. */
const LINE_REACH_PIXELS = 2;

interface Projected {
  outline: Outline;
  tolerance: number;
}

/** Paints a map's shapes on one canvas, and finds the one under a pixel. */
export class ShapeLayer {
  readonly canvas = createElement('canvas', { ...FILL_PARENT, pointerEvents: 'none' });
  readonly #scene: Scene;
  readonly #shapes = new Map<Shape, Projected | undefined>();
  #bottomToTop?: Shape[];
  #paintedFor?: Camera;

  constructor(scene: Scene) {
    this.#scene = scene;
  }

  add(shape: Shape): void {
    this.#shapes.set(shape, undefined);
  }

  remove(shape: Shape): void {
    this.#shapes.delete(shape);
    this.invalidate(shape);
  }

  invalidate(shape: Shape): void {
    if (this.#shapes.has(shape)) this.#shapes.set(shape, undefined);
    this.#bottomToTop = undefined;
    this.#paintedFor = undefined;
    this.#scene.requestFrame();
    this.#scene.checkDrag();
  }

  /** The topmost shape at a pixel, of those that `accepts` lets through. */
  at(pixel: XY, accepts: (shape: Shape) => boolean): Shape | undefined {
    const { camera } = this.#scene;
    const world = camera.pixelToWorld(pixel);
    const isHit = (shape: Shape) => {
      const outline = this.#outlineOf(shape, camera);
      const reach = optionOf(shape, 'strokeWeight') / 2 + (outline.isClosed ? 0 : LINE_REACH_PIXELS);
      return touches(outline, world, reach / camera.pose.scale);
    };
    return timeDrawing(() => this.#visibleShapes().findLast((shape) => accepts(shape) && isHit(shape)));
  }

  paint(camera: Camera): void {
    if (this.#paintedFor === camera) return;
    this.#paintedFor = camera;
    const context = clearCanvas(this.canvas, camera);
    for (const shape of this.#visibleShapes())
      paintShape(context, camera, shape, this.#outlineOf(shape, camera));
  }

  #visibleShapes(): Shape[] {
    return (this.#bottomToTop ??= [...this.#shapes.keys()]
      .filter((shape) => optionOf(shape, 'visible'))
      .sort((a, b) => optionOf(a, 'zIndex') - optionOf(b, 'zIndex')));
  }

  #outlineOf(shape: Shape, { pose }: Camera): Outline {
    const known = this.#shapes.get(shape);
    const needed = CURVE_TOLERANCE_PIXELS / pose.scale;
    if (known && known.tolerance <= needed) return known.outline;
    // Finer than needed, so that it lasts for two more levels of zoom.
    const tolerance = needed / 4;
    let outline = createOutline([], false);
    try {
      outline = shape[OUTLINE](tolerance);
    } catch (error) {
      reportError(error);
    }
    this.#shapes.set(shape, { outline, tolerance });
    return outline;
  }
}

function paintShape(context: CanvasRenderingContext2D, camera: Camera, shape: Shape, outline: Outline): void {
  const paths = pathsOnPlane(outline, camera);
  if (paths.length === 0) return;
  if (optionOf(shape, 'editable')) warnOnce("The offline map does not show Google's own editing handles.");
  const trace = tracePaths(paths, outline.isClosed, camera);
  const stroke = {
    strokeColor: optionOf(shape, 'strokeColor'),
    strokeOpacity: optionOf(shape, 'strokeOpacity'),
    strokeWeight: optionOf(shape, 'strokeWeight'),
  };
  if (outline.isClosed) {
    context.globalAlpha = optionOf(shape, 'fillOpacity');
    context.fillStyle = optionOf(shape, 'fillColor');
    if (context.globalAlpha > 0) context.fill(trace, answers.fillRule);
    paintStroke(context, trace, stroke, optionOf(shape, 'strokePosition'));
    return;
  }
  paintStroke(context, trace, stroke, StrokePosition.CENTER);
  for (const sequence of read<google.maps.IconSequence[]>(shape, 'icons') ?? []) {
    paths.forEach((line) => paintSequence(context, camera, line, sequence, stroke));
  }
}

function paintStroke(
  context: CanvasRenderingContext2D,
  trace: Path2D,
  stroke: Stroke,
  position: number,
): void {
  if (stroke.strokeWeight <= 0 || stroke.strokeOpacity <= 0) return;
  context.globalAlpha = stroke.strokeOpacity;
  context.strokeStyle = stroke.strokeColor;
  context.lineWidth = stroke.strokeWeight;
  if (position === StrokePosition.CENTER) return context.stroke(trace);
  const side = new Path2D(trace);
  if (position === StrokePosition.OUTSIDE) side.rect(0, 0, context.canvas.width, context.canvas.height);
  context.save();
  context.clip(side, 'evenodd');
  context.lineWidth *= 2;
  context.stroke(trace);
  context.restore();
}
