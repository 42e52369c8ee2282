import { withoutProxy } from '../base/app-code.js';
import { Emitter, removeAll, type Listener } from '../base/emitter.js';
import { wrapDegrees, type Position } from '../geometry/position.js';
import { planeMove, planeOffset, type Point } from '../shapes/plane.js';
import { createElement, FrameTask, inPixels, listen, setStyles } from './dom.js';
import { screenBoxOf } from './screen-box.js';
import { fitProjection, type ScreenProjection } from './screen-projection.js';

interface ContextEvents {
  /** The map is drawing a new view now. Move DOM elements on this event, so that they do not lag behind. */
  draw: void;
  /** The view has changed. This fires at most once a frame, and its listeners may change overlays. */
  change: void;
  /** The map may have left the document and come back. */
  reveal: void;
  release: void;
}

export type Pane = 'overlayLayer' | 'overlayMouseTarget' | 'floatPane';

const CAMERA_EVENTS = ['bounds_changed', 'center_changed', 'zoom_changed', 'heading_changed', 'tilt_changed'];

/** Under a smaller CSS scale, boxes on the screen are too small to measure from. */
const SMALLEST_MEASURABLE_SCALE = 0.05;

const contexts = new WeakMap<google.maps.Map, MapContext>();

export function requireMaps(): void {
  if (globalThis.google?.maps?.OverlayView) return;
  throw new Error("Google Maps is not loaded: await importLibrary('maps') first.");
}

export function checkMap(map: google.maps.Map): google.maps.Map {
  requireMaps();
  if (map instanceof google.maps.Map) return withoutProxy(map);
  throw new TypeError('map is not a google.maps.Map: pass the map itself, or the innerMap of a <gmp-map>.');
}

export const toLiteral = (latLng: google.maps.LatLng): Position => ({
  lat: latLng.lat(),
  lng: wrapDegrees(latLng.lng()),
});

/** Gives access to a map's projection, and to DOM layers in its panes. All editors on a map share one context. */
export class MapContext {
  readonly events = new Emitter<ContextEvents>();
  readonly map: google.maps.Map;
  readonly div: HTMLElement;
  /** Covers the visible map, above its markers. */
  readonly layer: HTMLElement;
  /** Resolves once the map has a projection. */
  readonly ready: Promise<void>;
  readonly #overlay = new google.maps.OverlayView();
  readonly #layers = new Map<Pane, HTMLElement>();
  readonly #services = new Map<unknown, unknown>();
  readonly #listeners: Listener[];
  readonly #changeTask = new FrameTask(() => this.#emitChange());
  #isDrawn = false;
  /** Whether a CSS transform scaled the map when it was last measured. */
  #wasScaled = false;
  #users = 0;
  #projection: ScreenProjection | undefined;
  #centerLongitude = 0;
  /** The view for which each event last fired. */
  readonly #lastViews = { draw: '', change: '' };

  /** Each call must be matched by one `release`. */
  static acquire(map: google.maps.Map): MapContext {
    const context = contexts.get(map) ?? new MapContext(map);
    contexts.set(map, context);
    context.#users++;
    return context;
  }

  private constructor(map: google.maps.Map) {
    this.map = map;
    this.div = map.getDiv();
    this.layer = this.layerIn('floatPane');
    this.#overlay.onAdd = () => this.#attachLayers();
    this.#overlay.onRemove = () => this.#detachLayers();
    this.ready = new Promise((resolve) => {
      this.#overlay.draw = () => {
        this.#draw();
        resolve();
      };
    });
    this.#overlay.setMap(map);
    const resizes = new ResizeObserver(() => {
      this.#forgetProjection();
      this.events.emit('reveal', undefined);
    });
    resizes.observe(this.div);
    this.#listeners = [
      this.#changeTask,
      { remove: () => resizes.disconnect() },
      listen(this.div, 'pointerenter', () => this.events.emit('reveal', undefined)),
      listen(this.div, 'pointerenter', this.#measureAgain),
      ...CAMERA_EVENTS.map((name) => map.addListener(name, () => this.#forgetProjection())),
    ];
  }

  release(): void {
    if (--this.#users) return;
    contexts.delete(this.map);
    this.events.emit('release', undefined);
    removeAll(this.#listeners);
    this.#detachLayers();
    this.#overlay.setMap(null);
  }

  /**
   * Returns this map's only instance of a class, and makes it on first use. The instance must clean up on `release`.
   */
  service<Service>(Class: new (context: MapContext) => Service): Service {
    if (!this.#services.has(Class)) this.#services.set(Class, new Class(this));
    return this.#services.get(Class) as Service;
  }

  /** The window that holds the map. It differs from the script's window when the map is in an iframe. */
  get window(): Window {
    return this.div.ownerDocument.defaultView ?? window;
  }

  /** The map's window and the script's window. Either can have the focus and receive keys. */
  get windows(): Window[] {
    return [...new Set([this.window, window])];
  }

  get panes(): google.maps.MapPanes | null | undefined {
    return this.#overlay.getPanes();
  }

  /** Pixels. */
  get size(): { width: number; height: number } {
    // Measuring forces a layout. A resize discards the projection, so the projection's size is still right.
    if (this.#projection) return { width: this.#projection.width, height: this.#projection.height };
    const { clientWidth, clientHeight } = this.#container();
    return { width: clientWidth, height: clientHeight };
  }

  /** Whether a CSS transform scales the map now. */
  get isScaled(): boolean {
    const { scale } = screenBoxOf(this.#container());
    return scale.x !== 1 || scale.y !== 1;
  }

  /** An element in a pane that covers the visible map, and takes no pointer events itself. */
  layerIn(pane: Pane): HTMLElement {
    if (!this.#layers.has(pane)) {
      const layer = createElement('div', { position: 'absolute', pointerEvents: 'none' });
      createElement('div', { position: 'absolute', left: '0', top: '0' }).append(layer);
      this.#layers.set(pane, layer);
      if (this.#isDrawn) {
        this.#attachLayers();
        this.#alignLayers();
      }
    }
    return this.#layers.get(pane)!;
  }

  /** Undefined until the map has drawn, and while it has no size. */
  projection(): ScreenProjection | undefined {
    return (this.#projection ??= this.#fitProjection());
  }

  /** Converts client pixels to pixels from the top left of the map. */
  toMapPixel({ x, y }: Point): Point {
    const container = this.#container();
    const { origin, scale } = screenBoxOf(container);
    return {
      x: (x - origin.x) / scale.x - container.clientLeft,
      y: (y - origin.y) / scale.y - container.clientTop,
    };
  }

  /** Pans the map by some pixels, without animation. */
  shiftBy({ x, y }: Point): void {
    const projection = this.projection();
    const center = this.map.getCenter();
    if (!projection || !center) return;
    const target = projection.toPosition({ x: projection.width / 2 + x, y: projection.height / 2 + y });
    this.map.setCenter(planeMove(toLiteral(center), planeOffset(projection.center, target)));
  }

  #fitProjection(): ScreenProjection | undefined {
    const mapProjection = this.#isDrawn && this.#overlay.getProjection();
    const { width, height } = this.size;
    if (!mapProjection || !width || !height) return undefined;
    // A CSS scale shifts the container pixels of a raster map, and leaves its div pixels alone.
    const paneOrigin = this.#checkScale() && this.#paneOriginOf(this.layer);
    const sample = ({ x, y }: Point): Position => {
      const latLng = paneOrigin
        ? mapProjection.fromDivPixelToLatLng(new google.maps.Point(x - paneOrigin.x, y - paneOrigin.y))
        : mapProjection.fromContainerPixelToLatLng(new google.maps.Point(x, y));
      return latLng ? toLiteral(latLng) : { lat: NaN, lng: NaN };
    };
    const projection = fitProjection(width, height, sample, this.#centerLongitude);
    if (!(projection.unit > 0)) return undefined;
    this.#centerLongitude = projection.longitudeAt({ x: width / 2, y: height / 2 });
    return projection;
  }

  /** Returns whether the map is scaled. If so, it is measured again when the animations of the page end. */
  #checkScale(): boolean {
    this.#wasScaled = this.isScaled;
    const animations = this.#wasScaled ? this.div.ownerDocument.getAnimations() : [];
    for (const animation of animations)
      animation.addEventListener('finish', this.#measureAgain, { once: true });
    return this.#wasScaled;
  }

  /** The map does not draw when a CSS animation ends, so the projection must be discarded here. */
  readonly #measureAgain = (): void => {
    if (this.#users && this.#wasScaled) this.#forgetProjection();
  };

  /** Where a layer's pane has its origin, in the map's pixels. */
  #paneOriginOf(layer: HTMLElement): Point {
    const { scale } = screenBoxOf(this.#container());
    const isMeasurable = Math.min(scale.x, scale.y) >= SMALLEST_MEASURABLE_SCALE;
    if (isMeasurable) return this.toMapPixel(layer.parentElement!.getBoundingClientRect());
    const { width, height } = this.size;
    const center = this.#overlay.getProjection().fromLatLngToDivPixel(this.map.getCenter()!);
    return { x: width / 2 - (center?.x ?? 0), y: height / 2 - (center?.y ?? 0) };
  }

  #forgetProjection(): void {
    this.#projection = undefined;
    this.#changeTask.schedule();
  }

  /** In fullscreen the map fills a child of its div, and the div itself stays as it was. */
  #container(): HTMLElement {
    const fullscreen = (this.div.getRootNode() as Document).fullscreenElement;
    return fullscreen && this.div.contains(fullscreen) ? (fullscreen as HTMLElement) : this.div;
  }

  #attachLayers(): void {
    const panes = this.#users ? this.panes : undefined;
    for (const [pane, { parentElement }] of this.#layers) {
      if (!parentElement!.parentNode) panes?.[pane].append(parentElement!);
    }
  }

  #detachLayers(): void {
    for (const layer of this.#layers.values()) layer.parentElement!.remove();
  }

  /** The panes slide as the map pans. This moves the layers back, so that they still cover the visible map. */
  #alignLayers(): void {
    const projection = this.projection();
    if (!projection) return;
    const layers = [...this.#layers.values()];
    const origins = layers.map((layer) => this.#paneOriginOf(layer));
    origins.forEach(({ x, y }, index) => {
      const [left, top, width, height] = [-x, -y, projection.width, projection.height].map(inPixels);
      setStyles(layers[index], { left, top, width, height });
    });
  }

  #draw(): void {
    if (!this.#users) return;
    this.#isDrawn = true;
    this.#forgetProjection();
    this.#alignLayers();
    this.#emitIfViewChanged('draw');
  }

  #emitChange(): void {
    this.#alignLayers();
    this.#emitIfViewChanged('draw');
    this.#emitIfViewChanged('change');
  }

  /** The map also draws when an overlay changes. Firing then would loop, because listeners change overlays. */
  #emitIfViewChanged(name: 'draw' | 'change'): void {
    const projection = this.projection();
    const view = projection ? JSON.stringify([projection, projection.toPosition({ x: 0, y: 0 })]) : '';
    if (view === this.#lastViews[name]) return;
    this.#lastViews[name] = view;
    if (projection) this.events.emit(name, undefined);
  }
}
