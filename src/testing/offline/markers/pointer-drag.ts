import { trigger } from '../core/events.js';
import type { Literal } from '../core/lat-lng.js';
import type { XY } from '../core/point.js';
import { MapMouseEvent } from '../map/mouse-event.js';
import { Press } from '../map/press.js';
import type { Drag, Scene } from '../map/scene.js';
import { release } from '../profile.js';
import { answers } from '../unknowns.js';
import type { MarkerView } from './marker-view.js';

const AUTO_PAN_EDGE_PIXELS = 12;
const AUTO_PAN_PIXELS_PER_FRAME = 6;
/** How far from the drop point the stray click of older versions lands. */
const STRAY_CLICK_PIXELS = 2;

/** A press on a draggable marker, which moves the marker once the pointer does. */
export class PointerDrag implements Drag {
  readonly #view: MarkerView;
  readonly #scene: Scene;
  readonly #press: Press;
  readonly #origin: Literal | null;
  #pointer: XY;
  /** From the pointer to the marker's anchor. */
  #offset: XY = { x: 0, y: 0 };
  #autoPanFrame = 0;
  #isFiring = false;

  constructor(view: MarkerView, scene: Scene, down: PointerEvent) {
    this.#view = view;
    this.#scene = scene;
    this.#origin = view.model.state().position;
    this.#pointer = scene.pixelOf(down);
    if (answers.markerKeepsGrabOffset) this.#measureOffset();
    this.#press = new Press(down, {
      threshold: answers.dragThresholdPixels,
      dragStart: (event) => this.#start(event),
      drag: (event) => {
        this.#pointer = scene.pixelOf(event);
        this.#follow(true);
      },
      secondPointer: () => answers.secondFingerCancelsDrag && this.#cancel(),
      release: (event) => this.#release(event),
      cancel: () => this.#cancel(),
    });
    scene.drag = this;
  }

  get hasMoved(): boolean {
    return this.#press.hasMoved;
  }

  check(): void {
    if (this.#view.scene !== this.#scene || !this.#view.model.state().isDraggable) this.#cancel();
  }

  /** The page has written the marker's position. */
  onWrite(): void {
    if (!this.#press.isActive || !this.hasMoved) return;
    if (answers.writeDuringDragSticks) this.#measureOffset();
    if (answers.writeDuringDragFiresDrag && !this.#isFiring) this.#fire('drag');
  }

  #measureOffset(): void {
    const { position } = this.#view.model.state();
    const anchor = position && this.#scene.camera.positionToPixel(position);
    if (anchor) this.#offset = { x: anchor.x - this.#pointer.x, y: anchor.y - this.#pointer.y };
  }

  #start(event: PointerEvent): void {
    const { element } = this.#view;
    if (!answers.inputBubblesOutOfMarker && element.isConnected) element.setPointerCapture(event.pointerId);
    if (answers.escapeCancelsMarkerDrag) window.addEventListener('keydown', this.#onKeyDown, true);
    this.#autoPanFrame = requestAnimationFrame(this.#autoPan);
    this.#fire('dragstart');
  }

  #follow(firesDrag: boolean): void {
    const anchor = { x: this.#pointer.x + this.#offset.x, y: this.#pointer.y + this.#offset.y };
    this.#view.model.moveTo(this.#scene.camera.pixelToPosition(anchor));
    if (firesDrag) this.#fire('drag');
  }

  readonly #autoPan = (): void => {
    this.#autoPanFrame = requestAnimationFrame(this.#autoPan);
    const { width, height } = this.#scene.camera.pose;
    const push = (place: number, size: number) =>
      AUTO_PAN_PIXELS_PER_FRAME *
      (Number(place > size - AUTO_PAN_EDGE_PIXELS) - Number(place < AUTO_PAN_EDGE_PIXELS));
    const step = { x: push(this.#pointer.x, width), y: push(this.#pointer.y, height) };
    if (step.x === 0 && step.y === 0) return;
    this.#scene.navigation.panBy(step);
    if (this.#press.isActive) this.#follow(answers.autoPanFiresDrag);
  };

  readonly #onKeyDown = ({ key }: KeyboardEvent): void => {
    if (key !== 'Escape') return;
    if (this.#origin) this.#view.model.moveTo(this.#origin);
    this.#cancel();
  };

  #release(event: PointerEvent): void {
    const scene = this.#scene;
    this.#stop();
    if (!this.hasMoved) return;
    if (answers.clickFollowsDrag) scene.defer(() => this.#view.model.fire('click', event), 0);
    if (release.clicksMapAfterMarkerDrag) {
      const pixel = { x: this.#pointer.x + STRAY_CLICK_PIXELS, y: this.#pointer.y + STRAY_CLICK_PIXELS };
      const click = new MapMouseEvent(scene.camera.pixelToPosition(pixel), event);
      scene.defer(() => trigger(scene.map, 'click', click), 0);
    }
    this.#fire('dragend');
  }

  #cancel(): void {
    this.#stop();
    if (this.hasMoved && answers.dragEndFollowsCancel) this.#fire('dragend');
  }

  #stop(): void {
    this.#press.stop();
    this.#scene.drag = undefined;
    cancelAnimationFrame(this.#autoPanFrame);
    window.removeEventListener('keydown', this.#onKeyDown, true);
  }

  #fire(name: 'dragstart' | 'drag' | 'dragend'): void {
    this.#isFiring = true;
    try {
      this.#view.model.fire(name, this.#press.event);
    } finally {
      this.#isFiring = false;
    }
  }
}
