import type { Literal } from '../core/lat-lng.js';
import type { XY } from '../core/point.js';
import type { Drag, Scene } from '../map/scene.js';
import { answers } from '../unknowns.js';
import type { MarkerView } from './marker-view.js';

const STEP_PIXELS = 5;
const DIRECTIONS: Record<string, XY | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** A marker that was picked up with Alt and Space or Enter. */
export class KeyboardDrag implements Drag {
  readonly #view: MarkerView;
  readonly #scene: Scene;
  readonly #origin: Literal | null;
  readonly #pickUp: KeyboardEvent;

  constructor(view: MarkerView, scene: Scene, pickUp: KeyboardEvent) {
    this.#view = view;
    this.#scene = scene;
    this.#origin = view.model.state().position;
    this.#pickUp = pickUp;
    view.keyboardDrag = this;
    scene.drag = this;
    view.model.fire('dragstart', pickUp);
  }

  check(): void {
    if (this.#view.scene === this.#scene && this.#view.model.state().isDraggable) return;
    this.#end(this.#pickUp, answers.dragEndFollowsCancel);
  }

  /** Tells whether the key belongs to the drag. */
  handleKey(event: KeyboardEvent): boolean {
    const direction = DIRECTIONS[event.key];
    if (direction) this.#step(direction, event);
    else if (event.key === 'Enter' || event.code === 'Space') this.drop(event);
    else if (event.key === 'Escape') this.#restore(event);
    else return false;
    return true;
  }

  drop(event: Event): void {
    this.#end(event, true);
  }

  #step(direction: XY, event: KeyboardEvent): void {
    const { camera, navigation } = this.#scene;
    const { model } = this.#view;
    const { position } = model.state();
    const from = position && camera.positionToPixel(position);
    if (!from) return;
    const step = { x: direction.x * STEP_PIXELS, y: direction.y * STEP_PIXELS };
    const to = { x: from.x + step.x, y: from.y + step.y };
    model.moveTo(camera.pixelToPosition(to));
    if (!camera.shows(to)) navigation.panBy(step);
    model.fire('drag', event);
  }

  #restore(event: KeyboardEvent): void {
    if (this.#origin) this.#view.model.moveTo(this.#origin);
    this.#end(event, answers.dragEndFollowsCancel);
  }

  #end(event: Event, firesDragEnd: boolean): void {
    this.#view.keyboardDrag = undefined;
    this.#scene.drag = undefined;
    if (firesDragEnd) this.#view.model.fire('dragend', event);
  }
}
