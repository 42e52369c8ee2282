import { answers } from '../unknowns.js';

/** A finger wobbles more than a mouse does. */
const TOUCH_SLOP_PIXELS = 2;

export interface PressHandlers {
  /** Pixels that the pointer must pass before the press is a drag. */
  threshold: number;
  dragStart?(event: PointerEvent): void;
  drag?(event: PointerEvent): void;
  secondPointer?(): void;
  release(event: PointerEvent): void;
  cancel(event: PointerEvent): void;
}

export function canDragWith({ button }: PointerEvent): boolean {
  return button === 0 || (button === 2 && answers.rightButtonDrags);
}

/** Follows one pointer from its `pointerdown` until it lifts, wherever it goes. */
export class Press {
  hasMoved = false;
  /** The latest event of this pointer. */
  event: PointerEvent;
  readonly #listening = new AbortController();

  constructor(down: PointerEvent, handlers: PressHandlers) {
    this.event = down;
    const options = { capture: true, signal: this.#listening.signal };
    const follow = (
      type: 'pointermove' | 'pointerup' | 'pointercancel',
      handle: (event: PointerEvent) => void,
    ) => {
      const listener = (event: PointerEvent) => {
        if (event.pointerId !== down.pointerId) return;
        this.event = event;
        if (type !== 'pointermove') this.stop();
        handle(event);
      };
      window.addEventListener(type, listener, options);
    };
    const slop = down.pointerType === 'touch' && handlers.threshold > 0 ? TOUCH_SLOP_PIXELS : 0;

    follow('pointermove', (event) => {
      if (!this.hasMoved) {
        const distance = Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY);
        if (distance <= handlers.threshold + slop) return;
        this.hasMoved = true;
        handlers.dragStart?.(event);
      }
      if (this.isActive) handlers.drag?.(event);
    });
    follow('pointerup', handlers.release);
    follow('pointercancel', handlers.cancel);
    window.addEventListener('pointerdown', () => handlers.secondPointer?.(), options);
  }

  get isActive(): boolean {
    return !this.#listening.signal.aborted;
  }

  stop(): void {
    this.#listening.abort();
  }
}
