import { trigger } from '../core/events.js';
import { fromWorld } from '../core/mercator.js';
import type { XY } from '../core/point.js';
import { MapMouseEvent } from '../map/mouse-event.js';
import { Press } from '../map/press.js';
import type { Drag, Scene } from '../map/scene.js';
import { answers } from '../unknowns.js';
import { GRAB, SCENE, type Shape } from './shape.js';

/** A press on a draggable shape, which moves the shape once the pointer does. */
export class ShapeDrag implements Drag {
  readonly #scene: Scene;
  readonly #shape: Shape;
  readonly #press: Press;
  #grip: XY;
  #moveTo?: (to: XY) => void;

  constructor(scene: Scene, shape: Shape, down: PointerEvent) {
    this.#scene = scene;
    this.#shape = shape;
    this.#grip = this.#worldAt(down);
    this.#press = new Press(down, {
      threshold: answers.dragThresholdPixels,
      dragStart: (event) => {
        this.#fire('dragstart', answers.shapeDragStartsAtPress ? this.#grip : this.#worldAt(event));
      },
      drag: (event) => this.#follow(this.#worldAt(event)),
      secondPointer: () => answers.secondFingerCancelsDrag && this.#end(answers.dragEndFollowsCancel),
      release: () => this.#end(true),
      cancel: () => this.#end(answers.dragEndFollowsCancel),
    });
    scene.drag = this;
  }

  check(): void {
    const shape = this.#shape;
    if (shape[SCENE] === this.#scene && shape.getDraggable() && shape.getVisible()) return;
    this.#end(answers.dragEndFollowsCancel);
  }

  #follow(pointer: XY): void {
    if (!answers.shapeMovesBeforeDragEvent) this.#fire('drag', pointer);
    if (!this.#press.isActive) return;
    if (!this.#moveTo || answers.writeDuringDragSticks) this.#moveTo = this.#shape[GRAB](this.#grip);
    this.#moveTo(pointer);
    this.#grip = pointer;
    if (answers.shapeMovesBeforeDragEvent && this.#press.isActive) this.#fire('drag', pointer);
  }

  #end(firesDragEnd: boolean): void {
    this.#press.stop();
    this.#scene.drag = undefined;
    if (firesDragEnd && this.#press.hasMoved) this.#fire('dragend', this.#grip);
  }

  #worldAt(event: PointerEvent): XY {
    return this.#scene.camera.pixelToWorld(this.#scene.pixelOf(event));
  }

  #fire(name: string, world: XY): void {
    trigger(this.#shape, name, new MapMouseEvent(fromWorld(world), this.#press.event));
  }
}
