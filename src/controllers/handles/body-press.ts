import { extentOf } from '../../geometry/path-tree.js';
import type { Position } from '../../geometry/position.js';
import type { MapAttachment } from '../../input/map-attachment.js';
import type { PressTarget } from '../../input/press-machine.js';
import type { Overlay } from '../../maps/overlays/overlay.js';
import { relayMouseEvent } from '../../maps/overlays/relay-event.js';
import { dimensionOf, hasSurface } from '../../shapes/kinds/kinds.js';
import { surfaceContains } from '../../shapes/measures.js';
import { pathsOf } from '../../shapes/paths.js';
import { distanceBetween, planeDistance } from '../../shapes/plane.js';
import { isCrowd } from '../gestures/coarse-outlines.js';
import type { Gesture, Handle } from '../gestures/gesture.js';
import type { Host } from '../host.js';
import { findBodyHit } from './body-hit.js';
import type { HandleLayout } from './handle-layout.js';

/** What a press on a body asks of the handles. */
export interface BodyActions {
  begin(gesture: Gesture): void;
  move(position: Position): void;
  end(wasCancelled: boolean): void;
  /** With the vertex or the place on an edge that was tapped, if any. */
  tap(handle: Handle | undefined): void;
}

const DOUBLE_TAP_MS = 400;
const DOUBLE_TAP_PIXELS = 50;
/** Pixels. A shape narrower than this has little body left between the handles for a finger. */
const SMALL_SHAPE = 88;
/** Pixels from a handle's centre within which a press is the handle's, whatever the shape's size. */
const HANDLE_CORE = 10;

/**
 * Takes presses on the edited shapes themselves. Inside a shape the map still hears the press and its click, so that
 * Google decides which overlay gets them. An outline reaches further than Google's, so there the events are relayed.
 */
export class BodyPress {
  readonly #attachment: MapAttachment;
  readonly #host: Host;
  readonly #actions: BodyActions;
  #wasDoubleTap = false;

  constructor(attachment: MapAttachment, host: Host, actions: BodyActions) {
    this.#attachment = attachment;
    this.#host = host;
    this.#actions = actions;
  }

  cancel(): void {
    this.#attachment.input.machine.cancel(this);
  }

  /**
   * For a finger, the handles of a small shape cover all of it. A press that is on the shape, and not close to any of
   * them, drags the shape. As a tap it still goes to the nearest.
   */
  claimUnderHandle(layout: HandleLayout, activeName: string): PressTarget | undefined {
    const { input } = this.#attachment;
    const { projection, center, items } = layout;
    if (!input.isTouch || !layout.canMove || !center || isCrowd(items)) return undefined;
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
      ...this.#dragOf(layout, () => layout.moveFrom(grab)),
      takes: 'everything',
      onTap: () => {
        this.#actions.tap(nearest.place?.isOnEdge ? undefined : nearest);
        return true;
      },
    };
  }

  #pointed(layout: HandleLayout): Position {
    const { context, input } = this.#attachment;
    return (context.projection() ?? layout.projection).toPosition(input.pixel());
  }

  #dragOf(layout: HandleLayout, begin: () => Gesture | undefined): Omit<PressTarget, 'takes'> {
    return {
      kind: 'body',
      owner: this,
      onDragStart: () => {
        const gesture = begin();
        this.#attachment.keyboard.focus();
        if (gesture) this.#actions.begin(gesture);
      },
      onDrag: () => this.#actions.move(this.#pointed(layout)),
      onDragEnd: () => this.#actions.end(false),
      onCancel: () => this.#actions.end(true),
    };
  }

  claim(layout: HandleLayout): PressTarget | undefined {
    const { map, input } = this.#attachment;
    const grab = layout.projection.toPosition(input.pressedPixel);
    const hit = findBodyHit(layout, grab, input.isTouch);
    if (!hit) return undefined;
    const { item, isOnOutline } = hit;
    const handle = isOnOutline ? layout.vertices?.at(grab, input.isTouch) : undefined;
    // A line has nothing but edge to be moved by.
    const insertion = handle?.place?.isOnEdge && hasSurface(item.shape) ? handle : undefined;
    const isDraggable = layout.canMove || !!insertion;
    const isRelayed = isOnOutline && (isDraggable || !!handle);
    const pointed = (): Position => this.#pointed(layout);
    const isDoubleTap = !this.#wasDoubleTap && input.followsTap(DOUBLE_TAP_MS, DOUBLE_TAP_PIXELS);
    const { overlay } = this.#host.displayOf(item);
    const relay = (name: string, target: Overlay | undefined): void =>
      relayMouseEvent(map, target, name, pointed(), input.lastEvent);
    this.#wasDoubleTap = isDoubleTap;
    const onTap = (): boolean => {
      const isAdding = input.keys.shiftKey || this.#host.isSelectingMore?.();
      const tapped = isAdding && handle?.place?.isOnEdge ? undefined : handle;
      this.#actions.tap(tapped);
      if (!isRelayed) return !!tapped;
      const target = tapped || !this.#host.overlayAt ? overlay : this.#host.overlayAt(pointed());
      // An editor that listens to its overlays must not take this for a click that selects.
      input.machine.wasTaken = !!tapped;
      for (const name of ['mouseup', 'click']) relay(name, target);
      if (isDoubleTap) relay('dblclick', target);
      return !!tapped;
    };
    if (!isDraggable && !isRelayed) return { kind: 'body', takes: 'nothing', owner: this, onTap };
    if (isRelayed) queueMicrotask(() => relay('mousedown', overlay));
    return {
      ...this.#dragOf(layout, () => insertion?.begin(layout.projection) ?? layout.moveFrom(grab)),
      takes: isRelayed ? 'everything' : 'moves',
      onTap,
      onDragEnd: () => {
        this.#actions.end(false);
        relay('mouseup', overlay);
      },
      onCancel: () => {
        this.#actions.end(true);
        // Whoever heard `mousedown` still waits for its end.
        const waiting = input.events.add('release', () => {
          waiting.remove();
          if (isRelayed || input.shield.hidesRelease) relay('mouseup', overlay);
        });
      },
    };
  }
}
