import PointerInteraction from 'ol/interaction/Pointer.js';
import type MapBrowserEvent from 'ol/MapBrowserEvent.js';
import { trigger } from '../core/events.js';
import type { XY } from '../core/point.js';
import type { Scene } from './scene.js';

/** Keeps the ground that was grabbed under the pointer. OpenLayers' own pan knows nothing of tilt. */
export class Pan extends PointerInteraction {
  isPanning = false;
  readonly #scene: Scene;
  #grip: XY = { x: 0, y: 0 };

  constructor(scene: Scene) {
    super({ stopDown: () => false });
    this.#scene = scene;
  }

  protected override handleDownEvent({ originalEvent }: MapBrowserEvent): boolean {
    this.#grip = this.#groundUnderPointers();
    return (originalEvent as PointerEvent).button === 0;
  }

  protected override handleDragEvent({ originalEvent, map }: MapBrowserEvent): void {
    const { navigation, input, map: owner } = this.#scene;
    const isOneFinger =
      (originalEvent as PointerEvent).pointerType === 'touch' && this.targetPointers.length < 2;
    if (isOneFinger && navigation.gestureHandling === 'cooperative') return;
    if (!this.isPanning) {
      this.isPanning = true;
      map.getView().beginInteraction();
      input.updateCursor();
      trigger(owner, 'dragstart');
    }
    const ground = this.#groundUnderPointers();
    navigation.shift({ x: this.#grip.x - ground.x, y: this.#grip.y - ground.y });
    trigger(owner, 'drag');
  }

  protected override handleUpEvent({ map }: MapBrowserEvent): boolean {
    if (this.targetPointers.length > 0) {
      this.#grip = this.#groundUnderPointers();
      return true;
    }
    if (this.isPanning) {
      this.isPanning = false;
      map.getView().endInteraction();
      this.#scene.input.updateCursor();
      trigger(this.#scene.map, 'dragend');
    }
    return false;
  }

  #groundUnderPointers(): XY {
    const pointers = this.targetPointers;
    const mean = (axis: 'clientX' | 'clientY') =>
      pointers.reduce((sum, pointer) => sum + pointer[axis], 0) / pointers.length;
    const pixel = this.#scene.pixelOf({ clientX: mean('clientX'), clientY: mean('clientY') });
    return this.#scene.camera.pixelToWorld(pixel);
  }
}
