import { PointerInput } from '../input/pointer-input.js';
import type { PressTarget } from '../input/press-machine.js';
import { listen } from '../maps/dom.js';
import { removeAll, type Listener } from '../maps/emitter.js';
import type { MapContext } from '../maps/map-context.js';

export interface SheetUser {
  /** Whether a drag would draw. Otherwise it pans the map. */
  drawsByDrag(): boolean;
  onDragStart(): void;
  onDrag(): void;
  onDragEnd(): void;
  onCancel(): void;
  onTap(): void;
}

/** How long, and how many pixels around a click, a second one is kept from the map, which might zoom. */
const GUARD_MS = 400;
const GUARD_REACH = 50;

/** Takes the presses on a map while something is drawn. Markers and shapes hear nothing, and the map still zooms. */
export class DrawingSheet {
  readonly #input: PointerInput;
  readonly #user: SheetUser;
  readonly #listeners: Listener[];
  #pressCount = 0;
  /** The press is the second of a double click whose first finished the shape before this one. */
  #isLeftOver = false;

  constructor(context: MapContext, user: SheetUser) {
    const input = context.service(PointerInput);
    this.#input = input;
    this.#user = user;
    this.#listeners = [
      input.shield.cover('crosshair'),
      input.addClaimer('drawing', (ground) => (ground === 'sheet' ? this.#claim() : undefined)),
      // Only a mouse event has the system's count of clicks.
      listen(context.div, 'mousedown', ({ detail }) => (this.#isLeftOver = detail > this.#pressCount), {
        capture: true,
      }),
    ];
  }

  /** Whether a press on the sheet is under way. */
  get isPressed(): boolean {
    const { machine } = this.#input;
    return machine.state !== 'idle' && machine.target?.owner === this;
  }

  remove(): void {
    this.#input.machine.cancel(this);
    removeAll(this.#listeners);
  }

  #claim(): PressTarget {
    const user = this.#user;
    const isSecondClick = this.#input.followsTap(GUARD_MS, GUARD_REACH);
    const draws = user.drawsByDrag();
    this.#pressCount++;
    this.#isLeftOver = false;
    const drag = draws && { onDragStart: user.onDragStart, onDrag: user.onDrag, onDragEnd: user.onDragEnd };
    const keptFromMap = draws ? 'moves' : 'nothing';
    return {
      kind: 'sheet',
      // The first finger of a pinch may land just after a tap.
      takes: isSecondClick && !this.#input.isTouch ? 'everything' : keptFromMap,
      cursor: 'crosshair',
      owner: this,
      ...drag,
      onCancel: user.onCancel,
      onTap: () => {
        if (!this.#isLeftOver) user.onTap();
      },
    };
  }
}
