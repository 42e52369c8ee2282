import { removeAll, type Listener } from '../base/emitter.js';
import { consume, createElement, listen, originOf } from '../maps/dom.js';
import type { MapContext } from '../maps/map-context.js';
import { KeyPress, type FocusPlace, type KeyBindings } from './key-bindings.js';
import { hasCoverOver, isMapWidget } from './map-cover.js';

export interface KeyUser {
  bindings(): KeyBindings | boolean | undefined;
  /** Returns whether it used the key. */
  onKey(press: KeyPress): boolean;
}

const MODIFIER_KEYS = ['Shift', 'Alt', 'Control', 'Meta'];

const FIELDS =
  'input:not([type=button], [type=radio], [type=checkbox]), textarea, select, ' +
  '[role=menu], [role=textbox], [role=combobox], [role=listbox]';

/**
 * Whether the user may be typing in an element. A field in a closed shadow root, such as the Places search box, is
 * hidden behind its host. So any custom element counts, and so does an element that cannot take the focus itself.
 */
export function mayBeField(element: HTMLElement): boolean {
  const isHost =
    element.localName.includes('-') || (element.tabIndex < 0 && !element.hasAttribute('tabindex'));
  return element.isContentEditable || !!element.closest(FIELDS) || (isHost && element.localName !== 'body');
}

/** Of several editors on a map, the one used last gets the keys. */
class KeyOwnership {
  owner: Keyboard | undefined;
}

/** Gives an editor a tab stop, the keys that are pressed in the map, and a live region for screen readers. */
export class Keyboard {
  readonly #context: MapContext;
  readonly #ownership: KeyOwnership;
  readonly #tabStop = createElement(
    'div',
    { position: 'absolute', inset: '0', outlineOffset: '-3px' },
    { tabindex: '0', role: 'application' },
  );
  readonly #liveRegion = createElement(
    'div',
    { position: 'absolute', width: '1px', height: '1px', overflow: 'hidden', clipPath: 'inset(50%)' },
    { role: 'status' },
  );
  readonly #listeners: Listener[];
  /** The map takes the focus at the end of every press. While this is true, the editor takes the focus back. */
  #holdsFocus = false;
  /** The key that the editor last used. Its repeats are consumed too, or they would act on the page. */
  #usedKey: string | undefined;

  constructor(context: MapContext, user: KeyUser) {
    this.#context = context;
    this.#ownership = context.service(KeyOwnership);
    context.layer.append(this.#tabStop, this.#liveRegion);
    this.claim();
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key === 'Tab') this.#holdsFocus = false;
      if (!event.repeat) this.#usedKey = undefined;
      const place = this.#placeOf(originOf(event));
      if ((this.#ownership.owner ??= this) !== this || !place || event.isComposing) return;
      if (user.onKey(new KeyPress(event, place, user.bindings()))) this.#usedKey = event.key;
      if (this.#usedKey && this.#usedKey === event.key) consume(event);
    };
    const onFocus = (event: FocusEvent): void => {
      const isStolen = this.#holdsFocus && this.#ownership.owner === this;
      if (isStolen && this.#placeOf(originOf(event)) === 'map') this.focus();
    };
    // The browser does not count a press whose default we prevent, and would show the focus ring after it.
    const onPointerDown = (): void => {
      this.#holdsFocus = false;
      this.#tabStop.style.outlineStyle = 'none';
    };
    const allowFocusRing = ({ key }: KeyboardEvent): void => {
      if (!MODIFIER_KEYS.includes(key)) this.#tabStop.style.outlineStyle = '';
    };
    this.#listeners = [
      listen(this.#tabStop, 'focus', () => this.claim()),
      listen(context.div, 'keydown', onKeyDown, { capture: true }),
      listen(context.div, 'focusin', onFocus),
      listen(context.window, 'pointerdown', onPointerDown, { capture: true }),
      listen(context.window, 'keydown', allowFocusRing, { capture: true }),
      // When Tab comes from another frame or the address bar, only its release arrives here.
      listen(this.#tabStop, 'keyup', allowFocusRing),
    ];
  }

  setLabel(label: string): void {
    if (this.#tabStop.ariaLabel !== label) this.#tabStop.ariaLabel = label;
  }

  claim(): void {
    this.#ownership.owner = this;
  }

  focus(): void {
    this.claim();
    this.#holdsFocus = true;
    this.#tabStop.focus({ preventScroll: true });
  }

  announce(text: string): void {
    // A screen reader says nothing when the text stays the same.
    this.#liveRegion.textContent = text === this.#liveRegion.textContent ? `${text} ` : text;
  }

  remove(): void {
    removeAll(this.#listeners);
    this.#tabStop.remove();
    this.#liveRegion.remove();
    if (this.#ownership.owner === this) this.#ownership.owner = undefined;
  }

  /** Returns undefined if keys pressed on `target` may be meant for something other than the editor. */
  #placeOf(target: HTMLElement): FocusPlace | undefined {
    if (target === this.#tabStop) return 'editor';
    const mark = target.closest('gmp-advanced-marker, [data-draggable-mark]');
    if (mark) return mark.querySelector('[data-anchor]') ? 'handle' : undefined;
    const dialog = target.closest('dialog, [role=dialog], [role=alertdialog]');
    if (mayBeField(target) || (dialog && !dialog.contains(this.#tabStop))) return undefined;
    const context = this.#context;
    const isControl = target.matches('button, a, [role=button]');
    if (isMapWidget(context, target)) return isControl ? 'control' : undefined;
    // Any other element is part of the map, or of something that covers the map, such as Street View.
    if (hasCoverOver(context, isControl ? context.layer : target)) return undefined;
    return isControl ? 'control' : 'map';
  }
}
