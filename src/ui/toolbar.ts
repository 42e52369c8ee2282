import { createElement, setStyles } from '../maps/dom.js';
import { Bar } from './bar.js';
import type { ButtonSpec } from './button.js';
import { Control, describePosition } from './control.js';
import type { Palette } from './palette.js';

export interface ToolbarState {
  position: number;
  palette: Palette;
  /** Pixels. */
  mapSize: { width: number; height: number };
  label: string;
  buttons: ButtonSpec[];
  /** What belongs to the selection or to the tool in use. */
  contextLabel: string;
  context: (ButtonSpec | HTMLElement)[];
}

/** Pixels left free for margins, and for Google's own controls at the other end of the map. */
const ROOM_FOR_OTHERS = 80;
/** Pixels. On a map with a shorter side than this, buttons are smaller. */
const SMALL_MAP = 480;

/** The tools, along an edge of the map, with a second bar beside them that comes and goes. */
export class Toolbar {
  readonly #map: google.maps.Map;
  readonly #control = new Control();
  readonly #main = new Bar();
  readonly #context = new Bar();

  constructor(map: google.maps.Map) {
    this.#map = map;
    // Google may not lay its controls out again when one changes size, so the second bar takes up no room.
    const frame = createElement('div', { position: 'relative' });
    frame.append(this.#main.element, this.#context.element);
    this.#control.element.append(frame);
  }

  update({ position, palette, mapSize, label, buttons, contextLabel, context }: ToolbarState): void {
    if (!buttons.length && !context.length) return this.remove();
    const { edge, align } = describePosition(position);
    const isColumn = edge === 'left' || edge === 'right';
    const buttonSize = Math.min(mapSize.width, mapSize.height) < SMALL_MAP ? 36 : 40;
    const fitting = (pixels: number): number =>
      Math.max(4, Math.floor((pixels - ROOM_FOR_OTHERS) / buttonSize));
    const lines = Math.ceil(buttons.length / fitting(isColumn ? mapSize.height : mapSize.width));
    const inLine = `repeat(${Math.ceil(buttons.length / lines)}, auto)`;
    this.#control.element.style.setProperty('--shape-editor-button', `${buttonSize}px`);
    this.#main.update(label, buttons, palette);
    this.#context.update(contextLabel, context, palette);
    this.#main.element.ariaOrientation = isColumn ? 'vertical' : 'horizontal';
    setStyles(this.#main.element, {
      display: buttons.length ? 'grid' : 'none',
      gridAutoFlow: isColumn ? 'column' : 'row',
      gridTemplate: isColumn ? `${inLine} / none` : `none / ${inLine}`,
    });
    const [start, end] = isColumn ? ['top', 'bottom'] : ['left', 'right'];
    const isCentered = align === 'center' && !isColumn;
    setStyles(this.#context.element, { inset: 'auto', position: 'absolute', width: 'max-content' });
    setStyles(this.#context.element, {
      [edge]: buttons.length ? 'calc(100% + 8px)' : '0',
      [align === 'end' ? end : start]: isCentered ? '50%' : '0',
      transform: isCentered ? 'translateX(-50%)' : '',
      maxWidth: `${(fitting(mapSize.width) - (isColumn ? lines : 0)) * buttonSize}px`,
    });
    this.#control.place(this.#map, position);
  }

  remove(): void {
    this.#control.remove();
  }
}
