import { trigger } from '../core/events.js';
import { fromWorld } from '../core/mercator.js';
import type { XY } from '../core/point.js';
import { startAutoPan } from '../map/auto-pan.js';
import type { Contact } from '../map/contacts.js';
import { MapMouseEvent } from '../map/mouse-event.js';
import { Press } from '../map/press.js';
import type { Drag, Scene } from '../map/scene.js';
import { answers } from '../unknowns.js';
import { PathShape } from './paths.js';
import { GRAB, optionOf, SCENE, type Vector } from './vector.js';

/** One dragger serves all of a map's polygons and lines. This is the shape that it has not let go of. */
const jammedOn = new WeakMap<Scene, Vector>();

/** Begins to follow a press on a draggable shape. */
export function dragShape(scene: Scene, shape: Vector, down: Contact): void {
  const isJammed = shape instanceof PathShape && (jammedOn.get(scene) ?? shape) !== shape;
  if (!isJammed) scene.drag = new ShapeDrag(scene, shape, down);
}

/** The shape has had a `mouseup`. */
export function releaseDragger(scene: Scene, shape: Vector): void {
  if (jammedOn.get(scene) === shape) jammedOn.delete(scene);
}

class ShapeDrag implements Drag {
  readonly #scene: Scene;
  readonly #shape: Vector;
  readonly #press: Press;
  #grip: XY;
  #moveTo?: (to: XY) => void;
  #stopAutoPan?: () => void;

  constructor(scene: Scene, shape: Vector, down: Contact) {
    this.#scene = scene;
    this.#shape = shape;
    this.#press = new Press(down, {
      dragStart: () => this.#start(),
      drag: () => this.#follow(),
      secondFinger: () => answers.secondFingerCancelsDrag && this.#end(answers.dragEndFollowsCancel),
      release: () => this.#end(true),
      cancel: () => this.#end(answers.dragEndFollowsCancel),
    });
    this.#grip = this.#ground;
  }

  check(): void {
    const shape = this.#shape;
    const isRemoved = shape[SCENE] !== this.#scene;
    if (!isRemoved && optionOf(shape, 'draggable') && optionOf(shape, 'visible')) return;
    if (isRemoved && shape instanceof PathShape && answers.removedShapeJamsDragging) {
      jammedOn.set(this.#scene, shape);
    }
    this.#end(answers.dragEndFollowsRemoval);
  }

  get #pointer(): XY {
    return this.#scene.pixelOf(this.#press.latest);
  }

  get #ground(): XY {
    return this.#scene.camera.pixelToWorld(this.#pointer);
  }

  #start(): void {
    if (answers.shapeDragPansAtEdge) {
      this.#stopAutoPan = startAutoPan(
        this.#scene,
        () => this.#pointer,
        () => this.#follow(),
      );
    }
    this.#fire('dragstart', answers.shapeDragStartsAtPress ? this.#grip : this.#ground);
  }

  #follow(): void {
    const ground = this.#ground;
    if (!answers.shapeMovesBeforeDragEvent) this.#fire('drag', ground);
    if (!this.#press.isActive) return;
    if (!this.#moveTo || answers.writeDuringDragSticks) this.#moveTo = this.#shape[GRAB](this.#grip);
    this.#moveTo(ground);
    this.#grip = ground;
    if (answers.shapeMovesBeforeDragEvent && this.#press.isActive) this.#fire('drag', ground);
  }

  #end(firesDragEnd: boolean): void {
    this.#press.stop();
    this.#stopAutoPan?.();
    this.#scene.drag = undefined;
    if (firesDragEnd && this.#press.hasMoved) this.#fire('dragend', this.#grip);
  }

  #fire(name: string, world: XY): void {
    trigger(this.#shape, name, new MapMouseEvent(fromWorld(world), this.#press.latest.event));
  }
}
