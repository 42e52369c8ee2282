import { soon } from '../../maps/dom.js';
import type { Listener } from '../../maps/emitter.js';
import { guarded } from '../../maps/guest.js';
import type { MapContext } from '../../maps/map-context.js';
import type { PointLook } from '../../maps/marks/point-mark.js';
import type { HandleRendering } from '../../maps/marks/rendering.js';
import type { Overlay } from '../../maps/overlays/overlay.js';
import { publicCopy } from '../../shapes/public-copy.js';
import type { Shape, ShapeStyle } from '../../shapes/types.js';
import type { ChangeGate } from '../state/change-gate.js';
import type { EditorState } from '../state/editor-state.js';
import { planOf, replacing, type ShapeRecord } from '../state/plan.js';
import { ShapeDisplay, type DisplayHome } from './shape-display.js';
import { styleOf } from './shape-style.js';

const PENDING_STYLE: ShapeStyle = { strokeOpacity: 0.45, fillOpacity: 0.1 };
const LOOK_OPTIONS = ['style', 'types', 'pointIcon', 'handles'];

/** Keeps an overlay or a mark in step with each record, on a map or on none, and reads what the application writes. */
export class ShapeDisplays implements DisplayHome {
  context: MapContext | undefined;
  onOverlayEvent: DisplayHome['onOverlayEvent'] = () => undefined;
  readonly #state: EditorState;
  readonly #gate: ChangeGate;
  readonly #displays = new Map<ShapeRecord, ShapeDisplay>();
  /** Those whose overlays the application has changed since they were last read. */
  readonly #touched = new Set<ShapeDisplay>();
  readonly #observer: Listener;
  readonly readSoon = soon(() => this.readOverlays());
  #selected = new Set<ShapeRecord>();
  #hovered: ShapeRecord | undefined;
  /** What a pending change will make of each record that it touches. */
  #pending = new Map<ShapeRecord, Shape>();

  constructor(state: EditorState, gate: ChangeGate) {
    this.#state = state;
    this.#gate = gate;
    this.#observer = state.observe({
      onShapes: (records) => this.#refresh(records),
      onSelection: (before) => {
        this.#selected = new Set(state.selection);
        this.#restyleForStatus([...before, ...state.selection]);
      },
      onOptions: (changes) => {
        if (LOOK_OPTIONS.some((name) => name in changes))
          this.#displays.forEach((display) => display.restyle());
      },
    });
  }

  get handles(): HandleRendering | undefined {
    return this.#state.options.handles;
  }

  /** For a record that has been removed, one that shows nothing. */
  displayOf(record: ShapeRecord): ShapeDisplay {
    return this.#displays.get(record) ?? new ShapeDisplay(this, record);
  }

  isVisible(record: ShapeRecord): boolean {
    return this.#displays.get(record)?.isVisible ?? true;
  }

  /** Whether a gesture or a pending change shows the record somewhere other than where it is. */
  isAway(record: ShapeRecord): boolean {
    return this.#pending.has(record) || !!this.#displays.get(record)?.isEngaged;
  }

  /** The record that each overlay shows. */
  recordsByOverlay(): Map<Overlay | undefined, ShapeRecord> {
    return new Map([...this.#displays.values()].map(({ overlay, record }) => [overlay, record]));
  }

  setContext(context: MapContext | undefined): void {
    this.context = context;
    for (const display of this.#displays.values()) display.remap();
  }

  setHovered(record: ShapeRecord | undefined): void {
    const changed = [this.#hovered, record].filter((one) => !!one);
    this.#hovered = record;
    this.#restyleForStatus(changed);
  }

  shownShape(record: ShapeRecord): Shape | undefined {
    return this.#pending.get(record) ?? (this.#state.store.has(record) ? record.shape : undefined);
  }

  lookOf(record: ShapeRecord, shape: Shape, isOwned: boolean): PointLook {
    const { options } = this.#state;
    const status = { selected: this.#selected.has(record), hovered: record === this.#hovered };
    const isFaint = this.#pending.has(record);
    const icon =
      shape.kind === 'point' ? guarded(() => options.pointIcon?.(publicCopy(shape), status)) : undefined;
    return {
      style: { ...styleOf(shape, options, isOwned, status), ...(isFaint && PENDING_STYLE) },
      icon,
      isFaint,
    };
  }

  onOverlayTouched(display: ShapeDisplay): void {
    this.#touched.add(display);
    this.readSoon();
  }

  /** Makes one change of all that the application has written. A gesture or a pending change wins over it. */
  readOverlays(): void {
    const state = this.#state;
    const touched = [...this.#touched].filter(
      (display) => !this.isAway(display.record) || !display.isVisible,
    );
    if (!touched.length) return;
    state.transact(() => {
      for (const display of touched) this.#touched.delete(display);
      const hidden = touched.filter((display) => !display.isVisible).map(({ record }) => record);
      state.notify((observer) => observer.onInterrupt?.(hidden));
      const update = touched
        .filter(({ record }) => state.store.has(record) && !this.isAway(record))
        .map((display) => replacing(display.record, display.read()))
        .filter(({ item, draft }) => draft.shape() !== item.shape);
      if (update.length) this.#gate.impose(planOf({ update }), 'external');
    });
  }

  /** Adopted overlays stay on the map. */
  remove(): void {
    this.#observer.remove();
    for (const display of this.#displays.values()) display.release(true);
    this.#displays.clear();
    this.#touched.clear();
  }

  #refresh(records: ShapeRecord[]): void {
    const { add = [], update = [], remove = [] } = this.#state.pending ?? {};
    this.#pending = new Map([
      ...[...add, ...remove].map((record) => [record, record.shape] as const),
      ...update.map(({ item, draft }) => [item, draft.shape()] as const),
    ]);
    for (const record of records) {
      const display = this.displayOf(record);
      if (this.shownShape(record)) this.#displays.set(record, display);
      else this.#displays.delete(record);
      guarded(() => display.refresh());
    }
  }

  #restyleForStatus(records: ShapeRecord[]): void {
    const { style, pointIcon } = this.#state.options;
    if (typeof style !== 'function' && !pointIcon) return;
    for (const record of new Set(records)) this.#displays.get(record)?.restyle();
  }
}
