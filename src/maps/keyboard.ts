import type { Point } from '../shapes/plane.js';
import { consume, createElement, listen } from './dom.js';
import { removeAll, type Listener } from './emitter.js';
import type { Viewport } from './viewport.js';

/** `editor` is our own focus stop; a `marker` and a `control` have keys of their own, and the `map` pans by arrows. */
export type FocusPlace = 'editor' | 'marker' | 'control' | 'map';

/** Returns whether it used the key. */
export type KeyHandler = (event: KeyboardEvent, place: FocusPlace) => boolean;

const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** The pixels that an arrow key stands for: `step`, or ten times that with Shift. */
export function arrowOffset({ key, shiftKey }: KeyboardEvent, step = 1): Point | undefined {
  const arrow = ARROWS[key];
  const pixels = step * (shiftKey ? 10 : 1);
  return arrow && { x: arrow.x * pixels, y: arrow.y * pixels };
}

/** The letter pressed together with Ctrl or ⌘. On a layout without Latin letters, the key's place counts. */
export function commandLetter({ ctrlKey, metaKey, altKey, key, code }: KeyboardEvent): string | undefined {
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  return (/^[ -~]$/.test(key) ? key : code.replace('Key', '')).toLowerCase();
}

export function historyKey(event: KeyboardEvent): 'undo' | 'redo' | undefined {
  const letter = commandLetter(event);
  if (letter === 'z') return event.shiftKey ? 'redo' : 'undo';
  return letter === 'y' ? 'redo' : undefined;
}

/** An editor's stop in the tab order, its share of the keys pressed in the map, and its voice. */
export class Keyboard {
  readonly #viewport: Viewport;
  readonly #stop = createElement(
    'div',
    { position: 'absolute', inset: '0', outlineOffset: '-3px' },
    { tabindex: '0', role: 'application' },
  );
  readonly #voice = createElement(
    'div',
    { position: 'absolute', width: '1px', height: '1px', overflow: 'hidden', clipPath: 'inset(50%)' },
    { role: 'status' },
  );
  readonly #listeners: Listener[];

  constructor(viewport: Viewport, onKey: KeyHandler) {
    this.#viewport = viewport;
    viewport.layer.append(this.#stop, this.#voice);
    this.claim();
    const onKeyDown = (event: KeyboardEvent): void => {
      const target = event.composedPath()[0] as HTMLElement;
      const isTyping = target.isContentEditable || target.closest('input, textarea, select, [role=menu]');
      if ((viewport.keyOwner ??= this) !== this || isTyping || event.isComposing) return;
      if (onKey(event, this.#placeOf(target))) consume(event);
    };
    this.#listeners = [
      listen(this.#stop, 'focus', () => this.claim()),
      listen(viewport.map.getDiv(), 'keydown', onKeyDown, { capture: true }),
    ];
  }

  setLabel(label: string): void {
    this.#stop.setAttribute('aria-label', label);
  }

  /** Of several editors on a map, the one used last gets the keys. */
  claim(): void {
    this.#viewport.keyOwner = this;
  }

  focus(): void {
    this.claim();
    this.#stop.focus({ preventScroll: true });
  }

  announce(text: string): void {
    // A screen reader says nothing when the text stays the same.
    this.#voice.textContent = text === this.#voice.textContent ? `${text} ` : text;
  }

  remove(): void {
    removeAll(this.#listeners);
    this.#stop.remove();
    this.#voice.remove();
    if (this.#viewport.keyOwner === this) this.#viewport.keyOwner = undefined;
  }

  #placeOf(target: HTMLElement): FocusPlace {
    if (target === this.#stop) return 'editor';
    if (target.closest('gmp-advanced-marker')) return 'marker';
    return target.closest('button, a, [role=button]') ? 'control' : 'map';
  }
}
