import type { Position } from '../../geometry/position.js';
import { FrameTask } from '../../maps/dom.js';
import { removeAll, type Listener } from '../../maps/emitter.js';
import type { FigureOptions } from '../../maps/figure.js';
import { arrowOffset, type FocusPlace } from '../../maps/keyboard.js';
import type { View } from '../../maps/view.js';
import { toLiteral, type Viewport } from '../../maps/viewport.js';
import { distanceBetween, planeDistance, planeMove, planeOffset } from '../../shapes/plane.js';
import type { Shape } from '../../shapes/types.js';
import { drawnShape, POINTS_NEEDED, type DrawingKind } from './drawn-shape.js';
import { Preview } from './preview.js';
import { Surface } from './surface.js';

export interface PenOptions {
  style(): FigureOptions;
  /** The line begins at whichever of these is nearest to the first click. */
  startFrom?: Position[];
  /** Where a point really goes. */
  snap?(position: Position, placed: Position[], view: View): Position;
  /** Whether a point may be placed, given the shape that it makes. It is also asked for the preview. */
  allows?(shape: Shape, stage: 'preview' | 'place' | 'finish', position: Position, view: View): boolean;
  /** A point has been placed or taken back, or the crosshair has come or gone. */
  onProgress?(): void;
  onFinish(shape: Shape): void;
}

/** Pixels within which a click is on the first or the last vertex. */
const MOUSE_REACH = 8;
const TOUCH_REACH = 16;
const PAN_STEP = 10;
const ZOOM_KEYS: Record<string, number | undefined> = { '+': 1, '=': 1, '-': -1 };

/** Draws one shape by pointer or keyboard. It uses no markers, so it works on a map without a map ID. */
export class Pen {
  points: Position[] = [];
  /** Whether points go at the crosshair in the map's centre. */
  isAiming = false;
  readonly kind: DrawingKind;
  readonly #viewport: Viewport;
  readonly #options: PenOptions;
  readonly #surface: Surface;
  readonly #preview: Preview;
  readonly #frame = new FrameTask(() => this.#showPreview());
  readonly #listeners: Listener[];
  #state: 'hovering' | 'pressing' | 'dragging' | 'done' = 'hovering';
  #hasPointer = false;
  #isAimPinned = false;
  /** Where the last point was clicked, before it snapped. */
  #lastClick: Position | undefined;
  #lastAllowed: Shape | undefined;

  constructor(viewport: Viewport, kind: DrawingKind, options: PenOptions) {
    this.kind = kind;
    this.#viewport = viewport;
    this.#options = options;
    this.#preview = new Preview(viewport);
    this.#surface = new Surface(viewport, {
      press: () => (this.#state = 'pressing'),
      move: () => this.#onMove(),
      release: (wasCancelled) => this.#onRelease(wasCancelled),
    });
    this.#listeners = [this.#frame, viewport.add('change', () => this.#showPreview())];
    this.#surface.holdMap(this.#startsByDrag);
  }

  get canFinish(): boolean {
    return !POINTS_NEEDED[this.kind] && this.points.length >= (this.kind === 'polygon' ? 3 : 2);
  }

  get #startsByDrag(): boolean {
    const canDrag = POINTS_NEEDED[this.kind] === 2 || this.kind === 'freehand';
    return canDrag && !this.points.length && !this.#isAimPinned;
  }

  /** A pinned crosshair stays when the mouse moves. */
  aim(isAiming: boolean, isPinned = false): void {
    this.isAiming = isAiming;
    this.#isAimPinned = isAiming && isPinned;
    this.#progress();
  }

  placeAtCrosshair(): void {
    const view = this.#viewport.view();
    this.isAiming = true;
    if (view) this.#place(this.#center(), view, 0.5);
  }

  takeBack(): void {
    this.points = this.points.slice(0, -1);
    this.#lastClick = undefined;
    this.#progress();
  }

  /** Ends a polygon or a line with the points it has. */
  finish(): void {
    const view = this.#viewport.view();
    if (view && this.canFinish)
      this.#finishWith(drawnShape(this.kind, this.points, view), this.points.at(-1)!, view);
  }

  /** Returns whether the key was used. */
  press(event: KeyboardEvent, place: FocusPlace): boolean {
    const { key } = event;
    const { map } = this.#viewport;
    const view = this.#viewport.view();
    const isFree = place === 'editor' || place === 'map';
    const offset = place === 'editor' && arrowOffset(event, event.altKey ? 1 : PAN_STEP);
    if (!view || event.ctrlKey || event.metaKey || this.#state !== 'hovering') return false;
    if (offset) {
      const target = view.toPosition({ x: view.width / 2 + offset.x, y: view.height / 2 + offset.y });
      map.setCenter(planeMove(this.#center(), planeOffset(view.center, target)));
      this.aim(true, this.#isAimPinned);
    } else if (ZOOM_KEYS[key] && place === 'editor') map.setZoom(map.getZoom()! + ZOOM_KEYS[key]);
    else if (key === 'Backspace' || key === 'Delete') this.takeBack();
    else if (key === 'Enter' && isFree && this.canFinish) this.finish();
    else if (isFree && (key === ' ' || (key === 'Enter' && this.isAiming))) this.placeAtCrosshair();
    else return false;
    return true;
  }

  remove(afterEvent = false): void {
    if (this.#state === 'done') return;
    this.#state = 'done';
    removeAll(this.#listeners);
    this.#surface.remove(afterEvent);
    this.#preview.remove();
  }

  #center(): Position {
    return toLiteral(this.#viewport.map.getCenter()!);
  }

  #snap(position: Position, view: View): Position {
    return this.#options.snap?.(position, this.points, view) ?? position;
  }

  #allows(shape: Shape, stage: 'preview' | 'place' | 'finish', position: Position, view: View): boolean {
    return this.#options.allows?.(shape, stage, position, view) ?? true;
  }

  /** The points so far, or before the first of them the start that is nearest. */
  #leadingTo(position: Position): Position[] {
    const { startFrom = [] } = this.#options;
    if (this.points.length) return this.points;
    return [...startFrom].sort((a, b) => planeDistance(a, position) - planeDistance(b, position)).slice(0, 1);
  }

  #progress(): void {
    if (this.#state === 'done') return;
    this.#surface.holdMap(this.#startsByDrag);
    this.#showPreview();
    this.#options.onProgress?.();
  }

  #onMove(): void {
    const { pointer } = this.#viewport;
    const isDrawingByDrag = this.#state === 'pressing' && pointer.hasTravelled && this.#startsByDrag;
    const view = (isDrawingByDrag || this.#state === 'dragging') && this.#viewport.view();
    this.#hasPointer = true;
    if (this.isAiming && !this.#isAimPinned) this.aim(false);
    if (view && isDrawingByDrag) {
      const start = this.#viewport.positionAt(view, pointer.pressedAt);
      this.#state = 'dragging';
      this.#lastAllowed = undefined;
      this.points = [this.kind === 'freehand' ? start : this.#snap(start, view)];
    }
    if (view && this.kind === 'freehand') this.points.push(this.#viewport.positionAt(view));
    this.#frame.schedule();
  }

  #onRelease(wasCancelled: boolean): void {
    const { pointer } = this.#viewport;
    const view = this.#viewport.view();
    const wasDragging = this.#state === 'dragging';
    if (wasDragging) this.#frame.flush();
    if (this.#state === 'done') return;
    this.#state = 'hovering';
    // A finger that has lifted is nowhere.
    this.#hasPointer = !pointer.isTouch;
    if (!view) return;
    const position = this.#viewport.positionAt(view);
    if (wasDragging) {
      const shape = this.#lastAllowed;
      this.points = [];
      if (shape && !wasCancelled) this.#finishWith(shape, position, view);
      this.#progress();
    } else if (!wasCancelled && !pointer.hasTravelled) {
      this.#place(position, view, pointer.isTouch ? TOUCH_REACH : MOUSE_REACH);
      this.#surface.guard(view.toPixel(position));
    }
  }

  #place(clicked: Position, view: View, reach: number): void {
    const isOn = (vertex?: Position): boolean =>
      !!vertex && distanceBetween(view.toPixel(vertex), view.toPixel(clicked)) <= reach;
    const { kind, points } = this;
    const position = this.#snap(clicked, view);
    const isAgain = isOn(points.at(-1)) || isOn(this.#lastClick);
    if (isAgain || (isOn(points[0]) && this.canFinish)) {
      // A line that comes back to its start is closed there.
      if (!isAgain && kind !== 'polygon') this.points = [...points, points[0]];
      return this.finish();
    }
    const leading = this.#leadingTo(clicked);
    const next = isOn(leading[0]) ? leading : [...leading, position];
    if (next.length === POINTS_NEEDED[kind])
      return this.#finishWith(drawnShape(kind, next, view), position, view);
    if (!this.#allows({ kind: 'polyline', path: next }, 'place', position, view)) return;
    this.points = next;
    this.#lastClick = clicked;
    this.#progress();
  }

  #finishWith(shape: Shape, position: Position, view: View): void {
    const isFlat =
      (shape.kind === 'rectangle' &&
        (shape.bounds.north === shape.bounds.south || shape.bounds.east === shape.bounds.west)) ||
      (shape.kind === 'circle' && !shape.radius) ||
      (shape.kind === 'area' && !(shape.width && shape.height));
    if (isFlat || !this.#allows(shape, 'finish', position, view) || this.#state === 'done') return;
    this.remove(true);
    this.#options.onFinish(shape);
  }

  #showPreview(): void {
    const view = this.#viewport.view();
    if (!view || this.#state === 'done') return;
    const isStroke = this.kind === 'freehand' && this.#state === 'dragging';
    const isPanning = this.#state === 'pressing' && this.#viewport.pointer.hasTravelled;
    const pointed = this.#hasPointer && !isPanning ? this.#viewport.positionAt(view) : undefined;
    const aimed = this.isAiming ? this.#center() : pointed;
    const position = aimed && !isStroke ? this.#snap(aimed, view) : undefined;
    const points = position ? [...this.#leadingTo(position), position] : [...this.points];
    const shape = points.length ? drawnShape(this.kind, points, view) : undefined;
    this.#preview.show(view, shape, isStroke ? [] : this.points, this.#options.style(), this.isAiming);
    if (shape && this.#allows(shape, 'preview', points.at(-1)!, view)) this.#lastAllowed = shape;
  }
}
