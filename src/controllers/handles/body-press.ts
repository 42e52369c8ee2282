import { removeAll, type Listener } from '../../base/emitter.js';
import { extentOf } from '../../geometry/path-tree.js';
import type { Position } from '../../geometry/position.js';
import type { MapAttachment } from '../../input/map-attachment.js';
import type { PressTarget } from '../../input/press-machine.js';
import { listen } from '../../maps/dom.js';
import type { Overlay } from '../../maps/overlays/overlay.js';
import type { Item } from '../../shapes/edits/edit.js';
import { dimensionOf, hasSurface } from '../../shapes/kinds/kinds.js';
import { surfaceContains } from '../../shapes/measures.js';
import { pathsOf } from '../../shapes/paths.js';
import { distanceBetween, planeDistance } from '../../shapes/plane.js';
import type { Gesture, Handle } from '../gestures/gesture.js';
import type { Host } from '../host.js';
import { BodyEvents } from './body-events.js';
import { findBodyHit } from './body-hit.js';
import { BodyProxies } from './body-proxy.js';
import { isAdding } from './handle-controls.js';
import type { HandleLayout } from './handle-layout.js';

/** What `BodyPress` calls on its `Handles`. The body is the shape itself, as opposed to its handles. */
export interface BodyActions {
  begin(gesture: Gesture): void;
  followPointer(): void;
  end(wasCancelled: boolean): void;
  /** `handle` is the vertex or the point on an edge that was tapped, if any. */
  tap(handle: Handle | undefined): void;
}

const DOUBLE_TAP_MS = 400;
const DOUBLE_TAP_PIXELS = 50;
/** Pixels. A shape narrower than this has little body left between the handles for a finger. */
const SMALL_SHAPE = 88;
/** Pixels from a handle's centre. A press this close goes to the handle, however small the shape is. */
const HANDLE_CORE = 10;

/**
 * Takes presses on the edited shapes themselves. The map hears such a press too, and its `mousedown` tells whether
 * the press is on the shape or on an overlay of the application above it.
 */
export class BodyPress {
  readonly #attachment: MapAttachment;
  readonly #host: Host;
  readonly #actions: BodyActions;
  readonly #proxies: BodyProxies;
  readonly #events: BodyEvents;
  readonly #listeners: Listener[];
  #pressListeners: Listener[] = [];
  #layout: HandleLayout | undefined;
  #wasDoubleTap = false;
  /** The `timeStamp` at which the library's last drag ended. */
  #dragEndedAt = 0;

  constructor(attachment: MapAttachment, host: Host, actions: BodyActions) {
    this.#attachment = attachment;
    this.#host = host;
    this.#actions = actions;
    this.#events = new BodyEvents(attachment, host);
    this.#proxies = new BodyProxies(attachment.map, host, (...args) => this.#onProxyEvent(...args));
    const { input, context } = attachment;
    const onContextMenu = (): void => this.#letClickThrough(this.#events.isOnProxyAlone);
    this.#listeners = [
      input.events.add('hover', () => this.#onHover()),
      input.events.add('release', () => this.#onRelease()),
      listen(context.div, 'contextmenu', onContextMenu, { capture: true }),
    ];
  }

  show(layout: HandleLayout | undefined): void {
    this.#layout = layout;
    this.#proxies.show(layout, this.#attachment.input.isTouch);
  }

  remove(): void {
    removeAll([this.#proxies, ...this.#listeners, ...this.#pressListeners]);
  }

  cancel(): void {
    this.#attachment.input.machine.cancel(this);
  }

  /**
   * On a touch screen, the handles of a small shape cover the whole shape. So a drag that starts on the shape, and
   * not close to a handle's centre, moves the shape. A tap still goes to the nearest handle.
   */
  claimUnderHandle(layout: HandleLayout, activeName: string): PressTarget | undefined {
    const { input } = this.#attachment;
    const { projection, center, items } = layout;
    if (!input.isTouch || !layout.canMove || !center || layout.largeGroupOutline) return undefined;
    const extent = extentOf(items.flatMap(({ shape }) => pathsOf(shape)))!;
    const narrowest = Math.min(
      extent.east - extent.west,
      planeDistance({ lat: extent.south, lng: 0 }, { lat: extent.north, lng: 0 }),
    );
    const pixelsTo = (position: Position): number =>
      distanceBetween(projection.toPixel(position), input.pressedPixel);
    const [nearest] = layout
      .layout(activeName)
      .handles.sort((a, b) => pixelsTo(a.position) - pixelsTo(b.position));
    const isOnHandle = !nearest || pixelsTo(nearest.position) <= Math.min(HANDLE_CORE, pixelsTo(center));
    const grab = projection.toPosition(input.pressedPixel);
    const isInside = items.some(({ shape }) => surfaceContains(shape, grab));
    const isOnLine =
      items.every(({ shape }) => dimensionOf(shape) === 1) && !!findBodyHit(layout, grab, true);
    if (narrowest > SMALL_SHAPE * projection.unit || isOnHandle || !(isInside || isOnLine)) return undefined;
    return {
      ...this.#dragOf(() => layout.moveFrom(grab)),
      takes: 'everything',
      onTap: () => {
        this.#actions.tap(nearest.location?.isOnEdge ? undefined : nearest);
        return true;
      },
    };
  }

  #onHover(): void {
    const { input } = this.#attachment;
    const layout = this.#layout;
    if (!layout || !this.#proxies.isDeferred || input.ground !== 'map') return;
    const position = input.position();
    if (position && findBodyHit(layout, position, input.isTouch)) this.#proxies.update();
  }

  #onRelease(): void {
    const { machine, shield, lastEvent } = this.#attachment.input;
    const { wasTaken, followsDrag } = machine;
    if (shield.hidesRelease) this.#dragEndedAt = lastEvent!.timeStamp;
    removeAll(this.#pressListeners);
    this.#letClickThrough(this.#events.endPress() && !wasTaken && !followsDrag);
  }

  /** The proxies are clickable again once the map has made a click of the current event. */
  #letClickThrough(isForOverlayBelow: boolean): void {
    if (isForOverlayBelow) this.#proxies.setClickable(false);
    setTimeout(() => this.#proxies.setClickable(true));
  }

  /**
   * The press is also ours if the map gives it to something other than a proxy: the map may not know a new proxy yet,
   * the proxy of a large shape is not exact, and another shape of an editor may lie above the selected one.
   */
  #confirmOnMouseDown(overlay: Overlay | undefined): void {
    const { map, input } = this.#attachment;
    const confirmFor = (pressed: Overlay | undefined): void => {
      this.#events.pressedOverlay = pressed;
      this.#confirm();
    };
    removeAll(this.#pressListeners);
    this.#pressListeners = [
      map.addListener('mousedown', () => confirmFor(undefined)),
      input.events.add('shapePress', confirmFor),
      ...(overlay ? [overlay.addListener('mousedown', () => confirmFor(overlay))] : []),
    ];
  }

  #confirm(): void {
    delete this.#attachment.input.machine.target?.unconfirmedAt;
  }

  #onProxyEvent(item: Item | undefined, name: string, event: google.maps.MapMouseEvent): void {
    const layout = this.#layout!;
    const { machine } = this.#attachment.input;
    if (name === 'mousedown') {
      // Another controller may have claimed the press for a shape that lies lower.
      const { owner, unconfirmedAt = Infinity } = machine.target ?? {};
      const isAbove = owner !== this && this.#proxies.zIndexOf(item ? [item] : layout.items) > unconfirmedAt;
      if (isAbove) machine.target = this.claim(layout) ?? machine.target;
      this.#confirm();
    }
    this.#events.relayFromProxy(layout, item, name, event);
  }

  #dragOf(begin: () => Gesture | undefined): Omit<PressTarget, 'takes'> {
    return {
      kind: 'body',
      owner: this,
      onDragStart: () => {
        const gesture = begin();
        this.#attachment.keyboard.focus();
        if (gesture) this.#actions.begin(gesture);
      },
      onDrag: () => this.#actions.followPointer(),
      onDragEnd: () => this.#actions.end(false),
      onCancel: () => this.#actions.end(true),
    };
  }

  claim(layout: HandleLayout): PressTarget | undefined {
    const { input } = this.#attachment;
    const grab = layout.projection.toPosition(input.pressedPixel);
    const hit = findBodyHit(layout, grab, input.isTouch);
    if (!hit || this.#host.yieldsPressAt?.(grab)) return undefined;
    const { item, isOnOutline } = hit;
    const handle = isOnOutline ? layout.vertices?.at(grab, input.isTouch) : undefined;
    // Dragging the edge of a line moves the line and inserts no vertex, because a line has no inside to drag.
    const insertion = handle?.location?.isOnEdge && hasSurface(item.shape) ? handle : undefined;
    const tap = (): boolean => {
      const tapped = isAdding(input, this.#host) && handle?.location?.isOnEdge ? undefined : handle;
      this.#actions.tap(tapped);
      return !!tapped;
    };
    if (!layout.canMove && !handle) return { kind: 'body', takes: 'nothing', owner: this, onTap: tap };

    const drag = this.#dragOf(() => insertion?.begin(layout.projection) ?? layout.moveFrom(grab));
    const isOnPoint = isOnOutline && !dimensionOf(item.shape);
    const isDoubleTap = !this.#wasDoubleTap && input.followsTap(DOUBLE_TAP_MS, DOUBLE_TAP_PIXELS);
    const { overlay } = this.#host.displayOf(item);
    // The map takes a drag and a quick click for a double click, which only a proxy can correct.
    const isSoonAfterDrag = input.lastEvent!.timeStamp - this.#dragEndedAt < DOUBLE_TAP_MS;
    // In an overlay that is not clickable, or between the shapes of a large group, the overlays below get the press.
    const passesThrough = !isOnOutline && !isSoonAfterDrag && this.#events.isOnProxyAlone;
    // The map need not confirm these presses: nothing lies above a point, or above a proxy that has the mouse.
    const isOnTop = isOnPoint || passesThrough;
    this.#wasDoubleTap = isDoubleTap;
    this.#proxies.setClickable(!passesThrough);
    this.#events.pressedOverlay = overlay;
    if (isOnPoint) queueMicrotask(() => this.#events.relayHidden('mousedown'));
    if (this.#proxies.isDeferred) this.#proxies.update();
    this.#confirmOnMouseDown(overlay);
    return {
      ...drag,
      takes: isOnPoint ? 'everything' : 'moves',
      unconfirmedAt: isOnTop
        ? undefined
        : this.#proxies.zIndexOf(layout.largeGroupOutline ? layout.items : [item]),
      onTap: () => {
        const isTaken = tap();
        const hidden = isOnPoint ? ['mouseup', 'click', ...(isDoubleTap ? ['dblclick'] : [])] : [];
        for (const name of hidden) this.#events.relayHidden(name);
        return isTaken;
      },
      onDragEnd: () => {
        this.#actions.end(false);
        this.#events.relayHidden('mouseup');
      },
      onCancel: () => {
        this.#actions.end(true);
        // Listeners that got `mousedown` must still get `mouseup`.
        const waiting = input.events.add('release', () => {
          waiting.remove();
          if (isOnPoint || input.shield.hidesRelease) this.#events.relayHidden('mouseup');
        });
      },
    };
  }
}
