import { wrapDegrees, type Position } from '../geometry/position.js';
import type { Point } from '../shapes/plane.js';
import { createElement, FrameTask, setStyles } from './dom.js';
import { Emitter, removeAll, type Listener } from './emitter.js';
import { Pointer } from './pointer.js';
import { fitView, type View } from './view.js';

const viewports = new WeakMap<google.maps.Map, Viewport>();

export function requireMaps(): void {
  if (globalThis.google?.maps?.OverlayView) return;
  throw new Error("Google Maps is not loaded: await importLibrary('maps') first.");
}

export function checkMap(map: google.maps.Map): google.maps.Map {
  requireMaps();
  if (map instanceof google.maps.Map) return map;
  throw new TypeError('map is not a google.maps.Map: pass the map itself, or the innerMap of a <gmp-map>.');
}

export const toLiteral = (latLng: google.maps.LatLng): Position => ({
  lat: latLng.lat(),
  lng: wrapDegrees(latLng.lng()),
});

/** A map's pixels, pointer and a layer of DOM above it. All that edit one map share one. */
export class Viewport extends Emitter<{ change: void; release: void }> {
  readonly map: google.maps.Map;
  readonly pointer = new Pointer();
  /** Covers the visible map, above its markers. It takes no pointer events itself. */
  readonly layer = createElement('div', { position: 'absolute', pointerEvents: 'none' });
  /** Resolves once the map can project. */
  readonly ready: Promise<void>;
  /** Who gets the keys that are pressed elsewhere in the map. */
  keyOwner: object | undefined;
  readonly #origin = createElement('div', { position: 'absolute', left: '0', top: '0' });
  readonly #overlay = new google.maps.OverlayView();
  readonly #listeners: Listener[];
  #isDrawn = false;
  #users = 0;
  #shown = '';
  #view: View | undefined;

  /** Each call must be matched by one `release`. */
  static acquire(map: google.maps.Map): Viewport {
    const viewport = viewports.get(map) ?? new Viewport(map);
    viewports.set(map, viewport);
    viewport.#users++;
    return viewport;
  }

  private constructor(map: google.maps.Map) {
    super();
    this.map = map;
    const refresh = new FrameTask(() => this.#refresh());
    this.#origin.append(this.layer);
    this.#overlay.onAdd = () => this.#users && this.#overlay.getPanes()?.floatPane.append(this.#origin);
    this.#overlay.onRemove = () => this.#origin.remove();
    this.ready = new Promise((resolve) => {
      this.#overlay.draw = () => {
        if (!this.#users) return;
        this.#view = undefined;
        refresh.schedule();
        if (this.#isDrawn) return;
        this.#isDrawn = true;
        refresh.flush();
        resolve();
      };
    });
    this.#overlay.setMap(map);
    this.#listeners = [
      refresh,
      map.addListener('bounds_changed', () => {
        this.#view = undefined;
        refresh.schedule();
      }),
      ...this.pointer.attach(),
    ];
  }

  release(): void {
    if (--this.#users) return;
    viewports.delete(this.map);
    this.emit('release', undefined);
    removeAll(this.#listeners);
    this.#origin.remove();
    this.#overlay.setMap(null);
  }

  /** Pixels. */
  get size(): { width: number; height: number } {
    const { clientWidth, clientHeight } = this.#container();
    return { width: clientWidth, height: clientHeight };
  }

  /** Undefined until the map has drawn, and while it has no size. */
  view(): View | undefined {
    // Fitting a view forces a layout. During a drag the last one holds until the map says that it has changed.
    if (!this.pointer.isDown || !this.#view) this.#view = this.#fitView();
    return this.#view;
  }

  #fitView(): View | undefined {
    const projection = this.#isDrawn && this.#overlay.getProjection();
    const { width, height } = this.size;
    if (!projection || !width || !height) return undefined;
    const view = fitView(width, height, ({ x, y }) => {
      const latLng = projection.fromContainerPixelToLatLng(new google.maps.Point(x, y));
      return latLng ? toLiteral(latLng) : { lat: NaN, lng: NaN };
    });
    return view.unit > 0 ? view : undefined;
  }

  /** From client pixels to the map's own. */
  toMapPixel({ x, y }: Point): Point {
    const container = this.#container();
    const { left, top, width } = container.getBoundingClientRect();
    // A CSS transform may scale the map; offsetWidth is rounded, so a smaller difference is none.
    const scale = Math.abs(width - container.offsetWidth) > 1 ? width / container.offsetWidth : 1;
    return { x: (x - left) / scale - container.clientLeft, y: (y - top) / scale - container.clientTop };
  }

  /** The place under a point in client pixels: by default, under the pointer. */
  positionAt(view: View, client = this.pointer.at!): Position {
    return view.toPosition(this.toMapPixel(client));
  }

  /** In fullscreen the map fills a child of its div, and the div itself stays as it was. */
  #container(): HTMLElement {
    const div = this.map.getDiv();
    const fullscreen = (div.getRootNode() as Document).fullscreenElement;
    return fullscreen && div.contains(fullscreen) ? (fullscreen as HTMLElement) : div;
  }

  #refresh(): void {
    const view = this.view();
    if (!view) return;
    // The panes slide as the map pans, and the layer must not.
    const { x, y } = this.toMapPixel(this.#origin.getBoundingClientRect());
    const [left, top, width, height] = [-x, -y, view.width, view.height].map((pixels) => `${pixels}px`);
    setStyles(this.layer, { left, top, width, height });
    // The map also draws when an overlay changes, which listeners would answer by changing overlays.
    const shown = JSON.stringify([view, view.toPosition({ x: 0, y: 0 })]);
    if (shown === this.#shown) return;
    this.#shown = shown;
    this.emit('change', undefined);
  }
}
