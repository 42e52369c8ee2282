import { consume, FrameTask } from './dom.js';
import { removeAll, type Listener } from './emitter.js';
import type { Pointer } from './pointer.js';

export interface DragHandlers {
  start(): void;
  /** At most once a frame, and also when a modifier key changes. */
  move(): void;
  end(wasCancelled: boolean): void;
  /** Google has let go of the dragged thing, which can now be put back. */
  release(): void;
}

/**
 * Makes one dependable gesture of Google's drag events, which may come twice, start before the pointer has really
 * moved, go on after Escape, or never end.
 */
export class Drag {
  #state: 'idle' | 'pointing' | 'dragging' | 'cancelled' = 'idle';
  readonly #pointer: Pointer;
  readonly #handlers: DragHandlers;
  readonly #frame: FrameTask;
  readonly #listeners: Listener[] = [];
  #isByPointer = false;

  constructor(pointer: Pointer, handlers: DragHandlers) {
    this.#pointer = pointer;
    this.#handlers = handlers;
    this.#frame = new FrameTask(handlers.move);
  }

  /** While it is, Google owns the position of the dragged thing. */
  get isHeld(): boolean {
    return this.#state !== 'idle';
  }

  /** Feed these to the like-named events of a marker or a shape. */
  readonly events = {
    dragstart: (): void => {
      if (this.isHeld) return;
      this.#state = 'pointing';
      this.#isByPointer = this.#pointer.isDown;
      this.#listeners.push(
        this.#pointer.add('key', (event) => this.#onKey(event)),
        this.#pointer.add('release', (wasCancelled) => this.#onPointerRelease(wasCancelled)),
      );
    },
    drag: (): void => {
      if (this.#state === 'pointing' && (this.#pointer.hasTravelled || !this.#isByPointer)) {
        this.#state = 'dragging';
        this.#handlers.start();
      }
      if (this.#state === 'dragging') this.#frame.schedule();
    },
    dragend: (): void => {
      if (this.#state === 'pointing') this.events.drag();
      this.#frame.flush();
      const wasDragging = this.#state === 'dragging';
      this.remove();
      if (wasDragging) this.#handlers.end(false);
      this.#handlers.release();
    },
  };

  cancel(): void {
    if (!this.isHeld) return;
    const wasDragging = this.#state === 'dragging';
    this.#state = 'cancelled';
    this.#frame.remove();
    if (wasDragging) this.#handlers.end(true);
  }

  /** Forgets the gesture without a word. */
  remove(): void {
    this.#state = 'idle';
    this.#frame.remove();
    removeAll(this.#listeners);
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key === 'Escape' && event.type === 'keydown') {
      this.cancel();
      // Google ends its own keyboard drag on this key, and may not say so.
      if (this.#isByPointer) consume(event);
      else this.#endSoon();
    } else if (this.#state === 'dragging' && (event.key === 'Shift' || event.key === 'Alt')) {
      // Alt alone would move the focus to the browser's menu.
      event.preventDefault();
      this.#frame.schedule();
    }
  }

  #onPointerRelease(wasCancelled: boolean): void {
    if (wasCancelled) this.cancel();
    this.#endSoon();
  }

  /** Leaves Google the rest of this event to send its own last position and dragend. */
  #endSoon(): void {
    const timer = setTimeout(this.events.dragend);
    this.#listeners.push({ remove: () => clearTimeout(timer) });
  }
}
