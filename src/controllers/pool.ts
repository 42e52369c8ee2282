import { AnchorPair, heldPairs, type AnchorEvent, type AnchorPairEvents } from '../anchors/anchor-pair.js';
import { handleStyles, type Theme } from '../anchors/look.js';
import { createElement, setStyles } from '../maps/dom.js';
import type { Handle } from './gesture.js';

export type HandleListener = (name: keyof AnchorPairEvents, handle: Handle, event: AnchorEvent) => void;

interface Slot {
  pair: AnchorPair;
  content: HTMLElement;
  handle: Handle;
  /** What the content was last styled for. */
  style: string;
}

const EVENTS = [
  'dragstart',
  'drag',
  'dragend',
  'dragcancel',
  'click',
  'dblclick',
  'contextmenu',
  'focus',
] as const;
/** Where hit areas overlap, the later of these takes the press. Each pair uses two levels. */
const STACKING = ['midpoint', 'rotate', 'resize', 'vertex'];
const LOWEST_Z_INDEX = 1_000_000;

const showsTheSame = (a: Handle, b: Handle): boolean =>
  a.position === b.position && a.title === b.title && a.cursor === b.cursor && a.constraint === b.constraint;

/** Shows a list of handles on as few anchor pairs as it can: one keeps its pair for as long as its name is listed. */
export class Pool {
  readonly #map: google.maps.Map;
  readonly #listener: HandleListener;
  readonly #shown = new Map<string, Slot>();
  readonly #spare: Slot[] = [];

  constructor(map: google.maps.Map, listener: HandleListener) {
    this.#map = map;
    this.#listener = listener;
  }

  show(handles: Handle[], activeName: string, theme: Theme | undefined): void {
    const wanted = new Set(handles.map((handle) => handle.name));
    const freed: Slot[] = [];
    for (const [name, slot] of this.#shown) {
      if (wanted.has(name) || heldPairs.has(slot.pair)) continue;
      this.#shown.delete(name);
      freed.push(slot);
    }
    const themeKey = JSON.stringify(theme);
    const styles = [`${themeKey}`, `${themeKey} active`];
    for (const handle of handles) {
      const { name, look } = handle;
      const known = this.#shown.get(name);
      const slot = known ?? freed.pop() ?? this.#spare.pop() ?? this.#createSlot(handle);
      const style = styles[Number(name === activeName)];
      if (!known || slot.style !== style || slot.handle.look !== look) {
        setStyles(slot.content, handleStyles(look, theme, name === activeName));
        slot.style = style;
      }
      const isInPlace = known && showsTheSame(known.handle, handle);
      slot.handle = handle;
      if (isInPlace) continue;
      this.#shown.set(name, slot);
      const { position, title, cursor, constraint } = handle;
      // The constraint that a drag began with holds until it ends.
      const rule = heldPairs.has(slot.pair)
        ? {}
        : { constraint, zIndex: LOWEST_Z_INDEX + 2 * STACKING.indexOf(look) };
      slot.pair.setOptions({ name, position, title, cursor, visible: true, ...rule });
    }
    for (const slot of freed) slot.pair.setOptions({ visible: false });
    this.#spare.push(...freed);
  }

  /** Puts the visible markers back on their handles, after a drag has taken one where the shape did not follow. */
  restore(name: string): void {
    const slot = this.#shown.get(name);
    slot?.pair.setPosition(slot.handle.position);
  }

  cancelDrags(): void {
    for (const { pair } of this.#shown.values()) pair.cancelDrag();
  }

  remove(): void {
    for (const { pair } of [...this.#shown.values(), ...this.#spare.splice(0)]) pair.destroy();
    this.#shown.clear();
  }

  #createSlot(handle: Handle): Slot {
    const content = createElement('div', {});
    const pair = new AnchorPair({ map: this.#map, position: handle.position, content });
    const slot = { pair, content, handle, style: '' };
    for (const name of EVENTS) pair.addListener(name, (event) => this.#listener(name, slot.handle, event));
    return slot;
  }
}
