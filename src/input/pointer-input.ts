import { Emitter, removeAll, type Listener } from '../base/emitter.js';
import type { Position } from '../geometry/position.js';
import { consume, FrameTask, listen, originOf } from '../maps/dom.js';
import type { MapContext } from '../maps/map-context.js';
import type { Overlay } from '../maps/overlays/overlay.js';
import { distanceBetween, type Point } from '../shapes/plane.js';
import { edgePanStep } from './edge-pan.js';
import { isCoveredAt, isMapWidget } from './map-cover.js';
import { MapShield } from './map-shield.js';
import { PressMachine, type PressTarget } from './press-machine.js';

export interface ModifierKeys {
  shiftKey: boolean;
  altKey: boolean;
}

/**
 * What lies under the pointer: the map or a shape on it, a handle, the drawing sheet, or a widget such as a control.
 */
export type Ground = 'map' | 'handle' | 'sheet' | 'widget';

/** Returns the target for a press at the pointer, or nothing to leave it to the next claimer. */
export type Claimer = (ground: Ground) => PressTarget | undefined;

/** Claimers are asked in this order. A handle gets a press on it only if no claimer takes the press. */
const CLAIM_ORDER = ['menu', 'drawing', 'selectionBox', 'body'] as const;

type ClaimRank = (typeof CLAIM_ORDER)[number];

interface InputEvents {
  /** The pointer has moved or left, or a modifier key has changed, outside a drag. At most once a frame. */
  hover: void;
  /** A press has ended, as a tap, a drag or a cancellation. */
  release: void;
  /** The map has given `mousedown` to the overlay of one of an editor's shapes. */
  shapePress: Overlay;
}

const CAPTURING = { capture: true };
const INTERACTIVE = 'button, a, input, select, textarea, [role=button], [role=dialog], [role=menu]';

/** The only owner of a map's pointer input. It turns DOM events into calls of a `PressMachine`. */
export class PointerInput {
  readonly events = new Emitter<InputEvents>();
  readonly machine = new PressMachine();
  readonly shield: MapShield;
  /** Client pixels. */
  at: Point | undefined;
  lastEvent: PointerEvent | undefined;
  isTouch = matchMedia('(pointer: coarse)').matches;
  keys: ModifierKeys = { shiftKey: false, altKey: false };
  readonly #context: MapContext;
  readonly #handles = new WeakMap<EventTarget, () => PressTarget>();
  readonly #listeners: Listener[];
  readonly #dragTask = new FrameTask(() => this.#onDragFrame());
  readonly #hoverTask = new FrameTask(() => this.events.emit('hover', undefined));
  #claimers: { rank: ClaimRank; claim: Claimer }[] = [];
  /** Listeners on the window, which exist only during a press. */
  #pressListeners: Listener[][] = [];
  #hovered: Element | undefined;
  #lastTap: { at: Point; time: number } | undefined;
  /** The pointer in the map's pixels. It is measured when the event arrives, because that forces no layout. */
  #pixel: Point | undefined;
  #pressedPixel: Point = { x: 0, y: 0 };

  constructor(context: MapContext) {
    const { div, windows } = context;
    this.#context = context;
    // These listen on the div, because a listener on the window cannot see into the shadow root of a <gmp-map>.
    this.#listeners = [
      listen(div, 'pointerdown', (event) => this.#onPress(event), CAPTURING),
      listen(div, 'pointermove', (event) => this.#onHover(event), CAPTURING),
      listen(div, 'pointerleave', () => this.#onLeave()),
      listen(div, 'contextmenu', () => this.isTouch || this.machine.cancel(), CAPTURING),
      ...windows.map((owner) => listen(owner, 'keydown', (event) => this.#onKey(event), CAPTURING)),
      ...windows.map((owner) => listen(owner, 'keyup', (event) => this.#onKey(event), CAPTURING)),
      context.events.add('change', () => this.#invalidate()),
      this.#dragTask,
      this.#hoverTask,
    ];
    this.shield = new MapShield(context, this.machine, (event) => !!this.#handleUnder(event));
    context.events.add('release', () => this.#remove());
  }

  /** Presses on the element go to the target that `claim` returns, and never reach the map. */
  addHandle(element: Element, claim: () => PressTarget): void {
    this.#handles.set(element, claim);
  }

  /** Within a rank, the latest to be added is asked first. */
  addClaimer(rank: ClaimRank, claim: Claimer): Listener {
    const claimer = { rank, claim };
    const order = ({ rank }: { rank: ClaimRank }): number => CLAIM_ORDER.indexOf(rank);
    this.#claimers = [claimer, ...this.#claimers].sort((a, b) => order(a) - order(b));
    return { remove: () => void (this.#claimers = this.#claimers.filter((other) => other !== claimer)) };
  }

  /** What the pointer is over, or undefined when it is outside the map or is a finger that has lifted. */
  get ground(): Ground | undefined {
    const element = this.#hovered;
    if (!element) return undefined;
    return this.#handles.has(element) ? 'handle' : this.#groundOf(element);
  }

  /** The pointer in the map's pixels. */
  pixel(): Point {
    return (this.#pixel ??= this.#context.toMapPixel(this.at ?? this.machine.pressedAt));
  }

  /** The pointer on the ground. Undefined while the map has no projection. */
  position(): Position | undefined {
    return this.#context.projection()?.toPosition(this.pixel());
  }

  /** Whether the press that is beginning comes soon after a tap, and near it. */
  followsTap(milliseconds: number, pixels: number): boolean {
    const tap = this.#lastTap;
    return !!tap && performance.now() - tap.time < milliseconds && distanceBetween(tap.at, this.at!) < pixels;
  }

  /** Where the current or latest press began, in the map's pixels. */
  get pressedPixel(): Point {
    return this.#pressedPixel;
  }

  #handleUnder(event: Event): (() => PressTarget) | undefined {
    return this.#handles.get(originOf(event));
  }

  #groundOf(element: Element): Ground {
    if (element === this.shield.sheet) return 'sheet';
    // Google may give pointer events to one of our markers, even if that marker is only for display.
    if (element.closest('[data-passive-mark]')) return 'map';
    // The page may have put the whole map inside a dialog or a link.
    const widget = element.closest(INTERACTIVE);
    const isInWidget = !!widget && !widget.contains(this.#context.layer);
    return isInWidget || isMapWidget(this.#context, element) ? 'widget' : 'map';
  }

  #chooseTarget(event: PointerEvent): PressTarget {
    const handle = this.#handleUnder(event);
    const under = handle ? 'handle' : this.#groundOf(originOf(event));
    const ground = under === 'map' && isCoveredAt(this.#context, this.at!) ? 'widget' : under;
    for (const { claim } of this.#claimers) {
      const target = claim(ground);
      if (target) return target;
    }
    return handle?.() ?? { kind: ground === 'map' ? 'map' : 'ui', takes: 'nothing' };
  }

  #read(event: PointerEvent): void {
    const { clientX, clientY, pointerType, shiftKey, altKey } = event;
    this.lastEvent = event;
    this.at = { x: clientX, y: clientY };
    this.#pixel = this.#context.toMapPixel(this.at);
    this.isTouch = pointerType === 'touch';
    this.keys = { shiftKey, altKey };
  }

  #onPress(event: PointerEvent): void {
    if (!event.isPrimary) return;
    this.#stopFollowing();
    this.#read(event);
    this.#hovered = originOf(event);
    if (event.button) return this.machine.cancel();
    this.#pressedPixel = this.pixel();
    const contact = { id: event.pointerId, at: this.at!, isTouch: this.isTouch };
    this.machine.press(contact, () => this.#chooseTarget(event));
    const { window } = this.#context;
    const following = [
      listen(
        window,
        'pointerdown',
        (next) => next.isPrimary || this.machine.addFinger(next.pointerId),
        CAPTURING,
      ),
      listen(window, 'pointermove', (move) => this.#onMove(move), CAPTURING),
      listen(window, 'pointerup', (up) => this.#onRelease(up), CAPTURING),
      listen(window, 'pointercancel', (cancel) => this.#onRelease(cancel), CAPTURING),
    ];
    // The shield's listeners are added last, because they stop the events that they receive.
    this.#pressListeners = [following, this.shield.guard(event)];
  }

  #onMove(event: PointerEvent): void {
    if (!this.machine.follows(event.pointerId)) return;
    // A move with no button held means that the page missed the release.
    if (!event.buttons) return this.#onRelease(event);
    this.#read(event);
    this.machine.move(event.pointerId, this.at!);
    this.#dragTask.schedule();
  }

  #onRelease(event: PointerEvent): void {
    const { machine } = this;
    if (machine.isIdle) return;
    if (event.type === 'pointerup' && machine.follows(event.pointerId)) {
      const before = this.at!;
      this.#read(event);
      if (distanceBetween(before, this.at!)) machine.invalidate();
    }
    if (this.isTouch) this.#hovered = undefined;
    const isLost =
      event.type === 'pointercancel' || (event.type === 'pointermove' && machine.state === 'pressing');
    const isTap = machine.state === 'pressing' && !isLost;
    this.#lastTap = isTap ? { at: this.at!, time: performance.now() } : undefined;
    if (isLost) machine.lose(event.pointerId);
    else machine.release(event.pointerId);
    if (machine.state === 'idle') this.#afterPress();
  }

  #afterPress(): void {
    const listeners = this.#pressListeners;
    // Remove the listeners later, because the mouse or touch event of the same release is still to come.
    setTimeout(() => listeners.forEach(removeAll));
    this.#dragTask.remove();
    this.events.emit('release', undefined);
  }

  #stopFollowing(): void {
    this.#pressListeners.forEach(removeAll);
  }

  #onHover(event: PointerEvent): void {
    if (!event.isPrimary || this.machine.state !== 'idle') return;
    this.#read(event);
    this.#hovered = originOf(event);
    this.#hoverTask.schedule();
  }

  #onLeave(): void {
    this.#hovered = undefined;
    this.#hoverTask.schedule();
  }

  #onKey(event: KeyboardEvent): void {
    const { machine } = this;
    const { shiftKey, altKey, key, type } = event;
    const isHeld = machine.isActive && machine.target!.takes !== 'nothing';
    this.keys = { shiftKey, altKey };
    if (key === 'Escape' && type === 'keydown' && isHeld) {
      // While drawing, Escape is not consumed here, so that it can also leave the drawing mode.
      if (machine.target!.kind !== 'sheet') consume(event);
      machine.cancel();
    } else if (key === 'Shift' || key === 'Alt') {
      // Alt alone would move the focus to the browser's menu.
      if (isHeld) event.preventDefault();
      this.#invalidate();
    }
  }

  #invalidate(): void {
    this.#pixel = undefined;
    this.machine.invalidate();
    if (this.machine.state === 'dragging') this.#dragTask.schedule();
    else if (this.machine.state === 'idle' && this.#hovered) this.#hoverTask.schedule();
  }

  #onDragFrame(): void {
    const { machine } = this;
    const projection = this.#context.projection();
    const mayPan = projection && machine.state === 'dragging' && machine.target!.onDrag;
    const step = mayPan && edgePanStep(this.pixel(), this.#pressedPixel, projection);
    if (step) {
      this.#context.shiftBy(step);
      this.#invalidate();
    }
    machine.frame();
  }

  /** A press in progress stays hidden from the map until it ends, or the map would jump. */
  #remove(): void {
    this.machine.cancel();
    removeAll(this.#listeners);
    if (this.machine.state === 'idle') this.shield.remove();
    else this.events.add('release', () => setTimeout(() => this.shield.remove()));
  }
}
