import { distanceBetween, type Point } from '../shapes/plane.js';
import { listen } from './dom.js';
import { Emitter, type Listener } from './emitter.js';

export interface ModifierKeys {
  shiftKey: boolean;
  altKey: boolean;
}

interface PointerEvents {
  move: void;
  /** True when the browser took the pointer away. */
  release: boolean;
  key: KeyboardEvent;
}

/** Pixels that a press must travel to become a drag. */
const MOUSE_THRESHOLD = 4;
const TOUCH_THRESHOLD = 6;

/**
 * Follows the primary pointer and the modifier keys, which Google's marker events do not carry. It listens on the
 * window as events go down, so it depends on nothing that the map lets bubble.
 */
export class Pointer extends Emitter<PointerEvents> {
  /** Client pixels. */
  at: Point | undefined;
  pressedAt: Point = { x: 0, y: 0 };
  isDown = false;
  isTouch = matchMedia('(pointer: coarse)').matches;
  /** Whether the current or latest press went far enough to be a drag. */
  hasTravelled = false;
  /** Whether that press belongs to a handle or a tool, so that a map click following it is none of the map's. */
  isTaken = false;
  keys: ModifierKeys = { shiftKey: false, altKey: false };

  attach(): Listener[] {
    const capture = { capture: true };
    const onPointer = (event: PointerEvent): void => this.#follow(event);
    const onKey = (event: KeyboardEvent): void => {
      this.#readKeys(event);
      this.emit('key', event);
    };
    return [
      ...(['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const).map((name) =>
        listen(window, name, onPointer, capture),
      ),
      listen(window, 'keydown', onKey, capture),
      listen(window, 'keyup', onKey, capture),
    ];
  }

  #readKeys({ shiftKey, altKey }: ModifierKeys): void {
    this.keys = { shiftKey, altKey };
  }

  #follow(event: PointerEvent): void {
    if (!event.isPrimary) {
      // A second finger makes the press a pinch, and no tap.
      this.hasTravelled = true;
      return;
    }
    if (event.type === 'pointercancel') return this.#release(true);
    this.#readKeys(event);
    this.isTouch = event.pointerType === 'touch';
    // A release that the page never saw shows as a move with no button held.
    if (event.type === 'pointermove' && !event.buttons) this.#release(false);
    this.at = { x: event.clientX, y: event.clientY };
    if (event.type === 'pointerdown') {
      this.pressedAt = this.at;
      this.isDown = event.button === 0;
      this.hasTravelled = this.isTaken = false;
    }
    const threshold = this.isTouch ? TOUCH_THRESHOLD : MOUSE_THRESHOLD;
    if (this.isDown && distanceBetween(this.at, this.pressedAt) >= threshold) this.hasTravelled = true;
    if (event.type === 'pointermove') this.emit('move', undefined);
    if (event.type === 'pointerup') this.#release(false);
  }

  #release(wasCancelled: boolean): void {
    if (!this.isDown) return;
    this.isDown = false;
    this.emit('release', wasCancelled);
  }
}
