import { isBound, overlayKind, readOverlay, type Overlay } from '../maps/binding.js';
import type { Listener } from '../maps/emitter.js';
import { checkMap, requireMaps } from '../maps/viewport.js';
import { checkShape, type ShapeInput } from '../shapes/check.js';
import { draftOf } from '../shapes/edits/draft.js';
import { History } from '../shapes/history.js';
import type { Shape, ShapeId } from '../shapes/types.js';
import { COMMANDS, execute } from './commands.js';
import { Entry } from './entry.js';
import type { ShapeEditorEvents } from './events.js';
import type { Command, ShapeEditorOptions } from './options.js';
import { Scene } from './scene.js';
import type { DrawingKind } from './tools/drawn-shape.js';
import { Workspace } from './workspace.js';

/** The built-in modes, or the name of one of the application's tools. */
export type Mode =
  'select' | DrawingKind | 'hole' | 'continue' | 'cut' | 'split' | 'merge' | 'simplify' | (string & {});

export interface ShapeEditorInit extends ShapeEditorOptions {
  map?: google.maps.Map | null;
  shapes?: readonly (ShapeInput | Overlay)[];
}

const listOf = <Value>(values: Value | readonly Value[]): readonly Value[] =>
  Array.isArray(values) ? values : [values as Value];

function checkOverlay(overlay: Overlay, name: string): Shape {
  if (isBound(overlay))
    throw new Error(`${name} is already being edited: destroy its controller, or remove it from its editor.`);
  const shape = readOverlay(overlay);
  if (shape.kind !== overlayKind(overlay))
    throw new TypeError(`${name} is empty: set its bounds or its centre first.`);
  return shape;
}

/** Draws, selects and edits a collection of shapes. Methods do as they are told: the rules are for users. */
export class ShapeEditor {
  readonly #workspace = new Workspace();
  #isDestroyed = false;

  constructor({ map = null, shapes, ...options }: ShapeEditorInit = {}) {
    requireMaps();
    if (map) checkMap(map);
    this.#workspace.setOptions(options);
    if (shapes) this.setShapes(shapes);
    this.setMap(map);
  }

  /** Resolves when handles can be dragged, or at once without a map. Rejects on a map without a map ID. */
  get ready(): Promise<void> {
    return this.#workspace.scene?.ready ?? Promise.resolve();
  }

  addListener<Name extends keyof ShapeEditorEvents>(
    name: Name,
    handler: (event: ShapeEditorEvents[Name]) => void,
  ): Listener {
    return this.#workspace.events.add(name, handler);
  }

  /** Adds shapes, or adopts overlays in place, as one undo step. An id that is missing or taken is replaced. */
  add(shape: ShapeInput | Overlay): ShapeId;
  add(shapes: readonly (ShapeInput | Overlay)[]): ShapeId[];
  add(input: ShapeInput | Overlay | readonly (ShapeInput | Overlay)[]): ShapeId | ShapeId[] {
    const workspace = this.#current();
    const add = this.#createEntries(listOf(input), false);
    workspace.commit({ add }, 'add');
    return Array.isArray(input) ? add.map(({ id }) => id) : add[0].id;
  }

  /** Replaces the shape that has an id, as one undo step. */
  update(id: ShapeId, shape: ShapeInput): void {
    const workspace = this.#current();
    const item = workspace.entryFor(id);
    workspace.commit(
      { update: [{ item, draft: draftOf({ ...checkShape(shape), id }, item.shape) }] },
      'update',
    );
  }

  /** Takes shapes off the map, adopted ones too, as one undo step. Returns whether there were any. */
  remove(ids: ShapeId | readonly ShapeId[]): boolean {
    const workspace = this.#current();
    const remove = listOf(ids).flatMap((id) => workspace.store.byId.get(id) ?? []);
    workspace.commit({ remove }, 'remove');
    return remove.length > 0;
  }

  /** During a gesture, the shape that it began with. */
  getShape(id: ShapeId): Shape | undefined {
    this.#workspace.readOverlays();
    return this.#workspace.store.byId.get(id)?.shape;
  }

  getShapes(): Shape[] {
    this.#workspace.readOverlays();
    return this.#workspace.store.entries.map((entry) => entry.shape);
  }

  /** Replaces everything and starts a new history. If any shape is bad it throws, and nothing changes. */
  setShapes(shapes: readonly (ShapeInput | Overlay)[]): void {
    if (!Array.isArray(shapes)) throw new TypeError('shapes is not an array: pass a list of shapes.');
    const workspace = this.#current();
    const { store } = workspace;
    const add = this.#createEntries(shapes, true);
    workspace.settle();
    const outcome = store.commit({ add, remove: store.entries }, 0);
    store.history = new History();
    workspace.publish(outcome, 'set', false);
  }

  /** What shows a shape now. It changes when the shape's kind does; a point has a marker once the editor is ready. */
  getOverlay(id: ShapeId): Overlay | google.maps.marker.AdvancedMarkerElement | undefined {
    const entry = this.#workspace.store.byId.get(id);
    return entry?.overlay ?? entry?.marker?.element;
  }

  select(ids: ShapeId | readonly ShapeId[]): void {
    this.#workspace.select(listOf(ids).map((id) => this.#workspace.entryFor(id)));
  }

  getSelection(): ShapeId[] {
    return this.#workspace.selection.map(({ id }) => id);
  }

  /** Whatever was half drawn is dropped. A mode that cannot start is `rejected`. */
  setMode(mode: Mode): void {
    this.#current().setMode(mode);
  }

  getMode(): Mode {
    return this.#workspace.mode;
  }

  /** Does what the toolbar's button of that name does. Returns false if it does not apply just now. */
  execute(command: Command): boolean {
    return this.canExecute(command) && execute(this.#current(), command);
  }

  canExecute(command: Command): boolean {
    if (Object.hasOwn(COMMANDS, command)) return !!COMMANDS[command].can(this.#workspace);
    throw new RangeError(`command is "${command}": give one of ${Object.keys(COMMANDS).join(', ')}.`);
  }

  canUndo(): boolean {
    return this.#workspace.store.history.done.length > 0;
  }

  canRedo(): boolean {
    return this.#workspace.store.history.undone.length > 0;
  }

  /** Returns whether there was anything to undo. */
  undo(): boolean {
    return this.#workspace.travel('undo');
  }

  redo(): boolean {
    return this.#workspace.travel('redo');
  }

  /** Changes the options that are given, and keeps the rest. */
  setOptions(options: ShapeEditorOptions): void {
    this.#workspace.setOptions(options);
  }

  /** The shapes and their history stay. With null, only adopted overlays remain on the map. */
  setMap(map: google.maps.Map | null): void {
    const workspace = this.#current();
    if ((map && checkMap(map)) === (workspace.stage?.map ?? null)) return;
    workspace.scene?.remove();
    workspace.scene = map ? new Scene(workspace, map) : undefined;
    for (const entry of workspace.store.entries) entry.remap();
    workspace.scene?.startTool();
    workspace.render();
  }

  /** Removes all that the editor made. Adopted overlays stay on the map, as they were after the last finished edit. */
  destroy(): void {
    const workspace = this.#workspace;
    const { store, scene } = workspace;
    this.#isDestroyed = true;
    workspace.events.clear();
    workspace.scene = undefined;
    workspace.mode = 'select';
    scene?.remove();
    for (const entry of store.entries) entry.release(true);
    store.history = new History();
  }

  #current(): Workspace {
    if (this.#isDestroyed) throw new Error('This editor is destroyed: create a new one.');
    this.#workspace.readOverlays();
    return this.#workspace;
  }

  #createEntries(inputs: readonly (ShapeInput | Overlay)[], isReplacingAll: boolean): Entry[] {
    const { store } = this.#workspace;
    const overlays = inputs.map((input) => (overlayKind(input) ? (input as Overlay) : undefined));
    const leaving = new Map(isReplacingAll ? store.entries.map((entry) => [entry.overlay, entry.shape]) : []);
    const shapes = inputs.map((input, index) => {
      const name = inputs.length > 1 ? `shapes[${index}]` : 'shape';
      const overlay = overlays[index];
      return overlay
        ? (leaving.get(overlay) ?? checkOverlay(overlay, name))
        : checkShape(input as ShapeInput, name);
    });
    return store
      .identify(shapes, isReplacingAll)
      .map((shape, index) => new Entry(this.#workspace, shape, overlays[index]));
  }
}
