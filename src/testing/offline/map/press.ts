import { answers } from '../unknowns.js';
import { listenToContacts, type Contact, type Phase } from './contacts.js';

export interface PressHandlers {
  /** Every move, also before the press is a drag. */
  move?(contact: Contact): void;
  dragStart?(contact: Contact): void;
  drag?(contact: Contact): void;
  secondFinger?(): void;
  release(contact: Contact): void;
  cancel?(): void;
}

export function canDragWith({ button }: { button: number }): boolean {
  return button === 0 || (button === 2 && answers.rightButtonDrags);
}

/** Follows one contact from its press until it lifts, wherever it goes. */
export class Press {
  /** Whether it has gone far enough to be a drag. */
  hasMoved = false;
  latest: Contact;
  readonly #down: Contact;
  readonly #handlers: PressHandlers;
  readonly #listening = new AbortController();

  constructor(down: Contact, handlers: PressHandlers) {
    this.#down = this.latest = down;
    this.#handlers = handlers;
    const target = down.event.composedPath()[0] as Element;
    const options = { capture: true, signal: this.#listening.signal };
    // Touch events keep going to the touched element, even after it has left the document.
    const sources =
      down.event.type === 'touchstart' ? [target.ownerDocument, target] : [target.ownerDocument];
    for (const source of sources) {
      for (const phase of ['move', 'up', 'cancel'] as const) {
        listenToContacts(source, phase, (contact) => this.#follow(phase, contact), options);
      }
    }
    listenToContacts(target.ownerDocument, 'down', (contact) => this.#onOtherPress(contact), options);
  }

  get isActive(): boolean {
    return !this.#listening.signal.aborted;
  }

  stop(): void {
    this.#listening.abort();
  }

  #follow(phase: Phase, contact: Contact): void {
    const down = this.#down;
    if (contact.id !== down.id || contact.event === this.latest.event) return;
    if (phase === 'cancel') return this.#cancel();
    if (phase === 'up' && down.id === 'mouse' && contact.button !== down.button) return;
    this.latest = contact;
    if (phase === 'move') return this.#move(contact);
    this.stop();
    this.#handlers.release(contact);
  }

  #move(contact: Contact): void {
    const { clientX, clientY, isTouch } = this.#down;
    const threshold = isTouch ? answers.touchDragPixels : answers.mouseDragPixels;
    if (!this.hasMoved && Math.hypot(contact.clientX - clientX, contact.clientY - clientY) >= threshold) {
      this.hasMoved = true;
      this.#handlers.dragStart?.(contact);
    }
    if (this.isActive) this.#handlers.move?.(contact);
    if (this.isActive && this.hasMoved) this.#handlers.drag?.(contact);
  }

  #onOtherPress({ isPrimary, button }: Contact): void {
    if (!isPrimary) this.#handlers.secondFinger?.();
    // The page has kept this press's release from the map.
    else if (button === 0 || button === this.#down.button) this.#cancel();
  }

  #cancel(): void {
    this.stop();
    this.#handlers.cancel?.();
  }
}
