import { trigger } from '../core/events.js';
import { read } from '../core/mvc-object.js';
import { distanceBetween, type XY } from '../core/point.js';
import { ShapeDrag } from '../vectors/shape-drag.js';
import { optionOf, type Shape } from '../vectors/shape.js';
import { answers } from '../unknowns.js';
import { MapMouseEvent } from './mouse-event.js';
import { canDragWith, Press } from './press.js';
import type { Scene } from './scene.js';
import { isShielded, Shield } from './shields.js';

const CLICK_SLOP_PIXELS = 3;
const DOUBLE_TAP_MS = 300;
const DOUBLE_TAP_PIXELS = 20;

interface Hit {
  pixel: XY;
  shape?: Shape;
}

const isClickable = (shape: Shape) => optionOf(shape, 'clickable');
const takesPress = (shape: Shape) =>
  isClickable(shape) || (answers.unclickableShapeDrags && shape.getDraggable());

/** Turns DOM input into Google's mouse events, on the shape under the pointer or else on the map. */
export class MapInput {
  readonly #scene: Scene;
  #press?: Press;
  #hovered?: Shape;
  /** Where the mouse was released, until the next press. The DOM's click has only whole pixels. */
  #mouseClick?: Hit;
  #lastTap?: { pixel: XY; time: number };
  #flushClick?: () => void;

  constructor(scene: Scene) {
    this.#scene = scene;
    const { surface } = scene;
    surface.addEventListener('pointerdown', () => this.#forgetClick(), true);
    surface.addEventListener('pointerdown', (event) => this.#onPointerDown(event));
    surface.addEventListener('pointermove', (event) => this.#onPointerMove(event));
    surface.addEventListener('pointerenter', (event) => this.#fire('mouseover', this.#mapHit(event), event));
    surface.addEventListener('pointerleave', (event) => {
      this.#hover(undefined, event);
      this.#fire('mouseout', this.#mapHit(event), event);
    });
    surface.addEventListener('click', (event) => {
      if (this.#mouseClick) this.#click(this.#mouseClick, event, event.detail === 2);
    });
    surface.addEventListener('dblclick', (event) => {
      if (this.#mouseClick) this.#doubleClick(this.#mouseClick, event);
    });
    surface.addEventListener('contextmenu', (event) => this.#onContextMenu(event));
  }

  updateCursor(): void {
    const { map, navigation, surface } = this.#scene;
    const resting = this.#hovered ? 'pointer' : (read<string>(map, 'draggableCursor') ?? 'grab');
    surface.style.cursor = navigation.isPanning
      ? (read<string>(map, 'draggingCursor') ?? 'grabbing')
      : resting;
  }

  #forgetClick(): void {
    this.#mouseClick = undefined;
    this.#flushClick?.();
  }

  #onPointerDown(down: PointerEvent): void {
    const scene = this.#scene;
    if (!scene.isReady || !down.isPrimary || scene.drag || isShielded(down, Shield.HITS)) return;
    const hit = this.#hitAt(down);
    const grabbed = answers.unclickableShapeDrags ? scene.shapes.at(hit.pixel, takesPress) : hit.shape;
    let isAlone = true;
    const isShapeDrag = grabbed?.getDraggable() && canDragWith(down);
    this.#press?.stop();
    const press = new Press(down, {
      threshold: isShapeDrag ? answers.dragThresholdPixels : CLICK_SLOP_PIXELS,
      secondPointer: () => (isAlone = false),
      cancel: () => (this.#lastTap = undefined),
      release: (up) => {
        const isClick = !press.hasMoved || (isShapeDrag && answers.clickFollowsDrag);
        const end = { pixel: scene.pixelOf(up), shape: hit.shape };
        if (scene.surface.contains(up.composedPath()[0] as Node)) this.#fire('mouseup', this.#hitAt(up), up);
        if (!isClick || !isAlone || down.button !== 0) return;
        if (up.pointerType === 'mouse') this.#mouseClick = end;
        else if (press.hasMoved) scene.defer(() => this.#click(end, up, false), 0);
        else this.#tap(end, up);
      },
    });
    this.#press = press;
    if (grabbed && isShapeDrag) new ShapeDrag(scene, grabbed, down);
    this.#fire('mousedown', hit, down);
  }

  #onPointerMove(event: PointerEvent): void {
    const scene = this.#scene;
    if (!scene.isReady || scene.drag || scene.navigation.isPanning) return;
    if (event.pointerType === 'touch' && !answers.touchFiresMouseMove) return;
    if (isShielded(event, Shield.HITS)) return this.#hover(undefined, event);
    const hit = this.#hitAt(event);
    this.#hover(hit.shape, event);
    this.#fireThrough('mousemove', hit, event);
  }

  #onContextMenu(event: MouseEvent): void {
    if (!this.#scene.isReady || isShielded(event, Shield.HITS)) return;
    event.preventDefault();
    // A long press raises the DOM event, but not Google's.
    if ((event as PointerEvent).pointerType === 'touch') return;
    const hit = this.#hitAt(event);
    this.#fire('contextmenu', hit, event);
    this.#fire('rightclick', hit, event);
  }

  #hover(shape: Shape | undefined, event: PointerEvent): void {
    const previous = this.#hovered;
    if (shape === previous) return;
    this.#hovered = shape;
    this.updateCursor();
    const pixel = this.#scene.pixelOf(event);
    if (previous) this.#fire('mouseout', { pixel, shape: previous }, event);
    if (shape) this.#fire('mouseover', { pixel, shape }, event);
  }

  #tap(hit: Hit, event: PointerEvent): void {
    const last = this.#lastTap;
    const isSecond =
      last !== undefined &&
      event.timeStamp - last.time <= DOUBLE_TAP_MS &&
      distanceBetween(last.pixel, hit.pixel) <= DOUBLE_TAP_PIXELS;
    this.#lastTap = isSecond ? undefined : { pixel: hit.pixel, time: event.timeStamp };
    this.#click(hit, event, isSecond);
    if (isSecond) this.#doubleClick(hit, event);
  }

  #click(hit: Hit, domEvent: Event, isSecond: boolean): void {
    if (isSecond && answers.clicksBeforeDoubleClick === 1) return;
    const event = new MapMouseEvent(this.#scene.camera.pixelToPosition(hit.pixel), domEvent);
    const fire = () => trigger(hit.shape ?? this.#scene.map, 'click', event);
    if (answers.clickDelayMs === 0) fire();
    else this.#flushClick = this.#scene.defer(fire, answers.clickDelayMs);
  }

  #doubleClick(hit: Hit, domEvent: Event): void {
    const event = this.#fireThrough('dblclick', hit, domEvent);
    if (MapMouseEvent.isStopped(event) || (hit.shape && !answers.doubleClickOnShapeZooms)) return;
    this.#scene.navigation.zoomOnDoubleClick(hit.pixel);
  }

  #mapHit(event: MouseEvent): Hit {
    return { pixel: this.#scene.pixelOf(event) };
  }

  #hitAt(event: MouseEvent): Hit {
    const pixel = this.#scene.pixelOf(event);
    return { pixel, shape: this.#scene.shapes.at(pixel, isClickable) };
  }

  #fire(name: string, { pixel, shape }: Hit, domEvent: Event): MapMouseEvent {
    const event = new MapMouseEvent(this.#scene.camera.pixelToPosition(pixel), domEvent);
    trigger(shape ?? this.#scene.map, name, event);
    return event;
  }

  /** For the events that a shape may or may not hide from the map. */
  #fireThrough(name: string, hit: Hit, domEvent: Event): MapMouseEvent {
    const event = this.#fire(name, hit, domEvent);
    const isHidden = answers.shapeHidesMapMoveAndDoubleClick || MapMouseEvent.isStopped(event);
    if (hit.shape && !isHidden) trigger(this.#scene.map, name, event);
    return event;
  }
}
