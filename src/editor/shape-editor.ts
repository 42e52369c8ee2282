import { bindMembers } from '../base/app-code.js';
import { copyData } from '../base/data.js';
import type { Listener } from '../base/emitter.js';
import { lazy } from '../base/lazy.js';
import type { GivenOptions } from '../controllers/options.js';
import type { Bounds, PositionInput } from '../geometry/position.js';
import { unionBounds } from '../geometry/union-bounds.js';
import { checkMap, requireMaps } from '../maps/map-context.js';
import type { Overlay } from '../maps/overlays/overlay.js';
import { toShape, type ShapeSource } from '../maps/overlays/shape-source.js';
import { unitAt } from '../maps/screen-projection.js';
import type { DrawingKind } from '../pen/drawn-shape.js';
import { checkPosition, refuseValue } from '../shapes/check-values.js';
import type { ShapeInput } from '../shapes/check.js';
import { draftOf } from '../shapes/edits/draft.js';
import { applyPatch, patchOf, type Direction } from '../shapes/history.js';
import { detailsOf, geometryOf, hasSurface } from '../shapes/kinds/kinds.js';
import { boundsCenter } from '../shapes/kinds/rectangle.js';
import { surfaceContains } from '../shapes/measures.js';
import { ROUNDING } from '../shapes/plane.js';
import { publicCopy } from '../shapes/public-copy.js';
import { shapeBounds } from '../shapes/shape-bounds.js';
import type { LooseId, LooseProperties, MockedId, Shape, ShapeId } from '../shapes/types.js';
import { OverlayWatcher } from './displays/overlay-watcher.js';
import { ShapeDisplays } from './displays/shape-displays.js';
import type { Command, EditorStatus, ShapeEditorEvents } from './events.js';
import { checkEditorOptions, FIELD_NAMES } from './option-warnings.js';
import type { ShapeEditorOptions, WithLooseOverlapRule, WithOverlapRule } from './options.js';
import { readSources, type LooseSource } from './sources.js';
import { ChangeGate } from './state/change-gate.js';
import { Commands } from './state/commands.js';
import { EditorState } from './state/editor-state.js';
import { planOf, type ShapeRecord } from './state/plan.js';
import { checkId } from './state/shape-store.js';
import { rememberGivenKeys, type Incoming } from './state/sync-list.js';
import { syncWithList, type SyncOptions } from './state/sync.js';
import { StatusReporter } from './status.js';
import { builtInTools } from './tools/built-in-tools.js';
import { EditorView } from './view/editor-view.js';
import { pickAt } from './view/picking.js';

/** The built-in modes, or the name of one of the application's tools. */
export type Mode =
  'select' | DrawingKind | 'hole' | 'continue' | 'cut' | 'split' | 'merge' | 'simplify' | (string & {});

export interface ShapeEditorInit extends ShapeEditorOptions {
  map?: google.maps.Map | null;
  shapes?: readonly (ShapeInput | Overlay)[];
}

/** Like `ShapeEditorInit`, but a shape or `within` may also be given as bounds. */
export type GivenEditorInit = Omit<GivenOptions<ShapeEditorInit>, 'shapes'> & {
  shapes?: readonly ShapeSource[];
};

/** Like `GivenEditorInit`, but the `properties` of a shape may be typed by an `interface`. */
type LooseEditorInit = Omit<GivenEditorInit, 'shapes'> & { shapes?: readonly LooseSource[] };

export type ShapeIds = ShapeId | readonly ShapeId[];

type LooseIds = LooseId | readonly LooseId[];

const listOf = <Value>(values: Value | readonly Value[]): readonly Value[] =>
  Array.isArray(values) ? values : [values as Value];

/** Draws, selects and edits a collection of shapes. Permissions and rules limit the user, but not these methods. */
export class ShapeEditor {
  readonly #state = new EditorState(builtInTools);
  readonly #gate = new ChangeGate(this.#state);
  readonly #commands = new Commands(this.#state, this.#gate);
  readonly #displays = new ShapeDisplays(this.#state);
  readonly #watcher = new OverlayWatcher(this.#state, this.#gate, this.#displays);
  readonly #status = new StatusReporter(this.#state, this.#commands);
  #view: EditorView | undefined;
  #isDestroyed = false;

  // Keep the oldest overload of each method last: `Parameters<>` uses the last one.
  constructor(init: WithOverlapRule<LooseEditorInit>);
  constructor(init: GivenEditorInit);
  // @ts-expect-error This is the released signature. An overload cannot give its pattern a default value.
  constructor({ map, shapes, ...options }?: ShapeEditorInit);
  constructor({ map = null, shapes, ...options }: WithOverlapRule<LooseEditorInit> = {}) {
    requireMaps();
    if (map) checkMap(map);
    bindMembers(this, ShapeEditor.prototype);
    this.setOptions(options);
    if (shapes) this.setShapes(shapes);
    this.setMap(map);
  }

  /** Resolves when handles can be dragged, or at once without a map. */
  get ready(): Promise<void> {
    return this.#view?.ready ?? Promise.resolve();
  }

  addListener<Name extends keyof ShapeEditorEvents>(
    name: Name,
    handler: (event: ShapeEditorEvents[Name]) => void,
  ): Listener {
    if (name === 'statechange') this.#status.prepareForListener();
    return this.#state.events.add(name, handler);
  }

  /** Adds shapes, or adopts overlays in place, as one undo step. An id that is missing or taken is replaced. */
  add(shape: LooseSource): ShapeId;
  add(shapes: readonly LooseSource[]): ShapeId[];
  add(shape: ShapeSource): ShapeId;
  add(shapes: readonly ShapeSource[]): ShapeId[];
  add(shape: ShapeInput | Overlay): ShapeId;
  add(shapes: readonly (ShapeInput | Overlay)[]): ShapeId[];
  add(input: LooseSource | readonly LooseSource[]): ShapeId | ShapeId[] {
    const add = this.#createRecords(listOf(input), false);
    const ids = add.map(({ id }) => id);
    if (add.length) this.#gate.applyFromApp(planOf({ add }), 'add');
    return Array.isArray(input) ? ids : ids[0];
  }

  /** Replaces the shape that has an id, as one undo step. Bounds or an overlay replace only its geometry. */
  update(id: LooseId, source: LooseSource): void;
  update(id: MockedId, source: never): void;
  update(id: ShapeId, source: ShapeSource): void;
  update(id: ShapeId, shape: ShapeInput): void;
  update(id: LooseId, source: LooseSource): void {
    const record = this.#current().store.get(id);
    const shape = toShape(source as ShapeSource, 'shape');
    const hasDetails = 'kind' in source;
    this.#state.transact(() => {
      this.#state.interrupt([record]);
      this.#replace(
        record,
        hasDetails ? { ...shape, id } : { ...detailsOf(record.shape), ...geometryOf(shape) },
      );
    });
  }

  /** Changes some of a shape's properties, as one undo step. A value of `undefined` takes its key away. */
  setProperties(id: LooseId, patch: LooseProperties): void;
  setProperties(id: MockedId, patch: never): void;
  setProperties(id: ShapeId, patch: Record<string, unknown>): void;
  setProperties(id: LooseId, patch: LooseProperties): void {
    const record = this.#current().store.get(id);
    if (typeof patch !== 'object' || !patch) refuseValue('patch', patch, 'an object');
    const merged = Object.entries({ ...record.shape.properties, ...copyData(patch) });
    const properties = Object.fromEntries(merged.filter(([, value]) => value !== undefined));
    this.#replace(record, { ...record.shape, properties });
  }

  /** Gives a shape another id, such as a server's. It keeps its overlay, its selection and its history. */
  setId(id: LooseId, newId: ShapeId): void;
  setId(id: MockedId, newId: never): void;
  setId(id: ShapeId, newId: ShapeId): void;
  setId(id: LooseId, newId: ShapeId): void {
    const { store } = this.#current();
    const record = store.get(id);
    if (checkId(newId, 'newId') === id) return;
    if (store.find(newId))
      throw new RangeError(`Another shape has the id ${JSON.stringify(newId)}: give a free one.`);
    this.#gate.changeIds(new Map([[record, newId]]), 'set-id');
  }

  /** Takes shapes off the map, adopted ones too, as one undo step. Returns whether there were any. */
  remove(ids: LooseIds): boolean;
  remove(ids: MockedId, unused: never): boolean;
  remove(ids: ShapeId | readonly ShapeId[]): boolean;
  remove(ids: LooseIds): boolean {
    const { store } = this.#current();
    const remove = [...new Set(listOf(ids))].flatMap((id) => store.find(id) ?? []);
    if (remove.length) this.#gate.applyFromApp(planOf({ remove }), 'remove');
    return remove.length > 0;
  }

  /** During a gesture, or while a change is pending, this returns the shape as it was before that change. */
  getShape(id: LooseId): Shape | undefined;
  getShape(id: MockedId, unused: never): Shape | undefined;
  getShape(id: ShapeId): Shape | undefined;
  getShape(id: LooseId): Shape | undefined {
    const record = this.#state.upToDate().store.find(id);
    return record && publicCopy(record.shape);
  }

  getShapes(): Shape[] {
    return this.#records().map(({ shape }) => publicCopy(shape));
  }

  /**
   * The shapes at a position, in the order in which a click would pick them. Lines and points only need to be near
   * it.
   */
  getShapesAt(position: PositionInput): Shape[] {
    const at = checkPosition(position, 'position');
    const projection = this.#view?.projection();
    return pickAt(this.#state.upToDate().store.index, at, projection ? unitAt(projection, at) : ROUNDING)
      .filter(({ shape }) => !hasSurface(shape) || surfaceContains(shape, at))
      .map(({ shape }) => publicCopy(shape));
  }

  /** The bounds of some shapes, or of all. Null when there are none. */
  getBounds(ids?: LooseIds): Bounds | null;
  getBounds(ids: MockedId, unused: never): Bounds | null;
  getBounds(ids?: ShapeIds): Bounds | null;
  getBounds(ids?: LooseIds): Bounds | null {
    return unionBounds(this.#records(ids).flatMap(({ shape }) => shapeBounds(shape) ?? []));
  }

  /** Moves the map to show some shapes, or all. `padding` is in pixels. */
  fitBounds(ids?: LooseIds, padding?: number | google.maps.Padding): void;
  fitBounds(ids: MockedId, padding: never): void;
  fitBounds(ids?: ShapeIds, padding?: number | google.maps.Padding): void;
  fitBounds(ids?: LooseIds, padding: number | google.maps.Padding = 48): void {
    const bounds = this.getBounds(ids);
    const map = this.getMap();
    if (!bounds || !map) return;
    // A single point would take the map to its deepest zoom.
    if (bounds.north === bounds.south && bounds.east === bounds.west) map.panTo(boundsCenter(bounds));
    else map.fitBounds(bounds, padding);
  }

  /** Replaces everything and starts a new history. If any shape is bad it throws, and nothing changes. */
  setShapes(shapes: readonly LooseSource[]): void;
  setShapes(shapes: readonly ShapeSource[]): void;
  setShapes(shapes: readonly (ShapeInput | Overlay)[]): void;
  setShapes(shapes: readonly LooseSource[]): void {
    const add = this.#createRecords(shapes, true);
    const remove = [...this.#state.store.records];
    this.#gate.applyFromApp(planOf({ add, remove }), 'set', { history: 'reset' });
  }

  /**
   * Makes the editor match a list, by id, without adding an undo step. A shape stays untouched if it has not changed,
   * or if the list has only its plain GeoJSON form. A known shape with a new id is renamed, as by `setId`.
   */
  syncShapes(shapes: readonly LooseSource[], options?: SyncOptions): void;
  syncShapes(shapes: readonly ShapeSource[]): void;
  syncShapes(shapes: readonly LooseSource[], options?: SyncOptions): void {
    syncWithList(this.#current(), this.#gate, this.#read(shapes, true), options);
  }

  /**
   * The overlay that shows a shape now. It is replaced when the shape's kind changes. A point has one only if it is
   * shown as an advanced marker.
   */
  getOverlay(id: LooseId): Overlay | google.maps.marker.AdvancedMarkerElement | undefined;
  getOverlay(id: MockedId, unused: never): Overlay | google.maps.marker.AdvancedMarkerElement | undefined;
  getOverlay(id: ShapeId): Overlay | google.maps.marker.AdvancedMarkerElement | undefined;
  getOverlay(id: LooseId): Overlay | google.maps.marker.AdvancedMarkerElement | undefined {
    const record = this.#state.store.find(id);
    const display = record && this.#displays.handOut(record);
    return display?.overlay ?? display?.point?.marker;
  }

  /** Null selects nothing. */
  select(ids: LooseIds | null): void;
  select(ids: MockedId, unused: never): void;
  select(ids: ShapeIds | null): void;
  select(ids: ShapeId | readonly ShapeId[]): void;
  select(ids: LooseIds | null): void {
    this.#state.select(this.#records(ids ?? []));
  }

  getSelection(): ShapeId[] {
    return this.#state.selection.map(({ id }) => id);
  }

  /** An unfinished drawing is discarded. A mode that cannot start fires `rejected`. Null means `'select'`. */
  setMode(mode: Mode | null): void;
  setMode(mode: Mode): void;
  setMode(mode: Mode | null): void {
    this.#current().setMode(mode ?? 'select');
  }

  getMode(): Mode {
    return this.#state.mode;
  }

  /** Acts as if the user had pressed the toolbar's button of that name. Returns false if nothing was done. */
  execute(command: Command): boolean {
    this.#state.upToDate();
    return this.#checkCommand(command) && this.#commands.execute(command);
  }

  canExecute(command: Command): boolean {
    return this.#checkCommand(command) && this.#commands.can(command);
  }

  /** The same data that a `statechange` event has. */
  getState(): EditorStatus {
    return this.#status.read();
  }

  canUndo(): boolean {
    return this.#state.history.has('undo');
  }

  canRedo(): boolean {
    return this.#state.history.has('redo');
  }

  /** Returns whether there was anything to undo. For the user's undo, with its permissions, use `execute`. */
  undo(): boolean {
    return this.#undoOrRedo('undo');
  }

  redo(): boolean {
    return this.#undoOrRedo('redo');
  }

  clearHistory(): void {
    this.#state.upToDate();
    this.#gate.clearHistory();
  }

  /** Changes the options that are given, and keeps the rest. */
  setOptions(options: WithLooseOverlapRule<GivenOptions<ShapeEditorOptions>>): void;
  setOptions(options: GivenOptions<ShapeEditorOptions>): void;
  setOptions(options: ShapeEditorOptions): void;
  setOptions(options: GivenOptions<ShapeEditorOptions>): void {
    const modes = Object.keys({ ...this.#state.tools, ...options.tools });
    checkEditorOptions(options, ['select', ...modes, ...this.#commands.names, ...FIELD_NAMES]);
    this.#state.setOptions(options);
  }

  /** A copy of the options that have been given. */
  getOptions(): ShapeEditorOptions {
    const given = Object.entries(this.#state.options).filter(([, value]) => value !== undefined);
    return copyData(Object.fromEntries(given));
  }

  getMap(): google.maps.Map | null {
    return this.#view?.attachment.map ?? null;
  }

  /** The shapes and their history stay. With null, only adopted overlays remain on the map. */
  setMap(map: google.maps.Map | null): void {
    const state = this.#current();
    const next = map ? checkMap(map) : null;
    if (next === this.getMap()) return;
    state.transact(() => {
      this.#view?.remove();
      const model = { state, gate: this.#gate, commands: this.#commands, displays: this.#displays };
      this.#commands.view = this.#view = next ? new EditorView(model, next) : undefined;
      if (this.#view) this.#view.start();
      else this.#displays.setContext(undefined);
    });
  }

  /** Gives the editor the keyboard focus, as a click on a shape does. */
  focus(): void {
    this.#view?.attachment.keyboard.focus();
  }

  /** Removes all that the editor made. Adopted overlays stay on the map, as they were after the last finished edit. */
  destroy(): void {
    const state = this.#state;
    const view = this.#view;
    this.#isDestroyed = true;
    this.#commands.view = this.#view = undefined;
    state.events.clear();
    state.mode = 'select';
    view?.remove();
    this.#gate.close();
    this.#watcher.remove();
    this.#displays.remove();
    state.history.clear();
  }

  #current(): EditorState {
    if (this.#isDestroyed) throw new Error('This editor is destroyed: create a new one.');
    return this.#state.upToDate();
  }

  /** Throws for a command that does not exist. Returns false if the editor is destroyed. */
  #checkCommand(command: Command): boolean {
    const { names } = this.#commands;
    if (names.includes(command)) return !this.#isDestroyed;
    throw new RangeError(`command is "${command}": give one of ${names.join(', ')}.`);
  }

  /** The records with these ids, or all records if no ids are given. */
  #records(ids?: LooseIds): readonly ShapeRecord[] {
    const { store } = this.#state.upToDate();
    return ids == null ? store.records : listOf(ids).map((id) => store.get(id));
  }

  #replace(record: ShapeRecord, shape: Shape): void {
    const draft = applyPatch(record.shape, patchOf(draftOf(shape, record.shape)));
    this.#gate.applyFromApp(planOf({ update: [{ item: record, draft }] }), 'update');
  }

  #undoOrRedo(direction: Direction): boolean {
    const state = this.#state;
    return state.transact(() => {
      state.interrupt();
      const plan = state.upToDate().history.planFor(direction);
      if (plan) this.#gate.applyFromApp(plan, direction, { history: direction });
      return !!plan;
    });
  }

  #read(sources: readonly LooseSource[], isWholeList: boolean): Incoming[] {
    return readSources(sources, isWholeList ? lazy(() => this.#displays.recordsByOverlay()) : undefined);
  }

  #createRecords(sources: readonly LooseSource[], isWholeList: boolean): ShapeRecord[] {
    const { store, options } = this.#current();
    const incoming = this.#read(sources, isWholeList);
    const shapes = incoming.map(({ shape }) => shape);
    const records = store
      .assignIds(shapes, options.createId, isWholeList)
      .map((shape, index) => store.createRecord(shape, incoming[index].adopted));
    if (isWholeList) rememberGivenKeys(records, incoming);
    return records;
  }
}
