import type { Position } from '../../geometry/position.js';
import type { MapAttachment } from '../../input/map-attachment.js';
import type { Overlay } from '../../maps/overlays/overlay.js';
import { isClickable, relayMouseEvent, type Relay } from '../../maps/overlays/relay-event.js';
import { isNear } from '../../maps/overlays/rings.js';
import type { Item } from '../../shapes/edits/edit.js';
import { surfaceContains } from '../../shapes/measures.js';
import type { Host } from '../host.js';
import { findBodyHit } from './body-hit.js';
import { HOVER_EVENTS } from './body-proxy.js';
import type { HandleLayout } from './handle-layout.js';

/** Gives the application the mouse events that a proxy took, or that were kept from the map. */
export class BodyEvents {
  /** The overlay that must get the `mouseup` of the current press. If there is none, the map gets it. */
  pressedOverlay: Overlay | undefined;
  readonly #attachment: MapAttachment;
  readonly #host: Host;
  #hasClicked = false;
  #isPressOnProxyAlone = false;
  #hoveredAloneAt: Position | undefined;

  constructor(attachment: MapAttachment, host: Host) {
    this.#attachment = attachment;
    this.#host = host;
  }

  /**
   * Whether the pointer is still where it moved over a proxy, and none of our overlays would have got it there. No
   * overlay of the application lay above the proxy at that time.
   */
  get isOnProxyAlone(): boolean {
    const position = this.#attachment.input.position();
    return !!position && isNear(this.#hoveredAloneAt, position);
  }

  /** Fires an event of the current press that the map does not fire. */
  relayHidden(name: string): void {
    const { map, input } = this.#attachment;
    const position = input.position();
    if (position) relayMouseEvent(map, this.pressedOverlay, name, position, input.lastEvent);
  }

  /** Returns whether a proxy took the press in a place where none of our overlays would have. */
  endPress(): boolean {
    const wasOnProxyAlone = this.#isPressOnProxyAlone;
    this.#isPressOnProxyAlone = false;
    return wasOnProxyAlone;
  }

  relayFromProxy(
    layout: HandleLayout,
    item: Item | undefined,
    name: string,
    event: google.maps.MapMouseEvent,
  ): void {
    const { map, input } = this.#attachment;
    // Google moves the position of a hit onto the proxy's outline, so the pointer's own is used.
    const position = input.position();
    if (!position) return;
    const own = item && this.#host.displayOf(item).overlay;
    const relay: Relay = (as, target) =>
      relayMouseEvent(map, target, as, position, event.domEvent, () => event.stop());
    if (HOVER_EVENTS.includes(name)) {
      const hovered = own ?? (name === 'mouseout' ? undefined : this.#host.overlayAt?.(position));
      if (name === 'mousemove') this.#hoveredAloneAt = isClickable(hovered) ? undefined : position;
      if (!item) this.#host.onGroupHover?.(hovered, name === 'mouseover', relay);
      // On the map, `mouseover` and `mouseout` mean that the pointer has come onto the map or left it.
      if (name === 'mousemove' || isClickable(own)) relay(name, hovered);
      return;
    }
    const hit = findBodyHit(layout, position, input.isTouch);
    const isOnItem = hit || (item && surfaceContains(item.shape, position));
    const picked = input.machine.wasTaken ? undefined : this.#host.overlayAt?.(position);
    const target = picked ?? (isOnItem ? own : undefined);
    if (name === 'mousedown') {
      this.pressedOverlay = target;
      this.#isPressOnProxyAlone = !isClickable(target);
      this.#hasClicked = false;
    }
    // The map sees no moves of our drags, so it takes a drag and a quick tap for a double click.
    const { followsDrag } = input.machine;
    const isHidden = input.shield.hidesRelease && ['mouseup', 'click', 'dblclick'].includes(name);
    // Stopping a double click keeps the map from zooming.
    if (name === 'dblclick' && (isHidden || followsDrag || hit?.isOnOutline)) event.stop();
    if (isHidden) return;
    if (name !== 'dblclick' || !followsDrag) relay(name, target);
    else if (!this.#hasClicked) relay('click', target);
    this.#hasClicked ||= name === 'click';
  }
}
