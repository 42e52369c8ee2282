import type { Position } from '../geometry/position.js';
import { clamp, type Point } from '../shapes/plane.js';
import type { Snap } from '../shapes/search/snap-result.js';
import { createElement, setStyles, type Styles } from './dom.js';
import type { View } from './view.js';
import type { Viewport } from './viewport.js';

export const FONT = '500 12px/16px Roboto, Arial, sans-serif';
const REFUSAL_COLOR = '#b3261e';
const SNAP_COLOR = '#d01884';
/** Pixels between the pointer and the label, which a finger must not cover. */
const LABEL_CLEARANCE = 36;

export function createMark(styles: Styles, attributes?: Record<string, string>): HTMLElement {
  const placed = { position: 'absolute', left: '0', top: '0', boxSizing: 'border-box' };
  return createElement('div', { ...placed, ...styles }, attributes);
}

/** Puts an element's centre at a pixel, or shifts it by another share of its own size. */
export function placeMark(mark: HTMLElement, { x, y }: Point, shift = '-50%, -50%'): void {
  mark.style.transform = `translate(${x}px, ${y}px) translate(${shift})`;
}

export interface Remark {
  position: Position;
  text?: string;
  isRefusal?: boolean;
  snap?: Snap;
}

/** What a gesture says beside the pointer: a measure, why it is refused, and what it snapped to. */
export class Feedback {
  readonly #layer: HTMLElement;
  readonly #label = createMark(
    { font: FONT, color: '#fff', padding: '4px 8px', borderRadius: '6px', width: 'max-content' },
    { 'data-feedback': '', 'aria-hidden': 'true' },
  );
  readonly #snapMark = createMark({ width: '20px', height: '20px', border: `2px solid ${SNAP_COLOR}` });
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(viewport: Viewport) {
    this.#layer = viewport.layer;
  }

  show(view: View, { position, text, isRefusal, snap }: Remark): void {
    this.#stopFlash();
    this.#toggle(this.#label, !!text);
    this.#toggle(this.#snapMark, !!snap);
    if (snap) {
      this.#snapMark.dataset.snap = snap.kind;
      this.#snapMark.style.borderRadius = {
        edge: '50%',
        custom: '50%',
        vertex: '3px',
        rightAngle: '50% 50% 50% 0',
      }[snap.kind];
      placeMark(this.#snapMark, view.toPixel(snap.position));
    }
    if (!text) return;
    const pixel = view.toPixel(position);
    const x = clamp(pixel.x, 4, view.width - 4);
    const y = clamp(pixel.y, 0, view.height);
    this.#label.textContent = text;
    const background = isRefusal ? REFUSAL_COLOR : '#202124e6';
    setStyles(this.#label, { background, maxWidth: `${view.width - 8}px` });
    // Shifting by the same share of its own width as of the map's keeps the label inside the map.
    const above = y < LABEL_CLEARANCE * 2 ? -LABEL_CLEARANCE : LABEL_CLEARANCE;
    placeMark(this.#label, { x, y: y - above }, `${(-100 * x) / view.width}%, -50%`);
  }

  /** Shows a refusal that no gesture will take away. */
  flash(view: View, position: Position, text: string): void {
    this.show(view, { position, text, isRefusal: true });
    this.#timer = setTimeout(() => this.remove(), 3000);
  }

  /** `keepsFlash` leaves a refusal to run out by itself. */
  remove(keepsFlash = false): void {
    if (keepsFlash && this.#timer) return;
    this.#stopFlash();
    this.#label.remove();
    this.#snapMark.remove();
  }

  #stopFlash(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #toggle(element: HTMLElement, isShown: boolean): void {
    if (!isShown) element.remove();
    else if (!element.parentNode) this.#layer.append(element);
  }
}
