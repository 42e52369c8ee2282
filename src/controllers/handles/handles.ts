import type { AnchorEvent, AnchorPairEvents } from '../../anchors/anchor.js';
import { DEFAULT_COLOR, handleSpacing } from '../../anchors/look.js';
import { guarded } from '../../base/app-code.js';
import { removeAll, type Listener } from '../../base/emitter.js';
import type { Position } from '../../geometry/position.js';
import type { MapAttachment } from '../../input/map-attachment.js';
import type { Ground } from '../../input/pointer-input.js';
import type { PressTarget } from '../../input/press-machine.js';
import { SvgStroke } from '../../maps/painting/svg-stroke.js';
import type { Item } from '../../shapes/edits/edit.js';
import { GestureRun } from '../gestures/gesture-run.js';
import type { Gesture, Handle, Input, Layout } from '../gestures/gesture.js';
import { isAllowedForAll, type Host } from '../host.js';
import { BodyPress } from './body-press.js';
import { isAdding, type HandleControls } from './handle-controls.js';
import { HandleLayout, type LayoutSet } from './handle-layout.js';
import { HandlePool } from './handle-pool.js';
import type { HandleSelection } from './handle-selection.js';
import type { VertexSelection } from './vertex-selection.js';

/** The handles that a controller or an editor can show. An application downloads only the sets that it uses. */
export interface HandleSet<Selection extends HandleSelection = HandleSelection> extends LayoutSet {
  Selection: new (controls: HandleControls) => Selection;
}

/** Keeps the handles of some items in place, and turns presses on the handles or the items into gestures. */
export class Handles<Selection extends HandleSelection = VertexSelection> implements HandleControls {
  readonly attachment: MapAttachment;
  readonly host: Host;
  readonly selection: Selection;
  readonly #handleSet: HandleSet<Selection>;
  readonly #pool: HandlePool;
  readonly #body: BodyPress;
  readonly #guideLine: SvgStroke;
  readonly #listeners: Listener[];
  #layout: HandleLayout | undefined;
  #items: Item[] = [];
  /** A group's box starts upright, and then turns with its first item. */
  #angleOrigin = 0;
  #run: GestureRun | undefined;
  /** Restores what was selected when the last gesture began. */
  #restoreSelection: (() => void) | undefined;
  #needsRefresh = false;
  #isRemoved = false;

  constructor(attachment: MapAttachment, host: Host, handleSet: HandleSet<Selection>) {
    const { context, input } = attachment;
    this.attachment = attachment;
    this.host = host;
    this.selection = new handleSet.Selection(this);
    this.#handleSet = handleSet;
    this.#guideLine = new SvgStroke(context, 'data-guide-line');
    this.#pool = new HandlePool(context, (name, handle, event) => this.#onHandleEvent(name, handle, event));
    this.#body = new BodyPress(attachment, host, {
      begin: (gesture) => this.#beginDrag(gesture),
      followPointer: () => this.#move(input.position(), input.keys),
      end: (wasCancelled) => this.#end(wasCancelled),
      tap: (handle) => this.selection.click(handle),
    });
    this.#listeners = [
      context.events.add('change', () => {
        // Skip the refresh if the handles were already placed for this view.
        if (JSON.stringify(context.projection()) !== JSON.stringify(this.#layout?.projection)) this.refresh();
      }),
      context.events.add('reveal', () => this.#layout || this.refresh()),
      input.events.add('hover', () => this.#hover() && this.#showAtRest()),
      input.events.add('release', () => {
        const isOtherPointer = this.#layout && this.#layout.spacing !== handleSpacing(input.isTouch);
        if (isOtherPointer) this.refresh();
        else this.#showAtRest();
      }),
      input.addClaimer('body', (ground) => this.#claim(ground)),
    ];
  }

  get layout(): HandleLayout | undefined {
    return this.#layout;
  }

  get isBusy(): boolean {
    return !!this.#run;
  }

  setItems(items: Item[]): void {
    const isSame = items.length === this.#items.length && items.every((item, i) => item === this.#items[i]);
    if (!isSame) {
      this.cancel();
      this.#items = items;
      this.selection.onItemsChanged();
      this.#angleOrigin = items.length > 1 ? items[0].angle : 0;
    }
    this.refresh();
  }

  addSpare(): void {
    this.#pool.addSpare(this.host.options());
  }

  refresh(): void {
    const run = this.#run;
    const isWaiting = this.host.isWaiting?.();
    if (isWaiting || (run && !isAllowedForAll(this.host, run.gesture.items, run.gesture.action)))
      this.cancel();
    this.#needsRefresh = !!this.#run;
    if (this.#run || this.#isRemoved) return;
    const items = this.#items;
    const projection = items.length && !isWaiting ? this.attachment.context.projection() : undefined;
    const spacing = handleSpacing(this.attachment.input.isTouch);
    if (items.length) this.selection.follow?.(items[0].shape, isWaiting);
    this.#layout =
      projection &&
      new HandleLayout(
        { host: this.host, items, angle: items[0].angle - this.#angleOrigin, projection, spacing },
        this.#handleSet,
        items.length === 1 ? this.selection.createVertexHandles?.(items[0], projection, spacing) : undefined,
      );
    this.#body.show(this.#layout);
    this.#hover();
    this.#showAtRest();
  }

  showChoice(): void {
    this.refresh();
    this.host.onVertexChoice?.();
  }

  perform(gesture: Gesture, position: Position): boolean {
    this.cancel();
    this.#begin(gesture, false);
    this.#move(position, {});
    return this.#end(false);
  }

  /** Whether the gesture under way changes an item. That may be a neighbour, which has no handles. */
  involves(item: Item): boolean {
    return !!this.#run?.involves(item);
  }

  /** Ends the press or the gesture under way, as Escape would. */
  cancel(): void {
    this.#pool.cancel();
    this.#body.cancel();
    this.#end(true);
  }

  remove(): void {
    this.#isRemoved = true;
    this.cancel();
    this.#layout = undefined;
    removeAll(this.#listeners);
    this.#pool.remove();
    this.#body.remove();
    this.#guideLine.remove();
  }

  #claim(ground: Ground): PressTarget | undefined {
    if (ground === 'handle')
      return this.#layout && this.#body.claimUnderHandle(this.#layout, this.selection.activeName);
    return ground === 'map' ? (this.selection.claimBox?.(this.#body) ?? this.#claimBody()) : undefined;
  }

  #claimBody(): PressTarget | undefined {
    // The map may have moved since the last frame.
    if (this.#layout?.projection !== this.attachment.context.projection()) this.refresh();
    return this.#layout && this.#body.claim(this.#layout);
  }

  /** Returns whether the vertex nearest the pointer needs a new handle. */
  #hover(): boolean {
    const { input } = this.attachment;
    const { vertices, projection } = this.#layout ?? {};
    if (!vertices?.isThinned || !projection || !input.ground || this.#run) return false;
    return vertices.hover(projection.toPosition(input.pixel()), this.selection.activeName);
  }

  #showAtRest(): void {
    if (!this.#run && !this.#isRemoved)
      this.#show(this.#layout?.layout(this.selection.activeName) ?? { handles: [] });
  }

  #show({ handles, guideLine }: Layout): void {
    const options = this.host.options();
    const strokeColor = options.theme?.color ?? DEFAULT_COLOR;
    this.#pool.show(handles, this.selection.activeName, options);
    this.#guideLine.show(guideLine && (() => guideLine), strokeColor, 1);
  }

  #begin(gesture: Gesture, isDrag: boolean): void {
    this.attachment.keyboard.claim();
    this.#restoreSelection = this.selection.onGestureStart(gesture, isDrag);
    this.#run = new GestureRun(this.host, this.attachment, gesture, isDrag);
  }

  #beginDrag(gesture: Gesture): void {
    this.#begin(gesture, true);
    this.host.onGestureStartOrEnd?.();
  }

  /** If the application's own rule or snap function throws, the move is skipped, and the gesture goes on. */
  #move(position: Position | undefined, details: Partial<Input>): void {
    const projection = this.attachment.context.projection();
    if (position && projection)
      guarded(() => this.#run?.move({ ...details, projection, position }, (layout) => this.#show(layout)));
  }

  /** Returns whether there was a change, and it was accepted. */
  #end(wasCancelled: boolean): boolean {
    const run = this.#run;
    if (!run) return false;
    const [items, restoreSelection] = [this.#items, this.#restoreSelection];
    this.#run = undefined;
    this.#needsRefresh = true;
    this.selection.onGestureEnd?.(run.gesture, run.proposedShape());
    // After a refusal the vertex is active again, so that a second Delete does not delete the whole shape.
    const isAccepted = run.end(wasCancelled, () => {
      if (this.#items === items) restoreSelection?.();
    });
    // A change that was accepted has usually refreshed the handles already.
    if (!isAccepted || this.#needsRefresh) this.showChoice();
    this.host.onGestureStartOrEnd?.();
    return isAccepted;
  }

  #onHandleEvent(name: keyof AnchorPairEvents, handle: Handle, event: AnchorEvent): void {
    const { keyboard, context, input } = this.attachment;
    const projection = context.projection();
    switch (name) {
      case 'focus':
        keyboard.claim();
        this.selection.pick(handle.name);
        return this.showChoice();
      case 'dragstart':
        // In a drag by the keyboard, the focus stays on the handle.
        if (this.#pool.held?.heldBy === 'pointer') keyboard.focus();
        return projection && this.#beginDrag(handle.begin(projection));
      case 'drag':
        this.#move(event.position, { ...event, pointer: this.#pool.held?.proxyPosition });
        return this.#pool.restore(handle.name);
      case 'dragend':
      case 'dragcancel':
        this.#end(name === 'dragcancel');
        return;
      case 'click':
        this.selection.click(handle);
        break;
      default:
        keyboard.focus();
        if (name === 'dblclick' && isAdding(input, this.host)) this.selection.click(handle);
        else if (handle.deletion && !this.#run) this.perform(handle.deletion(), handle.position);
    }
    if (handle.name === 'center' && name !== 'dblclick' && this.#items.length) {
      this.host.onItemEvent?.(name, this.#items[0], handle.position);
    }
  }
}
