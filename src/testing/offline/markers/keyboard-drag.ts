import type { Literal } from '../core/lat-lng.js';
import type { XY } from '../core/point.js';
import { ARROW_KEYS } from '../map/camera-input.js';
import type { Drag, Scene } from '../map/scene.js';
import { answers } from '../unknowns.js';
import type { PlacedMarker } from './marker-model.js';

const STEP_PIXELS = 5;
const STEP_MS = 50;

/** A marker that was picked up with Alt and Space or Enter. */
export class KeyboardDrag implements Drag {
  readonly #view: PlacedMarker;
  readonly #scene: Scene;
  readonly #origin: Literal | null;
  readonly #pickUp: KeyboardEvent;
  #timer?: ReturnType<typeof setInterval>;

  constructor(view: PlacedMarker, scene: Scene, pickUp: KeyboardEvent) {
    this.#view = view;
    this.#scene = scene;
    this.#origin = view.model.state().position;
    this.#pickUp = pickUp;
    view.keyboardDrag = this;
    scene.drag = this;
    view.invalidate();
    view.model.fire('dragstart', pickUp);
  }

  check(): void {
    if (this.#view.scene === this.#scene && this.#view.model.state().isDraggable) return;
    this.#end(this.#pickUp, answers.dragEndFollowsRemoval);
  }

  /** Tells whether the key belongs to the drag. */
  handleKey(event: KeyboardEvent): boolean {
    const direction = ARROW_KEYS[event.key];
    if (direction) this.#onArrow(direction, event);
    else if (event.key === 'Enter' || event.code === 'Space') this.drop(event);
    else if (event.key === 'Escape') this.#restore(event);
    else return false;
    return true;
  }

  drop(event: Event): void {
    this.#end(event, true);
  }

  onBlur(event: Event): void {
    if (answers.blurCancelsKeyboardDrag) this.#restore(event);
    else this.drop(event);
  }

  stopMoving(): void {
    clearInterval(this.#timer);
  }

  #onArrow(direction: XY, event: KeyboardEvent): void {
    this.stopMoving();
    if (!answers.timerMovesKeyboardDrag) this.#step(direction);
    this.#view.model.fire('drag', event);
    if (!answers.timerMovesKeyboardDrag || this.#view.keyboardDrag !== this) return;
    this.#timer = setInterval(() => this.#step(direction), STEP_MS);
    this.#step(direction);
  }

  #step(direction: XY): void {
    const { camera, navigation } = this.#scene;
    const { model } = this.#view;
    const { position } = model.state();
    const from = position && camera.positionToPixel(position);
    if (!from) return;
    const step = { x: direction.x * STEP_PIXELS, y: direction.y * STEP_PIXELS };
    const to = { x: from.x + step.x, y: from.y + step.y };
    model.moveTo(camera.pixelToPosition(to));
    if (!camera.shows(to)) navigation.panBy(step);
  }

  #restore(event: Event): void {
    if (this.#origin) this.#view.model.moveTo(this.#origin);
    this.#end(event, answers.dragEndFollowsCancel);
  }

  #end(event: Event, firesDragEnd: boolean): void {
    this.stopMoving();
    this.#view.keyboardDrag = undefined;
    this.#scene.drag = undefined;
    this.#view.invalidate();
    if (firesDragEnd) this.#view.model.fire('dragend', event);
  }
}
