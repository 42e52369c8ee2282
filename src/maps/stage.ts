import { Feedback } from './feedback.js';
import { Keyboard, type KeyHandler } from './keyboard.js';
import { withMarkers } from './markers.js';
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

  /** Runs `start` once markers work and `loading` is done. When the stage is removed first, it just resolves. */
  withMarkers<Loaded>(loading: Promise<Loaded> | Loaded, start: (loaded: Loaded) => void): Promise<void> {
    const started = withMarkers(this.viewport, async () => {
      const loaded = await loading;
      if (this.#stopWaiting) start(loaded);
    });
    return Promise.race([Promise.all([started, loading]).then(() => undefined), this.#removal]);
  }

  remove(): void {
    this.#stopWaiting?.();
    this.#stopWaiting = undefined;
    this.keyboard.remove();
    this.feedback.remove();
    this.viewport.release();
  }
}
