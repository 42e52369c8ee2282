import { createElement, listen, setStyles } from '../../maps/dom.js';
import { removeAll, type Listener } from '../../maps/emitter.js';
import type { Viewport } from '../../maps/viewport.js';
import type { Point } from '../../shapes/plane.js';

export interface SurfaceHandlers {
  press(): void;
  /** The pointer has moved over the map, or is dragging from it. */
  move(): void;
  release(wasCancelled: boolean): void;
}

/** How long, and how many pixels around a click, a second one cannot zoom the map. */
const GUARD_MS = 500;
const GUARD_REACH = 20;

/**
 * A transparent sheet over the map that takes the presses while something is drawn. Markers and shapes beneath
 * it hear nothing, the map still pans and zooms, and no option of the map is changed.
 */
export class Surface {
  readonly #sheet = createElement('div', {
    position: 'absolute',
    inset: '0',
    cursor: 'crosshair',
    pointerEvents: 'auto',
  });
  /** The part of the sheet from which the map gets no gestures either. */
  readonly #shield = createElement('div', { position: 'absolute', touchAction: 'none' });
  readonly #listeners: Listener[];
  #isPressed = false;
  #holdsMap = false;
  #pressCount = 0;
  /** The press is the second of a double click whose first finished the shape before this one. */
  #isLeftOver = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(viewport: Viewport, handlers: SurfaceHandlers) {
    const { pointer, layer } = viewport;
    const capture = { capture: true };
    google.maps.OverlayView.preventMapHitsFrom(this.#sheet);
    google.maps.OverlayView.preventMapHitsAndGesturesFrom(this.#shield);
    layer.prepend(this.#sheet);
    const onPress = (event: PointerEvent): void => {
      if (!event.isPrimary || event.button) return;
      pointer.isTaken = this.#isPressed = true;
      this.#pressCount++;
      this.#isLeftOver = false;
      handlers.press();
    };
    // The wheel should zoom even where a drag may not pan.
    const passWheelOn = (event: WheelEvent): void => {
      event.stopPropagation();
      if (!this.#sheet.dispatchEvent(new WheelEvent(event.type, event))) event.preventDefault();
    };
    this.#listeners = [
      listen(this.#sheet, 'pointerdown', onPress, capture),
      listen(
        this.#sheet,
        'mousedown',
        ({ detail }) => (this.#isLeftOver = detail > this.#pressCount),
        capture,
      ),
      listen(this.#sheet, 'pointermove', () => this.#isPressed || handlers.move(), capture),
      listen(this.#shield, 'wheel', passWheelOn, { passive: false }),
      pointer.add('move', () => this.#isPressed && handlers.move()),
      pointer.add('release', (wasCancelled) => {
        if (!this.#isPressed) return;
        this.#isPressed = false;
        const isLeftOver = this.#isLeftOver && !pointer.hasTravelled;
        if (isLeftOver) this.guard(viewport.toMapPixel(pointer.pressedAt));
        handlers.release(wasCancelled || isLeftOver);
      }),
    ];
  }

  /** While the map is held, a drag draws instead of panning. */
  holdMap(holdsMap: boolean): void {
    if (holdsMap === this.#holdsMap) return;
    clearTimeout(this.#timer);
    this.#holdsMap = holdsMap;
    setStyles(this.#shield, { inset: '0', width: '', height: '' });
    if (holdsMap) this.#sheet.append(this.#shield);
    else this.#shield.remove();
  }

  /** Keeps a second click near the first from being a double click to the map. */
  guard({ x, y }: Point): void {
    if (this.#holdsMap) return;
    clearTimeout(this.#timer);
    const [left, top, size] = [x - GUARD_REACH, y - GUARD_REACH, 2 * GUARD_REACH].map(
      (pixels) => `${pixels}px`,
    );
    setStyles(this.#shield, { left, top, width: size, height: size });
    if (!this.#shield.parentNode) this.#sheet.append(this.#shield);
    this.#timer = setTimeout(() => this.#shield.remove(), GUARD_MS);
  }

  /** With `afterEvent`, the sheet stays for the click and double click that follow the release under way. */
  remove(afterEvent: boolean): void {
    removeAll(this.#listeners);
    clearTimeout(this.#timer);
    if (afterEvent) setTimeout(() => this.#sheet.remove());
    else this.#sheet.remove();
  }
}
