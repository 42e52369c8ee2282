import { edgeReach } from '../../anchors/look.js';
import { removeAll, type Listener } from '../../base/emitter.js';
import { OutlineOverlay } from '../../maps/overlays/outline-overlay.js';
import type { Overlay } from '../../maps/overlays/overlay.js';
import { PROXY_STYLE } from '../../maps/overlays/style.js';
import type { Item } from '../../shapes/edits/edit.js';
import { dimensionOf } from '../../shapes/kinds/kinds.js';
import type { Shape } from '../../shapes/types.js';
import type { Host } from '../host.js';
import type { HandleLayout } from './handle-layout.js';

/** A large group has one proxy for all its items. The events of that proxy have no `item`. */
export type ProxyListener = (item: Item | undefined, name: string, event: google.maps.MapMouseEvent) => void;

export const HOVER_EVENTS = ['mousemove', 'mouseover', 'mouseout'];
const PRESS_EVENTS = ['mousedown', 'mouseup', 'click', 'dblclick', 'contextmenu', 'rightclick'];
/** Puts a proxy just above its own overlay, and below any overlay that the application has put higher. */
const Z_INDEX_LIFT = 0.001;

/**
 * A proxy is a transparent copy of an edited shape, with a wide stroke so that a press near an edge still hits.
 * Only Google knows which of the application's overlays lie above a shape. If the proxy gets `mousedown`, none
 * does.
 */
export class BodyProxies {
  /**
   * A new proxy makes the map repaint the shape beneath it, so a large shape gets none at first. While this is true,
   * call `update` when the pointer is on the shape.
   */
  isDeferred = false;
  readonly #map: google.maps.Map;
  readonly #host: Host;
  readonly #listener: ProxyListener;
  readonly #proxies = new Map<Item | undefined, OutlineOverlay>();
  readonly #mapListener: Listener;
  #overlayListeners: Listener[] = [];
  #layout: HandleLayout | undefined;
  #isTouch = false;
  #isClickable = true;
  /** The simplified outlines of large shapes. They are kept while the map moves, since they are slow to redraw. */
  #coarse: { shapes: Shape[]; outlines: Shape[] } | undefined;

  constructor(map: google.maps.Map, host: Host, listener: ProxyListener) {
    this.#map = map;
    this.#host = host;
    this.#listener = listener;
    this.#mapListener = map.addListener('idle', () => {
      if (this.#coarse && !this.isDeferred) this.update();
    });
  }

  /** The `zIndex` of the highest overlay among some items. */
  zIndexOf(items: Item[]): number {
    const zIndexOf = (item: Item): number => {
      const { paintedZIndex, overlay } = this.#host.displayOf(item);
      return Number(paintedZIndex ?? overlay?.get('zIndex') ?? item.shape.style?.zIndex) || 0;
    };
    return items.reduce((highest, item) => Math.max(highest, zIndexOf(item)), -Infinity);
  }

  show(layout: HandleLayout | undefined, isTouch: boolean): void {
    this.#layout = layout;
    this.#isTouch = isTouch;
    this.#redraw();
  }

  /** Makes the proxies of large shapes for the current view. */
  update(): void {
    this.#coarse = undefined;
    this.#redraw(true);
  }

  /** While the proxies are not clickable, the application's overlays below them get the mouse events. */
  setClickable(isClickable: boolean): void {
    if (isClickable === this.#isClickable) return;
    this.#isClickable = isClickable;
    this.#redraw();
  }

  remove(): void {
    this.show(undefined, false);
    this.#mapListener.remove();
  }

  #redraw(isUpdate = false): void {
    const layout = this.#layout;
    this.isDeferred = false;
    const outlines =
      layout && (layout.canMove || layout.vertices)
        ? this.#outlinesOf(layout, isUpdate)
        : new Map<Item | undefined, Shape>();
    const style = {
      ...PROXY_STYLE,
      clickable: this.#isClickable,
      strokeWeight: 2 * edgeReach(this.#isTouch),
    };
    removeAll(this.#overlayListeners);
    for (const [item, proxy] of this.#proxies) {
      if (outlines.has(item)) continue;
      proxy.remove();
      this.#proxies.delete(item);
    }
    for (const [item, outline] of outlines) {
      const zIndex = this.zIndexOf(item ? [item] : layout!.items) + Z_INDEX_LIFT;
      this.#proxyOf(item).show(outline, { ...style, zIndex });
    }
    this.#overlayListeners = [...outlines.keys()].flatMap(
      (item) => (item && this.#overlayOf(item)?.addListener('zindex_changed', () => this.#redraw())) ?? [],
    );
  }

  #overlayOf(item: Item): Overlay | undefined {
    return this.#host.displayOf(item).overlay;
  }

  #proxyOf(item: Item | undefined): OutlineOverlay {
    const listenTo = (overlay: Overlay): Listener[] =>
      [...HOVER_EVENTS, ...PRESS_EVENTS].map((name) =>
        overlay.addListener(name, (event: google.maps.MapMouseEvent) => this.#listener(item, name, event)),
      );
    if (!this.#proxies.has(item)) this.#proxies.set(item, new OutlineOverlay(this.#map, { listenTo }));
    return this.#proxies.get(item)!;
  }

  /** A point needs no proxy, since its mark lies above all shapes. */
  #outlinesOf(layout: HandleLayout, isUpdate: boolean): Map<Item | undefined, Shape> {
    const { items, projection, largeGroupOutline } = layout;
    const { coarse } = this.#host;
    if (largeGroupOutline) return new Map([[undefined, largeGroupOutline]]);
    if (!isUpdate && coarse?.isNeededFor(items) && !items.some((item) => this.#proxies.has(item))) {
      this.isDeferred = true;
      return new Map();
    }
    const shapes = items.map(({ shape }) => shape);
    const known = this.#coarse?.shapes;
    if (known?.length !== shapes.length || shapes.some((shape, index) => shape !== known[index])) {
      const outlines = coarse?.outlinesOf(items, projection);
      this.#coarse = outlines && { shapes, outlines };
    }
    const outlines = this.#coarse?.outlines ?? shapes;
    return new Map(
      items.flatMap((item, index) => (dimensionOf(item.shape) ? [[item, outlines[index]]] : [])),
    );
  }
}
