import type { AnchorEvent, AnchorPairEvents } from '../anchors/anchor-pair.js';
import { DEFAULT_COLOR, handleSpacing } from '../anchors/look.js';
import type { Position } from '../geometry/position.js';
import { FrameTask } from '../maps/dom.js';
import { removeAll, type Listener } from '../maps/emitter.js';
import { Figure } from '../maps/figure.js';
import type { FocusPlace } from '../maps/keyboard.js';
import type { Stage } from '../maps/stage.js';
import { isInView, type View } from '../maps/view.js';
import type { Viewport } from '../maps/viewport.js';
import { Arrangement } from './arrangement.js';
import type { Gesture, Handle, Host, Item, Layout } from './gesture.js';
import { pressOnHandles } from './handle-keys.js';
import { Pool } from './pool.js';
import { Session } from './session.js';
import { passOn, Twins } from './twins.js';

/** Everything the user can take hold of on some items: it turns presses into gestures, and keeps the handles placed. */
export class Handles {
  readonly viewport: Viewport;
  readonly stage: Stage;
  /** The handle that keys act on, or '' for the items as a whole. */
  activeName = '';
  arrangement: Arrangement | undefined;
  readonly #host: Host;
  readonly #pool: Pool;
  readonly #twins: Twins;
  readonly #frame: Figure;
  readonly #listeners: Listener[];
  readonly #refreshTask = new FrameTask(() => this.refresh());
  #items: Item[] = [];
  /** A group's box starts upright, and then turns with its first item. */
  #angleOrigin = 0;
  #session: Session | undefined;
  #isRemoved = false;
  #isStale = false;

  /** Markers must be known to work on the stage's map. */
  constructor(stage: Stage, host: Host) {
    const { viewport } = stage;
    const { map, pointer } = viewport;
    this.viewport = viewport;
    this.stage = stage;
    this.#host = host;
    this.#frame = new Figure(map);
    this.#pool = new Pool(map, (name, handle, event) => this.#onHandleEvent(name, handle, event));
    this.#twins = new Twins(viewport, {
      start: (item) => this.#beginBodyDrag(item),
      move: () => this.#move(),
      end: (wasCancelled) => this.#end(wasCancelled),
      release: () => this.#refreshTwins(),
      mouse: (item, name, event) => this.#onTwinEvent(item, name, event),
    });
    const hoverTask = new FrameTask(() => this.#hover() && this.#showAtRest());
    this.#listeners = [
      hoverTask,
      this.#refreshTask,
      viewport.add('change', () => this.refresh()),
      pointer.add('move', () => this.arrangement?.vertices && !pointer.isDown && hoverTask.schedule()),
      pointer.add('release', () => {
        const isOtherPointer =
          this.arrangement && this.arrangement.clearance !== handleSpacing(pointer.isTouch);
        if (this.#isStale || isOtherPointer) this.#refreshTask.schedule();
      }),
    ];
  }

  get isBusy(): boolean {
    return !!this.#session;
  }

  setItems(items: Item[]): void {
    const isSame = items.length === this.#items.length && items.every((item, i) => item === this.#items[i]);
    if (!isSame) {
      this.cancel();
      this.#items = items;
      this.activeName = '';
      this.#angleOrigin = items.length > 1 ? items[0].angle : 0;
    }
    this.refresh();
  }

  /** Places everything afresh for the current shapes, options and view. During a gesture that waits. */
  refresh(): void {
    const view = !this.#isRemoved && !this.#session && this.viewport.view();
    if (!view) return;
    const clearance = handleSpacing(this.viewport.pointer.isTouch);
    const angle = (this.#items[0]?.angle ?? 0) - this.#angleOrigin;
    this.arrangement = new Arrangement({ host: this.#host, items: this.#items, clearance }, angle, view);
    this.#hover();
    this.#showAtRest();
    this.#refreshTwins();
  }

  /** Returns whether the key was used. */
  press(event: KeyboardEvent, place: FocusPlace): boolean {
    return pressOnHandles(this, event, place, this.#host.strings());
  }

  activate(name: string): void {
    this.activeName = name;
    this.#showAtRest();
  }

  /** Carries out a whole gesture at once, as a click or a key does. */
  perform(gesture: Gesture, position: Position): void {
    this.#begin(gesture, false);
    this.#move(position);
    this.#end(false);
  }

  /** Ends the gesture under way as Escape would. With an item, only if the gesture involves it. */
  cancel(item?: Item): void {
    if (!this.#session || (item && !this.#session.involves(item))) return;
    this.#pool.cancelDrags();
    this.#twins.drag.cancel();
    this.#end(true);
  }

  remove(): void {
    this.#isRemoved = true;
    this.cancel();
    this.arrangement = undefined;
    removeAll(this.#listeners);
    this.#pool.remove();
    this.#twins.remove();
    this.#frame.remove();
  }

  #refreshTwins(): void {
    // A large shape's twin follows the view, which need not happen on every frame of a pan.
    this.#isStale = this.viewport.pointer.isDown;
    if (!this.arrangement || (this.#isStale && this.#items.length)) return;
    const { move, insertVertices } = this.#host.options();
    const isNeeded = move !== false || (this.arrangement.vertices && insertVertices !== false);
    this.#twins.show(isNeeded ? this.#items : [], this.arrangement, move !== false);
  }

  #hover(): boolean {
    const { pointer } = this.viewport;
    const { vertices, view } = this.arrangement ?? {};
    if (!vertices || !view || !pointer.at || this.#session) return false;
    const pixel = this.viewport.toMapPixel(pointer.at);
    return isInView(view, pixel) && vertices.hover(view.toPosition(pixel), this.activeName);
  }

  #showAtRest(): void {
    if (this.arrangement && !this.#session) this.#show(this.arrangement.layout(this.activeName));
  }

  #show({ handles, frame }: Layout): void {
    const { theme } = this.#host.options();
    this.#pool.show(handles, this.activeName, theme);
    this.#frame.show(frame, { strokeColor: theme?.color ?? DEFAULT_COLOR, strokeWeight: 1, zIndex: 1e6 });
  }

  #begin(gesture: Gesture, isDrag: boolean): void {
    this.cancel();
    this.stage.keyboard.claim();
    this.#session = new Session(this.#host, this.stage, gesture, this.#items, isDrag);
    if (isDrag) this.#host.onEngaged();
  }

  /** Without a position, follows the pointer. */
  #move(position?: Position, keys?: AnchorEvent): void {
    const view = this.viewport.view();
    if (!view) return;
    const modifiers = position ? keys : this.viewport.pointer.keys;
    const input = { ...modifiers, view, position: position ?? this.viewport.positionAt(view) };
    try {
      this.#session?.move(input, (layout) => this.#session && this.#show(layout));
    } catch (error) {
      // The application's own rule or snap function has thrown: the move is skipped, and the gesture goes on.
      reportError(error);
    }
  }

  #end(wasCancelled: boolean): void {
    const session = this.#session;
    if (!session) return;
    const { leavesActive = '', action } = session.gesture;
    this.#session = undefined;
    const { isCommit, report } = session.end(wasCancelled, this.arrangement?.view);
    if (isCommit && action.endsWith('vertex')) this.activeName = leavesActive;
    if (!isCommit) this.refresh();
    report();
    this.#host.onEngaged();
    // The pair that was dragged is let go only after this, and may then be given up.
    queueMicrotask(() => this.#showAtRest());
  }

  #onHandleEvent(name: keyof AnchorPairEvents, handle: Handle, event: AnchorEvent): void {
    if (name === 'drag') {
      this.#move(event.position, event);
      return this.#pool.restore(handle.name);
    }
    const view = this.viewport.view();
    if (!view) return;
    if (name === 'dragstart') {
      this.activeName = '';
      this.#begin(handle.begin(view), true);
    } else if (name === 'focus') {
      this.stage.keyboard.claim();
      this.activate(handle.name);
    } else if (name === 'dragend' || name === 'dragcancel') {
      this.#takeFocusAfterPointer();
      this.#end(name === 'dragcancel');
    } else if (!this.#session) {
      this.stage.keyboard.focus();
      if (name === 'click') this.#click(handle, view);
      else if (handle.deletion) this.perform(handle.deletion(), handle.position);
    }
  }

  /** After Google's own keyboard drag, the focus stays on its marker. */
  #takeFocusAfterPointer(): void {
    if (this.viewport.pointer.isTaken) this.stage.keyboard.focus();
  }

  #click(handle: Handle, view: View): void {
    if (handle.look === 'midpoint') this.perform(handle.begin(view), handle.position);
    else this.activate(handle.look === 'vertex' ? handle.name : '');
  }

  #beginBodyDrag(item: Item): void {
    const { pointer } = this.viewport;
    const view = this.viewport.view();
    if (!view || !this.arrangement) return;
    const grab = this.viewport.positionAt(view, pointer.pressedAt);
    // A line has nothing but edge to be moved by.
    const edge = item.shape.kind === 'polygon' && this.arrangement.vertices?.at(grab, pointer.isTouch);
    const gesture = edge && edge.look === 'midpoint' ? edge.begin(view) : this.arrangement.moveFrom(grab);
    this.activeName = '';
    this.stage.keyboard.focus();
    if (gesture) this.#begin(gesture, true);
  }

  #onTwinEvent(item: Item, name: string, event: google.maps.MapMouseEvent): void {
    const { pointer } = this.viewport;
    const view = name === 'click' && this.viewport.view();
    const isPlainClick = view && !pointer.keys.shiftKey && pointer.at;
    const handle =
      isPlainClick && this.arrangement?.vertices?.at(this.viewport.positionAt(view), pointer.isTouch);
    if (view) this.stage.keyboard.focus();
    if (handle) this.#click(handle, view);
    else if (view) this.activate('');
    const target = this.#host.routeEvent && !handle ? this.#host.routeEvent(item, name, event) : item;
    // An editor that listens to its overlays must not take this for a click of its own.
    if (handle) pointer.isTaken = true;
    passOn(this.stage.map, target, name, event);
  }
}
