import { guarded } from '../../base/app-code.js';
import type { Listener } from '../../base/emitter.js';
import { isLargeGroup } from '../../controllers/gestures/coarse-outlines.js';
import type { MapContext } from '../../maps/map-context.js';
import type { Overlay } from '../../maps/overlays/overlay.js';
import type { Paint } from '../../maps/painting/paint.js';
import { ShapeCanvas } from '../../maps/painting/shape-canvas.js';
import { StandIn } from '../../maps/painting/stand-in.js';
import type { Draft } from '../../shapes/edits/draft.js';
import type { Shape } from '../../shapes/types.js';
import type { EditorState } from '../state/editor-state.js';
import type { ShapeRecord } from '../state/plan.js';
import type { ClickHandler } from './clicks.js';
import { listenForPointer, ShapeDisplay, type OverlayHandlers } from './shape-display.js';
import { LOOK_OPTIONS, ShapeLooks } from './shape-looks.js';

/** With more shapes than this, those that need no overlay are painted on a canvas. */
const MAX_OVERLAYS = 1000;

/** Is told when an overlay may have changes to read. */
export interface DisplayWatcher extends Pick<OverlayHandlers, 'onTouched'> {
  onGestureEnd(): void;
}

/**
 * Shows each record, either with a `ShapeDisplay` or painted on the canvas, but never both. It also works without a
 * map.
 */
export class ShapeDisplays {
  onOverlayEvent: ClickHandler | undefined;
  onOverlayPress: OverlayHandlers['onPress'] | undefined;
  readonly #state: EditorState;
  readonly #looks: ShapeLooks;
  readonly #displays = new Map<ShapeRecord, ShapeDisplay>();
  readonly #paints = new Map<ShapeRecord, Paint>();
  /** The records that a gesture is changing. */
  readonly #engaged = new Set<ShapeRecord>();
  /** The records whose overlays the application has asked for, and may be holding. */
  readonly #handedOut = new WeakSet<ShapeRecord>();
  readonly #handlers: OverlayHandlers = {
    onClick: (name, event) => this.onOverlayEvent?.(name, event),
    onPress: (overlay) => this.onOverlayPress?.(overlay),
    onTouched: (display) => this.#watcher?.onTouched(display),
  };
  readonly #observer: Listener;
  #watcher: DisplayWatcher | undefined;
  #context: MapContext | undefined;
  #isLarge = false;
  #canvas: ShapeCanvas | undefined;
  #standIn: StandIn | undefined;

  constructor(state: EditorState) {
    this.#state = state;
    this.#looks = new ShapeLooks(state);
    this.#observer = state.observe({
      onShapes: (records) => this.#refresh(records),
      onReorder: () => this.#canvas?.restack(),
      onSelection: (before) => {
        this.#looks.selected = new Set(state.selection);
        this.#restyleForStatus([...before, ...state.selection]);
      },
      onOptions: (changes) => {
        const isLookChanged = LOOK_OPTIONS.some((name) => name in changes);
        if (isLookChanged) this.#looks.clearCache();
        if ('painting' in changes) this.#refresh([]);
        if (isLookChanged) for (const record of this.#shownRecords()) this.#restyle(record);
      },
    });
  }

  watchWith(watcher: DisplayWatcher): void {
    this.#watcher = watcher;
  }

  /** Undefined for a record that is painted or has been removed. */
  displayOf(record: ShapeRecord): ShapeDisplay | undefined {
    return this.#displays.get(record);
  }

  /** Undefined for a record that is not painted. */
  paintOf(record: ShapeRecord): Paint | undefined {
    return this.#paints.get(record);
  }

  isEngaged(record: ShapeRecord): boolean {
    return this.#engaged.has(record);
  }

  setEngaged(record: ShapeRecord, isEngaged: boolean): void {
    if (isEngaged) this.#engaged.add(record);
    else if (this.#engaged.delete(record)) this.#watcher?.onGestureEnd();
  }

  /** Shows the record's current shape, on its display or on the canvas. */
  show(record: ShapeRecord): void {
    const shape = this.#shownShape(record);
    const paint = shape && !this.#needsOverlay(record, shape) ? this.#looks.paintOf(record) : undefined;
    const display = this.#displays.get(record);
    this.#setPaint(record, paint);
    if (!shape || paint) {
      this.#displays.delete(record);
      display?.release();
    } else if (display && this.#engaged.has(record)) {
      display.restyle(shape);
    } else {
      this.#ensureDisplay(record).show(shape);
    }
  }

  showFrame(record: ShapeRecord, draft: Draft): void {
    // When very many shapes move, only some of them show an outline. The other painted points get no marker.
    if (this.#paints.has(record) && draft.coarse && draft.coarse.kind !== 'point') return;
    this.#setPaint(record, undefined);
    this.#ensureDisplay(record).showFrame(draft);
  }

  /** Returns a record's display so that the application can use its overlay. The record is never painted after that. */
  handOut(record: ShapeRecord): ShapeDisplay | undefined {
    this.#handedOut.add(record);
    if (this.#paints.has(record)) this.show(record);
    return this.#displays.get(record);
  }

  /** The overlay that receives pointer events for a record. A point has none. */
  pointerTargetOf(record: ShapeRecord): Overlay | undefined {
    const hasStandIn = this.#paints.has(record) && record.shape.kind !== 'point';
    return hasStandIn ? this.#standIn?.overlayFor(record.shape) : this.#displays.get(record)?.overlay;
  }

  /** Paints the canvas now, and not in the next frame. */
  flush(): void {
    this.#canvas?.flush();
  }

  isVisible(record: ShapeRecord): boolean {
    return this.#displays.get(record)?.isVisible ?? true;
  }

  /** Whether a gesture or a pending change is showing the record in place of its stored shape. */
  isBeingChanged(record: ShapeRecord): boolean {
    return this.#looks.pending.has(record) || this.#engaged.has(record);
  }

  /** The record that each overlay shows. */
  recordsByOverlay(): Map<Overlay | undefined, ShapeRecord> {
    return new Map([...this.#displays.values()].map(({ overlay, record }) => [overlay, record]));
  }

  setContext(context: MapContext | undefined): void {
    this.#context = context;
    for (const display of this.#displays.values()) display.setContext(context);
    this.#replaceCanvas();
  }

  setHovered(record: ShapeRecord | undefined): void {
    const changed = [this.#looks.hovered, record].filter((one) => !!one);
    this.#looks.hovered = record;
    this.#restyleForStatus(changed);
  }

  /** Adopted overlays stay on the map. */
  remove(): void {
    this.#observer.remove();
    for (const display of this.#displays.values()) display.release(true);
    this.#displays.clear();
    this.#paints.clear();
    this.#removeCanvas();
  }

  /** The record's own shape, a pending one, or none if it has been removed. */
  #shownShape(record: ShapeRecord): Shape | undefined {
    return this.#looks.pending.get(record) ?? (this.#state.store.has(record) ? record.shape : undefined);
  }

  #ensureDisplay(record: ShapeRecord): ShapeDisplay {
    const display =
      this.#displays.get(record) ?? new ShapeDisplay(record, this.#looks, this.#handlers, this.#context);
    this.#displays.set(record, display);
    return display;
  }

  #refresh(records: ShapeRecord[]): void {
    const { pending, options, store } = this.#state;
    const { add = [], update = [], remove = [] } = pending?.plan ?? {};
    this.#looks.pending = new Map([
      ...[...add, ...remove].map((record) => [record, record.shape] as const),
      ...update.map(({ item, draft }) => [item, draft.shape()] as const),
    ]);
    const wasLarge = this.#isLarge;
    this.#isLarge = options.painting !== false && store.size > MAX_OVERLAYS;
    const affected = this.#isLarge === wasLarge ? records : new Set([...records, ...this.#shownRecords()]);
    for (const record of affected) guarded(() => this.show(record));
    if (this.#isLarge !== wasLarge) this.#replaceCanvas();
  }

  #shownRecords(): ShapeRecord[] {
    return [...this.#displays.keys(), ...this.#paints.keys()];
  }

  #replaceCanvas(): void {
    const context = this.#context;
    this.#removeCanvas();
    if (!context || !this.#isLarge) return;
    const shapes = { index: this.#state.store.index, paints: this.#paints };
    this.#canvas = new ShapeCanvas(context, shapes);
    this.#standIn = new StandIn(context, shapes, (overlay) => listenForPointer(overlay, this.#handlers));
  }

  #removeCanvas(): void {
    this.#canvas?.remove();
    this.#standIn?.remove();
    this.#canvas = this.#standIn = undefined;
  }

  #needsOverlay(record: ShapeRecord, shape: Shape): boolean {
    if (!this.#isLarge || record.adopted || this.#handedOut.has(record)) return true;
    // The canvas finds shapes by the store's index, which knows nothing of a pending change.
    if (shape !== record.shape || !this.#state.store.has(record)) return true;
    if (this.#engaged.has(record)) return !this.#paints.has(record);
    return this.#looks.selected.has(record) && !isLargeGroup(this.#state.selection);
  }

  #setPaint(record: ShapeRecord, paint: Paint | undefined): void {
    if (paint) this.#paints.set(record, paint);
    else if (!this.#paints.delete(record)) return;
    this.#canvas?.invalidate(record);
  }

  /** In a large collection, a new look or status may also move a shape between its overlay and the canvas. */
  #restyle(record: ShapeRecord): void {
    const shape = this.#shownShape(record);
    const display = this.#displays.get(record);
    if (shape && display && this.#needsOverlay(record, shape)) display.restyle(shape);
    else this.show(record);
  }

  #restyleForStatus(records: ShapeRecord[]): void {
    if (!this.#looks.dependsOnStatus && !this.#isLarge) return;
    for (const record of new Set(records)) this.#restyle(record);
  }
}
