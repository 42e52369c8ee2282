import type { Position } from '../geometry/position.js';
import type { KeyPress } from '../input/key-bindings.js';
import { PointerInput } from '../input/pointer-input.js';
import { removeAll, type Listener } from '../maps/emitter.js';
import { toLiteral, type MapContext } from '../maps/map-context.js';
import type { OutlineStyle } from '../maps/overlays/outline-overlay.js';
import type { ScreenProjection } from '../maps/screen-projection.js';
import { distanceBetween, planeDistance, type Point } from '../shapes/plane.js';
import type { Shape } from '../shapes/types.js';
import { DrawingSheet } from './drawing-sheet.js';
import { drawnShape, isFlat, type DrawingDefinition } from './drawn-shape.js';
import { pressOnPen } from './pen-keys.js';
import { Preview } from './preview.js';

export type PenStep = 'preview' | 'place' | 'finish';

export interface PenOptions {
  style(): OutlineStyle;
  /** The line begins at whichever of these is nearest to the first click. */
  startFrom?: Position[];
  /** A polygon or a line is finished by the point that gives it this many. */
  mostPoints?: number;
  /** Where a point really goes. */
  snap?(position: Position, placed: Position[], projection: ScreenProjection): Position;
  /** The vertices that come between the last point and a new one. */
  via?(placed: Position[], position: Position): Position[];
  /** What to preview while the pointer is away. */
  restingAim?(): Position | undefined;
  /** Whether a point may be placed, given the shape that it makes. It is also asked for the preview. */
  allows?(shape: Shape, step: PenStep, position: Position, projection: ScreenProjection): boolean;
  /** A point has been placed or taken back, or the crosshair has come or gone. */
  onProgress?(): void;
  onFinish(shape: Shape): void;
}

/** Pixels within which a click is on the first or the last vertex. */
const MOUSE_REACH = 8;
const TOUCH_REACH = 16;
const CROSSHAIR_REACH = 0.5;

/** Draws one shape by pointer or keyboard. */
export class Pen {
  points: Position[] = [];
  /** Whether points go at the crosshair in the map's centre. */
  isAiming = false;
  isAimPinned = false;
  readonly #drawing: DrawingDefinition;
  readonly #context: MapContext;
  readonly #input: PointerInput;
  readonly #options: PenOptions;
  readonly #sheet: DrawingSheet;
  readonly #preview: Preview;
  readonly #listeners: Listener[];
  /** How many points there were before each step. */
  readonly #counts: number[] = [];
  #isDragging = false;
  #isDone = false;
  /** The first point's longitude, counted on across copies of the world. */
  #firstLongitude = 0;
  /** Where the last point was clicked, before it snapped. */
  #lastClick: Position | undefined;
  #lastAllowed: Shape | undefined;
  #lastPointer: Point | undefined;

  constructor(context: MapContext, drawing: DrawingDefinition, options: PenOptions) {
    this.#drawing = drawing;
    this.#context = context;
    this.#input = context.service(PointerInput);
    this.#options = options;
    this.#preview = new Preview(context);
    this.#lastPointer = this.#input.at;
    this.#sheet = new DrawingSheet(context, {
      drawsByDrag: () => drawing.canBeDragged && !this.points.length && !this.isAimPinned,
      onDragStart: () => this.#startDrag(),
      onDrag: () => this.#drag(),
      onDragEnd: () => this.#endDrag(this.#lastAllowed),
      onCancel: () => this.#endDrag(undefined),
      onTap: () => this.#place(this.#input.pixel(), this.#input.isTouch ? TOUCH_REACH : MOUSE_REACH),
    });
    this.#listeners = [
      context.events.add('change', () => this.#isDragging || this.showPreview()),
      this.#input.events.add('hover', () => this.#onHover()),
    ];
  }

  get canFinish(): boolean {
    const { pointsNeeded, fewestPoints } = this.#drawing;
    return !pointsNeeded && this.points.length >= fewestPoints;
  }

  /** A pinned crosshair stays when the mouse moves. */
  aim(isAiming: boolean, isPinned = false): void {
    this.isAiming = isAiming;
    this.isAimPinned = isAiming && isPinned;
    this.#progress();
  }

  placeAtCrosshair(): void {
    this.isAiming = true;
    this.#place(undefined, CROSSHAIR_REACH);
  }

  /** Places a point where it is given, however near the others. Given the first point itself, it closes the shape. */
  placeAt(position: Position): void {
    const projection = this.#context.projection();
    if (!projection || this.#isDone) return;
    if (position === this.points[0] && this.canFinish) this.#close(projection);
    else this.#advance([...this.points, position], position, projection.toPixel(position), projection);
  }

  takeBack(): void {
    this.points = this.points.slice(0, this.#counts.pop() ?? -1);
    this.#lastClick = undefined;
    this.#progress();
  }

  /** Ends a polygon or a line with the points it has. */
  finish(): void {
    const projection = this.#context.projection();
    if (!projection || !this.canFinish) return;
    this.#finishWith(this.#shapeOf(this.points, undefined, projection), this.points.at(-1)!, projection);
  }

  /** Returns whether the key was used. */
  press(press: KeyPress): boolean {
    return !this.#isDone && !this.#sheet.isPressed && pressOnPen(this, this.#context, press);
  }

  showPreview(): void {
    const projection = this.#context.projection();
    if (!projection || this.#isDone) return;
    const input = this.#input;
    const isPointing =
      this.#isDragging ||
      (input.ground === 'sheet' && !(this.#sheet.isPressed && input.machine.hasTravelled));
    const pixel = isPointing && !this.isAiming ? input.pixel() : undefined;
    const aimed =
      (pixel || this.isAiming) && !this.#isStroke
        ? this.#positionAt(pixel, projection)
        : this.#options.restingAim?.();
    const position = aimed && this.#snap(aimed, projection);
    const points = position ? this.#extended(this.#leadingTo(position), position) : [...this.points];
    const shape = points.length ? this.#shapeOf(points, pixel, projection) : undefined;
    this.#preview.show(shape, this.#isStroke ? [] : this.points, this.#options.style(), this.isAiming);
    if (shape && this.#allows(shape, 'preview', points.at(-1)!, projection)) this.#lastAllowed = shape;
  }

  remove(): void {
    if (this.#isDone) return;
    this.#isDone = true;
    removeAll(this.#listeners);
    this.#sheet.remove();
    this.#preview.remove();
  }

  /** Without a pixel, at the crosshair. */
  #positionAt(pixel: Point | undefined, projection: ScreenProjection): Position {
    return pixel ? projection.toPosition(pixel) : toLiteral(this.#context.map.getCenter()!);
  }

  #longitudeAt(pixel: Point | undefined, projection: ScreenProjection): number {
    return projection.longitudeAt(pixel ?? { x: projection.width / 2, y: projection.height / 2 });
  }

  #shapeOf(points: Position[], lastPixel: Point | undefined, projection: ScreenProjection): Shape {
    const eastward = this.#longitudeAt(lastPixel, projection) - this.#firstLongitude;
    return drawnShape(this.#drawing, { points, projection, eastward });
  }

  #snap(position: Position, projection: ScreenProjection): Position {
    return this.#options.snap?.(position, this.points, projection) ?? position;
  }

  #allows(shape: Shape, step: PenStep, position: Position, projection: ScreenProjection): boolean {
    return this.#options.allows?.(shape, step, position, projection) ?? true;
  }

  /** The points so far, or before the first of them the start that is nearest. */
  #leadingTo(position: Position): Position[] {
    const { startFrom = [] } = this.#options;
    if (this.points.length) return this.points;
    return [...startFrom].sort((a, b) => planeDistance(a, position) - planeDistance(b, position)).slice(0, 1);
  }

  #extended(points: Position[], position: Position): Position[] {
    if (!points.length) return [position];
    const closesRing = this.#drawing.isRing && this.canFinish && !planeDistance(points[0], position);
    return points.concat(this.#options.via?.(points, position) ?? [], closesRing ? [] : [position]);
  }

  #progress(): void {
    if (this.#isDone) return;
    this.showPreview();
    this.#options.onProgress?.();
  }

  #onHover(): void {
    const { at, ground } = this.#input;
    const hasMoved = at !== this.#lastPointer && ground === 'sheet';
    this.#lastPointer = at;
    if (hasMoved && this.isAiming && !this.isAimPinned) this.aim(false);
    else this.showPreview();
  }

  #startDrag(): void {
    const projection = this.#context.projection();
    if (!projection) return;
    const { pressedPixel } = this.#input;
    const start = projection.toPosition(pressedPixel);
    this.#isDragging = true;
    this.isAiming = false;
    this.#lastAllowed = undefined;
    this.#firstLongitude = projection.longitudeAt(pressedPixel);
    this.points = [this.#isStroke ? start : this.#snap(start, projection)];
  }

  get #isStroke(): boolean {
    return this.#isDragging && !this.#drawing.pointsNeeded;
  }

  #drag(): void {
    const projection = this.#context.projection();
    if (projection && this.#isStroke) this.points.push(projection.toPosition(this.#input.pixel()));
    this.showPreview();
  }

  #endDrag(shape: Shape | undefined): void {
    const projection = this.#context.projection();
    if (!this.#isDragging) return;
    this.#isDragging = false;
    this.points = [];
    if (shape?.kind === 'polyline' && this.#drawing.pointsNeeded) this.points = shape.path;
    else if (shape && projection)
      this.#finishWith(shape, projection.toPosition(this.#input.pixel()), projection);
    this.#progress();
  }

  #place(pixel: Point | undefined, reach: number): void {
    const projection = this.#context.projection();
    if (!projection || this.#isDone) return;
    const clicked = this.#positionAt(pixel, projection);
    const isOn = (vertex?: Position): boolean =>
      !!vertex && distanceBetween(projection.toPixel(vertex), projection.toPixel(clicked)) <= reach;
    const { points } = this;
    const position = this.#snap(clicked, projection);
    if (isOn(points.at(-1)) || isOn(this.#lastClick)) return this.finish();
    if (this.canFinish && (isOn(points[0]) || !planeDistance(points[0], position)))
      return this.#close(projection);
    if (!points.length) this.#firstLongitude = this.#longitudeAt(pixel, projection);
    const leading = this.#leadingTo(clicked);
    this.#advance(isOn(leading[0]) ? leading : this.#extended(leading, position), clicked, pixel, projection);
  }

  #advance(
    next: Position[],
    clicked: Position,
    pixel: Point | undefined,
    projection: ScreenProjection,
  ): void {
    const { pointsNeeded, fewestPoints } = this.#drawing;
    const position = next.at(-1)!;
    if (next.length >= (pointsNeeded ?? Math.max(fewestPoints, this.#options.mostPoints ?? Infinity))) {
      return this.#finishWith(this.#shapeOf(next, pixel, projection), position, projection);
    }
    if (!this.#allows({ kind: 'polyline', path: next }, 'place', position, projection)) return;
    this.#counts.push(Math.min(next.length - 1, this.points.length || 1));
    this.points = next;
    this.#lastClick = clicked;
    this.#progress();
  }

  /** A line that comes back to its start is closed there, as a polygon is. */
  #close(projection: ScreenProjection): void {
    const [first] = this.points;
    this.#finishWith(
      this.#shapeOf(this.#extended(this.points, first), undefined, projection),
      first,
      projection,
    );
  }

  #finishWith(shape: Shape, position: Position, projection: ScreenProjection): void {
    if (isFlat(shape) || !this.#allows(shape, 'finish', position, projection) || this.#isDone) return;
    this.remove();
    this.#options.onFinish(shape);
  }
}
