import type { Edit } from '../controllers/gesture.js';
import { checkSnapOptions, mergeOptions } from '../controllers/options.js';
import { prepareSnapping } from '../controllers/snapping.js';
import { fillIn, wordRefusal } from '../controllers/strings.js';
import type { Position } from '../geometry/position.js';
import { soon } from '../maps/dom.js';
import { Emitter } from '../maps/emitter.js';
import type { Stage } from '../maps/stage.js';
import { DEFAULT_STYLE } from '../maps/style.js';
import { checkNumber } from '../shapes/check-values.js';
import { checkShape } from '../shapes/check.js';
import { draftOf, type Draft } from '../shapes/edits/draft.js';
import { checkEdit, type Action, type Refusal } from '../shapes/rules/rules.js';
import type { Snapper } from '../shapes/search/snap.js';
import type { SpatialIndex } from '../shapes/search/spatial-index.js';
import type { Shape, ShapeId, ShapeStyle } from '../shapes/types.js';
import { describePosition } from '../ui/control.js';
import { describeMeasures, formatAngle } from '../ui/measure-text.js';
import { Entry, type EntryHome } from './entry.js';
import type { ShapeEditorEvents } from './events.js';
import type { ShapeEditorOptions } from './options.js';
import type { Scene } from './scene.js';
import { Store, type Outcome, type Transaction } from './store.js';
import { englishStrings, type EditorStrings } from './strings.js';
import { drawTools } from './tools/draw-tools.js';
import type { Changes, Tool } from './tools/tool.js';
import { zoneTools } from './tools/zone-tools.js';

/** An editor's state, and the one way by which it changes. It needs no map; the scene shows it on one. */
export class Workspace implements EntryHome {
  readonly events = new Emitter<ShapeEditorEvents>();
  readonly store = new Store();
  options: ShapeEditorOptions = {};
  strings = englishStrings;
  tools: Record<string, Tool> = {};
  selection: Entry[] = [];
  mode = 'select';
  scene: Scene | undefined;
  /** Entries whose overlays the application has changed since they were last read. */
  readonly #touched = new Set<Entry>();
  readonly #readSoon = soon(() => this.readOverlays());
  #snapping: (() => Snapper) | undefined;

  get stage(): Stage | undefined {
    return this.scene?.stage;
  }

  setOptions(changes: ShapeEditorOptions): void {
    const options = mergeOptions(this.options, changes);
    const { snap = true, maxShapes = 0, toolbar } = options;
    const isFirst = !this.tools.polygon;
    checkNumber(maxShapes, 'maxShapes', 0, Infinity);
    // These throw for a locale or a position that does not exist.
    Intl.getCanonicalLocales(options.locale);
    if (typeof toolbar === 'object' && toolbar.position !== undefined) describePosition(toolbar.position);
    if ('snap' in changes || isFirst) {
      const shared = this.store.index as SpatialIndex<unknown>;
      this.#snapping = snap ? prepareSnapping(checkSnapOptions(snap), shared) : undefined;
    }
    this.options = options;
    this.strings = { ...englishStrings, ...options.strings };
    this.tools = { ...drawTools(this.strings), ...zoneTools(this.strings), ...options.tools };
    if ('style' in changes || 'types' in changes) for (const entry of this.store.entries) entry.restyle();
    if (!this.tools[this.mode]) this.setMode('select');
    this.render();
  }

  styleOf(shape: Shape, isOwned: boolean): ShapeStyle {
    const { style, types } = this.options;
    return { ...(isOwned && { ...DEFAULT_STYLE, ...style }), ...types?.[shape.type!]?.style, ...shape.style };
  }

  /** Whether the mode is one of the editor's own for drawing a new shape. */
  isDrawingMode(mode = this.mode): boolean {
    return !!this.tools[mode] && !this.tools[mode].suits && !this.options.tools?.[mode];
  }

  /** What events call the work of the mode. */
  get action(): Action {
    return this.isDrawingMode() ? 'draw' : this.mode;
  }

  word(name: keyof EditorStrings, values: Record<string, string | number>): string {
    return fillIn(this.strings[name], values);
  }

  snapper(): Snapper | undefined {
    return this.#snapping?.();
  }

  /** A draft's measures or, given a number, that angle; unless measures are off. */
  measure(subject: Draft | number): string | undefined {
    if (this.options.measure === false) return undefined;
    const wording = { ...this.options, strings: this.strings };
    return typeof subject === 'number' ? formatAngle(subject, wording) : describeMeasures(subject, wording);
  }

  entryFor(id: ShapeId): Entry {
    const entry = this.store.byId.get(id);
    if (entry) return entry;
    throw new RangeError(`No shape has the id ${JSON.stringify(id)}: getShapes() lists those there are.`);
  }

  /** The selected entries that the user may change. */
  editable(): Entry[] {
    return this.selection.filter((entry) => !entry.shape.locked);
  }

  render(): void {
    this.scene?.render();
  }

  select(entries: Entry[]): void {
    const emit = this.#setSelection(entries);
    if (emit) this.scene?.announceSelection();
    this.render();
    emit?.();
  }

  setMode(mode: string): void {
    if (mode !== 'select' && !Object.hasOwn(this.tools, mode)) {
      throw new RangeError(`mode is "${mode}": give one of select, ${Object.keys(this.tools).join(', ')}.`);
    }
    if (mode === this.mode) return;
    const refusal = this.#refuseMode(mode);
    if (refusal) return this.reject(refusal, mode);
    this.mode = mode;
    this.scene?.startTool();
    this.render();
    this.events.emit('modechange', { mode });
  }

  reject(refusal: Refusal, action: Action, position?: Position): void {
    const reason = wordRefusal(refusal, this.strings);
    this.scene?.showRefusal(reason, position);
    this.events.emit('rejected', { reason, code: refusal.code, action });
  }

  /** Makes changes for the user, if the rules allow all of them, and selects the result. */
  apply({ add = [], update = [], remove = [] }: Changes, action: Action): boolean {
    this.readOverlays();
    const added = this.store.identify(add.map((shape, index) => checkShape(shape, `add[${index}]`)));
    const edits = update.map((input, index): Edit => {
      const item = this.entryFor(input.id!);
      return { item, draft: draftOf(checkShape(input, `update[${index}]`), item.shape) };
    });
    const removed = remove.map((id) => this.entryFor(id));
    const { maxShapes = Infinity } = this.options;
    const growth = added.length - removed.length;
    let refusal: Refusal | undefined;
    if ([...removed, ...edits.map(({ item }) => item)].some(({ shape }) => shape.locked))
      refusal = { code: 'locked' };
    if (growth > 0 && this.store.entries.length + growth > maxShapes) refusal = { code: 'tooMany' };
    for (const draft of [...added.map((shape) => draftOf(shape)), ...edits.map((edit) => edit.draft)]) {
      refusal ??= checkEdit(draft, action, this.options);
    }
    if (refusal) this.reject(refusal, action);
    else
      this.commit(
        { add: added.map((shape) => new Entry(this, shape)), update: edits, remove: removed },
        action,
        true,
      );
    return !refusal;
  }

  /** `isByUser` selects and announces the result. */
  commit(transaction: Transaction, action: Action, isByUser = false): void {
    const { add = [], update = [], remove = [] } = transaction;
    if (!add.length && !update.length && !remove.length) return;
    for (const item of [...remove, ...update.map((edit) => edit.item)]) this.scene?.handles?.cancel(item);
    this.publish(this.store.commit(transaction, this.options.historyLimit), action, isByUser);
  }

  travel(direction: 'undo' | 'redo'): boolean {
    this.settle();
    const outcome = this.store.travel(direction);
    if (!outcome) return false;
    // Shapes that follow a shared border change with the selection, and should not join it.
    const isInSight =
      outcome.affected.some((entry) => this.selection.includes(entry)) && !outcome.change.added.length;
    this.scene?.announceChange(outcome.change);
    this.publish(
      outcome,
      direction,
      false,
      isInSight || !outcome.affected.length ? undefined : outcome.affected,
    );
    return true;
  }

  /** Everything is in place before the first listener hears of it. */
  publish({ change, affected }: Outcome, action: Action, isByUser: boolean, select?: Entry[]): void {
    const kept = this.selection.filter((entry) => this.store.byId.get(entry.id) === entry);
    const emitSelection = this.#setSelection(select ?? (isByUser && affected.length ? affected : kept));
    if (isByUser) this.scene?.announceChange(change);
    this.render();
    this.events.emit('change', { ...change, action });
    emitSelection?.();
  }

  /** Ends any gesture and catches up with the overlays, so that the next change starts from what is shown. */
  settle(): void {
    this.scene?.handles?.cancel();
    this.readOverlays();
  }

  onOverlayTouched(entry: Entry): void {
    this.#touched.add(entry);
    this.#readSoon();
  }

  readOverlays(): void {
    const touched = [...this.#touched].filter((entry) => !entry.isEngaged || !entry.isVisible);
    if (!touched.length) return;
    for (const entry of touched) this.#touched.delete(entry);
    for (const entry of touched) if (!entry.isVisible) this.scene?.handles?.cancel(entry);
    const update = touched
      .map((item) => ({ item, draft: draftOf(item.read(), item.shape) }))
      .filter(({ item, draft }) => draft.shape() !== item.shape);
    if (update.length) this.commit({ update }, 'external');
    else this.render();
  }

  onOverlayEvent(name: 'click' | 'contextmenu', event: google.maps.MapMouseEvent): void {
    this.scene?.selector.onMapEvent(name, event);
  }

  /** Returns the function that tells listeners, if the selection is now another. */
  #setSelection(entries: Entry[]): (() => void) | undefined {
    const next = [...new Set(entries)];
    if (next.length === this.selection.length && next.every((entry, i) => entry === this.selection[i]))
      return undefined;
    this.selection = next;
    return () => this.events.emit('selectionchange', { ids: this.selection.map(({ id }) => id) });
  }

  #refuseMode(mode: string): Refusal | undefined {
    const tool = this.tools[mode] as Tool | undefined;
    const selected = this.editable().map((entry) => entry.shape);
    if (tool?.suits) return selected.length && tool.suits(selected) ? undefined : { code: 'unsuited' };
    const isFull = this.store.entries.length >= (this.options.maxShapes ?? Infinity);
    return isFull && this.isDrawingMode(mode) ? { code: 'tooMany' } : undefined;
  }
}
