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

/** Pixels left free for Google's own controls at the other end of the map. */
const ROOM_FOR_OTHERS = 124;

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
    const room = (pixels: number): string => `${Math.max(160, pixels - ROOM_FOR_OTHERS)}px`;
    this.#main.update(label, buttons, palette);
    this.#context.update(contextLabel, context, palette);
    this.#main.element.ariaOrientation = isColumn ? 'vertical' : 'horizontal';
    const rows = Math.min(buttons.length, Math.floor(parseInt(room(mapSize.height)) / 40));
    setStyles(this.#main.element, {
      ...(isColumn && buttons.length && { display: 'grid' }),
      gridAutoFlow: 'column',
      gridTemplateRows: `repeat(${Math.ceil(buttons.length / Math.ceil(buttons.length / rows))}, 40px)`,
      maxWidth: room(mapSize.width),
    });
    const [start, end] = isColumn ? ['top', 'bottom'] : ['left', 'right'];
    const isCentered = align === 'center' && !isColumn;
    setStyles(this.#context.element, { inset: 'auto', position: 'absolute', width: 'max-content' });
    setStyles(this.#context.element, {
      [edge]: buttons.length ? 'calc(100% + 8px)' : '0',
      [align === 'end' ? end : start]: isCentered ? '50%' : '0',
      transform: isCentered ? 'translateX(-50%)' : '',
      maxWidth: room(mapSize.width),
    });
    this.#control.place(this.#map, position);
  }

  remove(): void {
    this.#control.remove();
  }
}
