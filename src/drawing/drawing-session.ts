import { fillIn } from '../controllers/strings.js';
import type { KeyPress } from '../input/key-bindings.js';
import { Keyboard } from '../input/keyboard.js';
import { PointerInput } from '../input/pointer-input.js';
import type { MapContext } from '../maps/map-context.js';
import type { OutlineStyle } from '../maps/overlays/outline-overlay.js';
import { DRAWING_KINDS } from '../pen/drawn-shape.js';
import { Pen } from '../pen/pen.js';
import type { Shape } from '../shapes/types.js';
import type { DrawingMode } from './overlay-type.js';
import type { DrawingStrings } from './strings.js';

export interface SessionHost {
  style(): OutlineStyle;
  strings(): DrawingStrings;
  onShape(shape: Shape): void;
}

/** One mode on one map, for as long as it is on: a new pen follows each finished shape. */
export class DrawingSession {
  readonly mode: DrawingMode;
  readonly #host: SessionHost;
  readonly #context: MapContext;
  readonly #keyboard: Keyboard;
  #pen: Pen;
  /** Takes the last shape in place of the host, while the session ends. */
  #keepLast: ((shape: Shape) => void) | undefined;

  constructor(context: MapContext, mode: DrawingMode, host: SessionHost) {
    this.mode = mode;
    this.#host = host;
    this.#context = context;
    this.#keyboard = new Keyboard(context, { bindings: () => true, onKey: (press) => this.#onKey(press) });
    this.#pen = this.#createPen();
  }

  get hasFocus(): boolean {
    return this.#context.layer.matches(':focus-within');
  }

  relabel(): void {
    this.#keyboard.setLabel(this.#host.strings().keysHint);
  }

  /** Shows the crosshair, and takes the keys. */
  aim(): void {
    this.#keyboard.focus();
    this.#pen.aim(true);
  }

  /** Returns the polygon or line that was in the making, if it has enough points. */
  end(): Shape | undefined {
    let last: Shape | undefined;
    this.#keepLast = (shape) => (last = shape);
    this.#pen.finish();
    this.#pen.remove();
    this.#keyboard.remove();
    return last;
  }

  #createPen(): Pen {
    let placed = 0;
    const pen = new Pen(this.#context, DRAWING_KINDS[this.mode === 'marker' ? 'point' : this.mode], {
      style: () => this.#host.style(),
      onProgress: () => {
        if (pen.points.length === placed) return;
        placed = pen.points.length;
        this.#keyboard.announce(fillIn(this.#host.strings().placed, { count: placed }));
        if (this.#context.service(PointerInput).machine.target?.kind === 'sheet') this.#keyboard.focus();
      },
      onFinish: (shape) => this.#onFinish(shape),
    });
    return pen;
  }

  #onFinish(shape: Shape): void {
    if (this.#keepLast) return this.#keepLast(shape);
    // The next pen comes first, since a listener may end the session, or throw.
    const { isAiming } = this.#pen;
    this.#pen = this.#createPen();
    this.#pen.aim(isAiming);
    this.#host.onShape(shape);
  }

  /** Between shapes the keys stay the application's, which often deletes its selected overlay by them. */
  #onKey(press: KeyPress): boolean {
    const isOurs = this.#pen.points.length > 0 || (press.place === 'editor' && !press.is('back'));
    return isOurs && this.#pen.press(press);
  }
}
