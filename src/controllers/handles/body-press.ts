import type { Position } from '../../geometry/position.js';
import type { MapAttachment } from '../../input/map-attachment.js';
import type { PressTarget } from '../../input/press-machine.js';
import { relayMouseEvent } from '../../maps/overlays/relay-event.js';
import type { Item } from '../../shapes/edits/edit.js';
import { hasSurface } from '../../shapes/kinds/kinds.js';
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

/**
 * Takes presses on the edited shapes themselves. Inside a shape the map still hears the press and its click, so that
 * Google decides which overlay gets them. An outline reaches further than Google's, so there the events are relayed.
 */
export class BodyPress {
  readonly #attachment: MapAttachment;
  readonly #host: Host;
  readonly #actions: BodyActions;
  #lastTapTime = -Infinity;

  constructor(attachment: MapAttachment, host: Host, actions: BodyActions) {
    this.#attachment = attachment;
    this.#host = host;
    this.#actions = actions;
  }

  cancel(): void {
    this.#attachment.input.machine.cancel(this);
  }

  claim(layout: HandleLayout): PressTarget | undefined {
    const { input, context, keyboard } = this.#attachment;
    const grab = layout.projection.toPosition(input.pressedPixel);
    const hit = findBodyHit(layout, grab, input.isTouch);
    if (!hit) return undefined;
    const { item, isOnOutline } = hit;
    const handle = isOnOutline ? layout.vertices?.at(grab, input.isTouch) : undefined;
    // A line has nothing but edge to be moved by.
    const insertion = handle?.place?.isOnEdge && hasSurface(item.shape) ? handle : undefined;
    const isDraggable = layout.canMove || !!insertion;
    const isRelayed = isOnOutline && (isDraggable || !!handle);
    const pointed = (): Position => (context.projection() ?? layout.projection).toPosition(input.pixel());
    const onTap = (): boolean => {
      const tapped = input.keys.shiftKey ? undefined : handle;
      this.#actions.tap(tapped);
      if (isRelayed) this.#relayTap(item, pointed(), !!tapped);
      return !!tapped;
    };
    if (!isDraggable && !isRelayed) return { kind: 'body', takes: 'nothing', owner: this, onTap };
    if (isRelayed) queueMicrotask(() => this.#relay(item, 'mousedown', grab));
    return {
      kind: 'body',
      takes: isRelayed ? 'everything' : 'moves',
      owner: this,
      onTap,
      onDragStart: () => {
        const gesture = insertion?.begin(layout.projection) ?? layout.moveFrom(grab);
        keyboard.focus();
        if (gesture) this.#actions.begin(gesture);
      },
      onDrag: () => this.#actions.move(pointed()),
      onDragEnd: () => {
        this.#actions.end(false);
        this.#relay(item, 'mouseup', pointed());
      },
      onCancel: () => this.#actions.end(true),
    };
  }

  #relay(item: Item, name: string, position: Position, isOwn = true): void {
    const { map, input } = this.#attachment;
    const overlay =
      isOwn || !this.#host.overlayAt ? this.#host.displayOf(item).overlay : this.#host.overlayAt(position);
    relayMouseEvent(map, overlay, name, position, input.lastEvent);
  }

  #relayTap(item: Item, position: Position, isOnHandle: boolean): void {
    const { machine } = this.#attachment.input;
    const isDouble = performance.now() - this.#lastTapTime < DOUBLE_TAP_MS;
    this.#lastTapTime = isDouble ? -Infinity : performance.now();
    // An editor that listens to its overlays must not take this for a click that selects.
    machine.wasTaken = isOnHandle;
    for (const name of isDouble ? ['mouseup', 'click', 'dblclick'] : ['mouseup', 'click']) {
      this.#relay(item, name, position, isOnHandle);
    }
  }
}
