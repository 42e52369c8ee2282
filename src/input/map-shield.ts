import { createElement, listen, originOf } from '../maps/dom.js';
import { removeAll, type Listener } from '../maps/emitter.js';
import type { MapContext } from '../maps/map-context.js';
import type { PressMachine, PressTarget } from './press-machine.js';

const STARTS = ['pointerdown', 'mousedown', 'touchstart'] as const;
const ENDS = ['pointerup', 'mouseup', 'touchend', 'click', 'dblclick'] as const;
const MOVES = ['pointermove', 'mousemove', 'touchmove'] as const;
const CAPTURE = { capture: true, passive: false };

/** The map has seen a finger land and never move, and would take its lifting for a tap. */
function sendCancelInstead(end: PointerEvent | TouchEvent, pressed: Element): void {
  end.stopImmediatePropagation();
  if (end.cancelable) end.preventDefault();
  if ('changedTouches' in end) {
    const { touches, targetTouches, changedTouches } = end;
    // Not every browser can construct a TouchEvent.
    const cancel = new Event('touchcancel', { bubbles: true, composed: true });
    pressed.dispatchEvent(Object.assign(cancel, { touches, targetTouches, changedTouches }));
  } else {
    pressed.dispatchEvent(new PointerEvent('pointercancel', end));
  }
}

/**
 * Keeps from the map whatever the target of a press takes. The map reads mouse and touch events as well as pointer
 * events, so all three families are stopped. No option of the map is changed, since few can be read back.
 */
export class MapShield {
  /** Lies over the whole map. Markers and shapes beneath it get no clicks, while the map still pans and zooms. */
  readonly sheet = createElement('div', { position: 'absolute', inset: '0', pointerEvents: 'auto' });
  readonly #context: MapContext;
  readonly #machine: PressMachine;
  readonly #listeners: Listener[];
  #sheetUsers = 0;
  /** The press has ended as a drag, or been cancelled, and the map must not make a click of it. */
  #hidesClick = false;
  #takes: PressTarget['takes'] = 'nothing';

  /** `isHandle` tells the elements of which the map, and Google's markers, must never see a press. */
  constructor(context: MapContext, machine: PressMachine, isHandle: (event: Event) => boolean) {
    this.#context = context;
    this.#machine = machine;
    google.maps.OverlayView.preventMapHitsFrom(this.sheet);
    const onStart = (event: Event): void => {
      const isOurs = this.#takes === 'everything' && machine.state !== 'pinching';
      if (!isOurs && !isHandle(event)) return;
      event.stopPropagation();
      // This keeps the focus where it is, and a tap from coming again as mouse events.
      if (event.type !== 'pointerdown' && event.cancelable) event.preventDefault();
    };
    const onEnd = (event: Event): void => {
      const isClick = event.type === 'click' || event.type === 'dblclick';
      // A click with no count comes from the keyboard.
      if (isClick && !(event as MouseEvent).detail) return;
      if (this.#takes === 'everything' || (isClick && this.#hidesClick)) event.stopPropagation();
    };
    this.#listeners = [
      // A press that begins elsewhere on the page may end over the map, and the page must hear of that.
      listen(context.window, 'pointerdown', (event) => event.isPrimary && this.#standDown(), CAPTURE),
      ...STARTS.map((name) => listen(context.div, name, onStart, CAPTURE)),
      ...ENDS.map((name) => listen(context.div, name, onEnd, CAPTURE)),
    ];
  }

  /** Shows the sheet. Its removal waits for the click that may follow the release under way. */
  cover(cursor: string): Listener {
    this.#sheetUsers++;
    this.sheet.style.cursor = cursor;
    if (!this.sheet.parentNode) this.#context.layer.prepend(this.sheet);
    const uncover = (): void => {
      if (!this.#sheetUsers) this.sheet.remove();
    };
    return {
      remove: () => {
        this.#sheetUsers--;
        setTimeout(uncover);
      },
    };
  }

  /** Whether the latest press went so far that the map fires neither `mouseup` nor `click` for it. */
  get hidesRelease(): boolean {
    return this.#hidesClick;
  }

  /** Guards the press that has just begun. The listeners that it returns are needed until its last event. */
  guard(down: PointerEvent): Listener[] {
    const machine = this.#machine;
    const { kind, takes, cursor } = machine.target!;
    this.#takes = takes;
    if (takes === 'nothing') return [];
    const isTouch = down.pointerType === 'touch';
    const pressed = originOf(down);
    const listeners: Listener[] = [];

    const takeOver = (): void => {
      this.#hidesClick = true;
      if (isTouch) return;
      // The map may have seen the button go down. It makes no click of a release on the sheet.
      if (kind !== 'handle') listeners.push(this.cover(cursor ?? 'move'));
      // Wherever the drag ends, the page gets no click there.
      const holder = kind === 'handle' ? pressed : this.sheet;
      if (holder.isConnected && down.isTrusted) holder.setPointerCapture(down.pointerId);
    };
    const onMove = (event: Event): void => {
      if (machine.state === 'pinching') this.#standDown();
      if (machine.state === 'pinching' || machine.state === 'idle') return;
      if (machine.hasTravelled && !this.#hidesClick) takeOver();
      event.stopImmediatePropagation();
      // Where one finger belongs to the page, it would scroll.
      if (event.type === 'touchmove' && event.cancelable) event.preventDefault();
    };
    const onTouchEnd = (event: PointerEvent | TouchEvent): void => {
      // On a tablet a pen sends touch events too.
      const endsTouch = isTouch || event.type === 'touchend';
      if (endsTouch && takes === 'moves' && this.#hidesClick) sendCancelInstead(event, pressed);
    };
    const { window } = this.#context;
    listeners.push(
      ...MOVES.map((name) => listen(window, name, onMove, CAPTURE)),
      listen(window, 'pointerup', onTouchEnd, CAPTURE),
      listen(window, 'touchend', onTouchEnd, CAPTURE),
    );
    return listeners;
  }

  remove(): void {
    removeAll(this.#listeners);
    this.sheet.remove();
  }

  /** The next events belong to a press that is not ours to hold back. */
  #standDown(): void {
    this.#takes = 'nothing';
    this.#hidesClick = false;
  }
}
