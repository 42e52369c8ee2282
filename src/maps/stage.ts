import { Feedback } from './feedback.js';
import { Keyboard, type KeyHandler } from './keyboard.js';
import { whenMarkersWork } from './markers.js';
import { Viewport } from './viewport.js';

/** One editor's presence on a map: its view of it, its keys, and what it says to the user. */
export class Stage {
  readonly map: google.maps.Map;
  readonly viewport: Viewport;
  readonly keyboard: Keyboard;
  readonly feedback: Feedback;
  #stopWaiting: (() => void) | undefined;
  readonly #removal = new Promise<void>((resolve) => (this.#stopWaiting = resolve));

  constructor(map: google.maps.Map, onKey: KeyHandler) {
    this.map = map;
    this.viewport = Viewport.acquire(map);
    this.keyboard = new Keyboard(this.viewport, onKey);
    this.feedback = new Feedback(this.viewport);
  }

  /** Rejects if they never will. Once the stage is removed nobody is waiting for them, and it resolves. */
  whenMarkersWork(): Promise<void> {
    return Promise.race([whenMarkersWork(this.viewport), this.#removal]);
  }

  remove(): void {
    this.#stopWaiting?.();
    this.keyboard.remove();
    this.feedback.remove();
    this.viewport.release();
  }
}
