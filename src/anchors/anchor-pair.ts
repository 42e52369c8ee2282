import { samePlace, type Position, type PositionInput } from '../geometry/position.js';
import { consume, createElement, listen, setStyles } from '../maps/dom.js';
import { Drag } from '../maps/drag.js';
import { Emitter, removeAll, type Listener } from '../maps/emitter.js';
import {
  createMarker,
  listenToDrags,
  markerPosition,
  placeMarker,
  withMarkers,
  type Marker,
} from '../maps/markers.js';
import { checkMap, Viewport } from '../maps/viewport.js';
import { checkPosition } from '../shapes/check-values.js';
import type { Constraint } from './constraints.js';
import { handleStyles, hitSize } from './look.js';

export interface AnchorOptions {
  position: PositionInput;
  /** Without one, the handle follows the pointer anywhere. */
  constraint?: Constraint;
  /** Becomes `data-anchor` on the proxy and `data-anchor-visual` on the visible marker, for tests. */
  name?: string;
  /** The tooltip, and the name that a screen reader says. */
  title?: string;
  /** A CSS cursor. */
  cursor?: string;
  zIndex?: number;
  visible?: boolean;
}

export interface AnchorPairOptions extends AnchorOptions {
  map: google.maps.Map;
  /** What the user sees, centred on the position. By default, a small dot. */
  content?: HTMLElement;
}

export interface AnchorEvent {
  /** On the constraint. */
  position: Position;
  shiftKey: boolean;
  altKey: boolean;
}

export type AnchorPairEvents = Record<
  'dragstart' | 'drag' | 'dragend' | 'dragcancel' | 'click' | 'dblclick' | 'contextmenu' | 'focus',
  AnchorEvent
>;

const DOUBLE_CLICK_MS = 400;
/** Above the markers that applications usually have. */
const DEFAULT_Z_INDEX = 1_000_000;

/** Lets the pool ask whether Google or the user has hold of a pair, without that becoming public. */
export const heldPairs = new WeakSet<AnchorPair>();

/**
 * A handle that stays on a constraint. It is two markers: the one that is seen, which only code moves, and a
 * transparent proxy above it, which only the user moves.
 */
export class AnchorPair {
  /** Resolves when the handle can be dragged. Rejects on a map without a map ID. */
  readonly ready: Promise<void>;
  readonly #events = new Emitter<AnchorPairEvents>();
  readonly #viewport: Viewport;
  readonly #content: HTMLElement;
  readonly #target = createElement('div', { pointerEvents: 'auto', touchAction: 'none' });
  readonly #listeners: Listener[] = [];
  readonly #drag: Drag;
  #options: AnchorOptions & { position: Position };
  #markers: [visual: Marker, proxy: Marker] | undefined;
  /** What each marker was last given, since every write makes Google lay it out again. */
  #placed: [Position?, Position?] = [];
  #dragOrigin: Position | undefined;
  #press: Listener | undefined;
  #lastClick = { name: '', time: -Infinity };
  #targetLook = '';
  #isDestroyed = false;

  constructor({ map, content, ...options }: AnchorPairOptions) {
    this.#options = { ...options, position: checkPosition(options.position, 'position') };
    this.#viewport = Viewport.acquire(checkMap(map));
    this.#content = content ?? createElement('div', handleStyles('vertex'));
    this.#drag = new Drag(this.#viewport.pointer, {
      start: () => {
        this.#dragOrigin = this.#options.position;
        heldPairs.add(this);
        this.#emit('dragstart');
      },
      move: () => this.#follow(),
      end: (wasCancelled) => {
        if (wasCancelled) this.setOptions({ position: this.#dragOrigin! });
        this.#emit(wasCancelled ? 'dragcancel' : 'dragend');
      },
      release: () => {
        heldPairs.delete(this);
        this.#placed[1] = undefined;
        this.#render();
      },
    });
    this.ready = withMarkers(this.#viewport, () => this.#createMarkers());
  }

  addListener<Name extends keyof AnchorPairEvents>(
    name: Name,
    handler: (event: AnchorEvent) => void,
  ): Listener {
    return this.#events.add(name, handler);
  }

  getPosition(): Position {
    return this.#options.position;
  }

  /** During a drag only the visible marker goes there. */
  setPosition(position: PositionInput): void {
    this.setOptions({ position });
  }

  setOptions(options: Partial<AnchorOptions>): void {
    const position = checkPosition(options.position ?? this.#options.position, 'position');
    this.#options = { ...this.#options, ...options, position };
    if (options.visible === false) this.cancelDrag();
    this.#render();
  }

  /** As Escape does: the handle goes back, and ignores the pointer until it is released. */
  cancelDrag(): void {
    this.#drag.cancel();
  }

  destroy(): void {
    if (this.#isDestroyed) return;
    this.#isDestroyed = true;
    this.#events.clear();
    this.#drag.remove();
    this.#press?.remove();
    removeAll(this.#listeners);
    for (const marker of this.#markers ?? []) marker.map = null;
    this.#markers = undefined;
    this.#viewport.release();
  }

  #emit(name: keyof AnchorPairEvents): void {
    this.#events.emit(name, { position: this.#options.position, ...this.#viewport.pointer.keys });
  }

  #createMarkers(): void {
    if (this.#isDestroyed) return;
    const visual = createMarker(this.#content, {});
    const proxy = createMarker(this.#target, { gmpDraggable: true });
    for (const passive of [visual, this.#content]) passive.style.pointerEvents = 'none';
    visual.setAttribute('aria-hidden', 'true');
    this.#markers = [visual, proxy];
    this.#listeners.push(
      ...listenToDrags(proxy, this.#drag),
      listen(proxy, 'focusin', () => this.#viewport.pointer.isDown || this.#emit('focus')),
      listen(this.#target, 'pointerdown', () => this.#onPress()),
      listen(this.#target, 'dblclick', consume),
      listen(this.#target, 'contextmenu', (event) => {
        consume(event);
        // On a touch screen this is a finger that rests before it drags.
        if (!this.#viewport.pointer.isTouch) this.#emit('contextmenu');
      }),
    );
    this.#render();
  }

  #onPress(): void {
    const { pointer } = this.#viewport;
    pointer.isTaken = true;
    if (!pointer.isDown || this.#press) return;
    heldPairs.add(this);
    this.#press = pointer.add('release', (wasCancelled) => {
      this.#press!.remove();
      this.#press = undefined;
      if (!this.#drag.isHeld || !pointer.hasTravelled) heldPairs.delete(this);
      if (wasCancelled || pointer.hasTravelled) return;
      const click = { name: this.#options.name ?? '', time: performance.now() };
      const isDouble =
        click.name === this.#lastClick.name && click.time - this.#lastClick.time < DOUBLE_CLICK_MS;
      this.#lastClick = isDouble ? { name: '', time: -Infinity } : click;
      this.#emit(isDouble ? 'dblclick' : 'click');
    });
  }

  #follow(): void {
    const raw = markerPosition(this.#markers![1]);
    this.setPosition(this.#options.constraint?.(raw) ?? raw);
    this.#emit('drag');
  }

  #render(): void {
    if (!this.#markers) return;
    const { position, name = '', title = '', cursor = 'pointer', visible = true } = this.#options;
    const { zIndex = DEFAULT_Z_INDEX } = this.#options;
    const size = `${hitSize(this.#viewport.pointer.isTouch)}px`;
    if (!heldPairs.has(this) && this.#targetLook !== size + cursor) {
      setStyles(this.#target, { width: size, height: size, cursor });
      this.#targetLook = size + cursor;
    }
    if (this.#target.dataset.anchor !== name) this.#target.dataset.anchor = name;
    if (this.#content.dataset.anchorVisual !== name) this.#content.dataset.anchorVisual = name;
    this.#markers.forEach((marker, index) => {
      const isProxy = index === 1;
      const placed = this.#placed[index];
      if (!(isProxy && this.#drag.isHeld) && !(placed && samePlace(placed, position))) {
        placeMarker(marker, position);
        this.#placed[index] = position;
      }
      if (isProxy && marker.title !== title) marker.title = title;
      if (marker.zIndex !== zIndex + index) marker.zIndex = zIndex + index;
      if (!!marker.map !== visible) marker.map = visible ? this.#viewport.map : null;
    });
  }
}
