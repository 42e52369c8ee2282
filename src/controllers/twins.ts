import { Drag, type DragHandlers } from '../maps/drag.js';
import { Figure, type FigureOverlay } from '../maps/figure.js';
import { isInView, type View } from '../maps/view.js';
import type { Viewport } from '../maps/viewport.js';
import { surfaceContains } from '../shapes/measures.js';
import { pathsOf } from '../shapes/paths.js';
import { planeDistance } from '../shapes/plane.js';
import { nearestEdge } from '../shapes/search/nearest.js';
import type { Shape } from '../shapes/types.js';
import type { Arrangement } from './arrangement.js';
import type { Item } from './gesture.js';
import { isCrowd, sketchItems } from './sketches.js';
import { EDGE_REACH } from './vertex-handles.js';

export interface TwinHandlers extends Omit<DragHandlers, 'start'> {
  start(item: Item): void;
  mouse(item: Item, name: string, event: google.maps.MapMouseEvent): void;
}

const MOUSE_EVENTS = 'click dblclick contextmenu rightclick mousedown mouseup mousemove mouseover mouseout';
/** Not quite nothing, in case a map skips what it need not draw when it looks for what was hit. */
const UNSEEN = 0.001;
/** A twin is never seen, so it can be rougher than the outline that shows a transform. */
const TWIN_VERTICES = 400;

/** Whether the shape lies under the whole view, so that there would be no other place to drag the map by. */
function coversView(shape: Shape, view: View): boolean {
  if (!surfaceContains(shape, view.center)) return false;
  const corners = [0, view.width].flatMap((x) => [0, view.height].map((y) => view.toPosition({ x, y })));
  const edge = nearestEdge(pathsOf(shape), view.center, planeDistance(view.center, corners[0]));
  const isEdgeInView = edge && isInView(view, view.toPixel(edge.position));
  return !isEdgeInView && corners.every((corner) => surfaceContains(shape, corner));
}

/**
 * A transparent, natively draggable copy of each item's outline. Google drags the twin, and so deals with touch
 * and with keeping the map still; the real shape is placed by code.
 */
export class Twins {
  readonly drag: Drag;
  readonly #viewport: Viewport;
  readonly #handlers: TwinHandlers;
  readonly #figures = new Map<Item, Figure>();
  #dragged: Item | undefined;

  constructor(viewport: Viewport, handlers: TwinHandlers) {
    this.#viewport = viewport;
    this.#handlers = handlers;
    this.drag = new Drag(viewport.pointer, {
      ...handlers,
      start: () => handlers.start(this.#dragged!),
      release: () => {
        // Google has moved it, so it must be drawn afresh.
        this.#figures.get(this.#dragged!)?.show();
        handlers.release();
      },
    });
  }

  /** A crowd has one twin for all, in the shape of its box. */
  show(all: Item[], { view, outline }: Arrangement, draggable: boolean): void {
    if (this.drag.isHeld) return;
    const items = isCrowd(all) ? all.filter((item) => item.overlay).slice(0, 1) : all;
    const wanted = new Set(items);
    for (const [item, figure] of this.#figures) {
      if (wanted.has(item)) continue;
      figure.remove();
      this.#figures.delete(item);
    }
    const sketches = isCrowd(all) && outline ? [outline] : sketchItems(items, view, TWIN_VERTICES);
    const strokeWeight = 2 * EDGE_REACH * (this.#viewport.pointer.isTouch ? 2 : 1);
    items.forEach((item, index) => {
      const { overlay } = item;
      const shape = sketches?.[index] ?? item.shape;
      if (!overlay) return;
      if (!this.#figures.has(item)) {
        this.#figures.set(item, new Figure(this.#viewport.map, (twin) => this.#listenTo(twin, item)));
      }
      this.#figures.get(item)!.show(coversView(shape, view) ? undefined : shape, {
        clickable: true,
        draggable,
        strokeWeight,
        strokeOpacity: UNSEEN,
        ...(shape.kind !== 'polyline' && { fillOpacity: UNSEEN }),
        zIndex: (overlay.get('zIndex') ?? 0) + 1,
      });
    });
  }

  remove(): void {
    this.drag.remove();
    for (const figure of this.#figures.values()) figure.remove();
    this.#figures.clear();
  }

  #listenTo(twin: FigureOverlay, item: Item): void {
    const { pointer } = this.#viewport;
    twin.addListener('dragstart', () => (this.#dragged = item));
    for (const [name, handler] of Object.entries(this.drag.events)) twin.addListener(name, handler);
    for (const name of MOUSE_EVENTS.split(' ')) {
      twin.addListener(name, (event: google.maps.MapMouseEvent) => {
        const isAfterDrag = /^(dbl)?click/.test(name) && (pointer.hasTravelled || pointer.isTaken);
        if (!isAfterDrag) this.#handlers.mouse(item, name, event);
      });
    }
  }
}

/** Gives an event that a twin took to the overlay that would have had it, or else to the map. */
export function passOn(
  map: google.maps.Map,
  item: Item | undefined,
  name: string,
  event: google.maps.MapMouseEvent,
): void {
  const overlay = item?.overlay?.get('clickable') === false ? undefined : item?.overlay;
  // The map has its own meaning for the pointer coming and going.
  if (overlay || !/over|out/.test(name)) google.maps.event.trigger(overlay ?? map, name, event);
}
