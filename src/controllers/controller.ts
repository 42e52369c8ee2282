import { Binding, type Overlay } from '../maps/binding.js';
import { soon } from '../maps/dom.js';
import { Emitter, type Listener } from '../maps/emitter.js';
import { historyKey, type FocusPlace } from '../maps/keyboard.js';
import { Stage } from '../maps/stage.js';
import { checkShape, type ShapeInput } from '../shapes/check.js';
import { draftOf, finishDraft } from '../shapes/edits/draft.js';
import { History, revisionsOf, type Revision } from '../shapes/history.js';
import { describeEdit, type Action } from '../shapes/rules/rules.js';
import type { Snapper } from '../shapes/search/snap.js';
import type { Shape, ShapeKind } from '../shapes/types.js';
import type { Edit, Host, Item, RejectedEvent } from './gesture.js';
import type { Handles } from './handles.js';
import { checkSnapOptions, mergeOptions, type EditOptions } from './options.js';
import { EDIT_STRINGS } from './strings.js';

export interface ShapeEvent<S extends Shape = Shape> {
  /** During a gesture it is built when it is first read. */
  readonly shape: S;
  readonly previous: S;
  readonly action: Action;
}

export interface ControllerEvents<S extends Shape = Shape> {
  /** A gesture has moved on, at most once a frame. */
  input: ShapeEvent<S>;
  /** The shape has changed for good. */
  change: ShapeEvent<S>;
  rejected: RejectedEvent;
}

interface Snapping {
  loaded?: Promise<void>;
  snapper?: () => Snapper;
}

interface Step {
  undo: Revision;
  redo: Revision;
  turn: number;
}

/** Edits one overlay in place. `S` includes null for the overlays that can be without geometry. */
export class ShapeController<S extends Shape | null = Shape | null, O extends Overlay = Overlay> {
  readonly overlay: O;
  readonly #kind: ShapeKind;
  readonly #events = new Emitter<ControllerEvents>();
  readonly #binding: Binding;
  readonly #item: Item;
  #history = new History<Step>();
  #options: EditOptions = {};
  #strings = EDIT_STRINGS;
  #snapping: Snapping = {};
  #stage: Stage | undefined;
  #ready = Promise.resolve();
  #handles: Handles | undefined;
  #isDestroyed = false;

  protected constructor(overlay: O, kind: ShapeKind, options: EditOptions = {}, shape?: Shape) {
    this.setOptions(options);
    const binding = new Binding(
      overlay,
      soon(() => this.#sync()),
    );
    if (shape) binding.write(shape);
    this.overlay = overlay;
    this.#kind = kind;
    this.#binding = binding;
    this.#item = {
      shape: binding.shape,
      angle: 0,
      isEngaged: false,
      overlay,
      canRotate: kind !== 'rectangle',
      show: (draft) => binding.show(draft),
      write(written) {
        binding.write(written);
        this.shape = written;
      },
    };
    this.#sync();
  }

  /** Resolves when the handles can be dragged, or at once if the overlay is on no map. Rejects without a map ID. */
  get ready(): Promise<void> {
    this.#sync();
    return this.#ready;
  }

  addListener<Name extends keyof ControllerEvents>(
    name: Name,
    handler: (event: ControllerEvents<NonNullable<S>>[Name]) => void,
  ): Listener {
    return this.#events.add(name, handler as (event: ControllerEvents[Name]) => void);
  }

  /** During a gesture, the shape that it began with. */
  getShape(): S {
    this.#readOverlay();
    const { shape } = this.#item;
    return (shape.kind === this.#kind ? shape : null) as S;
  }

  /** One step of the history. The rules are for users, and do not apply. */
  setShape(input: Extract<ShapeInput, { kind: NonNullable<S>['kind'] }>): void {
    const shape = checkShape(input);
    if (shape.kind !== this.#kind) throw new TypeError(`shape is a ${shape.kind}: give a ${this.#kind}.`);
    if (this.#isDestroyed) throw new Error('This controller is destroyed: call editShape again.');
    this.#finishDraft();
    this.#commit({ item: this.#item, draft: draftOf(shape, this.#item.shape) }, 'set');
  }

  /** Changes the options that are given, and keeps the rest. */
  setOptions(options: EditOptions): void {
    const merged = mergeOptions(this.#options, options);
    if ('snap' in options) this.#setSnapping(options.snap);
    this.#options = merged;
    this.#strings = { ...EDIT_STRINGS, ...merged.strings };
    this.#stage?.keyboard.setLabel(this.#strings.editorLabel);
    this.#handles?.refresh();
  }

  canUndo(): boolean {
    return this.#history.done.length > 0;
  }

  canRedo(): boolean {
    return this.#history.undone.length > 0;
  }

  /** Returns whether there was anything to undo. */
  undo(): boolean {
    return this.#travel('undo');
  }

  redo(): boolean {
    return this.#travel('redo');
  }

  /** Leaves the overlay on the map, as it was after the last finished edit. */
  destroy(): void {
    if (this.#isDestroyed) return;
    this.#isDestroyed = true;
    this.#events.clear();
    this.#leaveMap();
    this.#binding.remove();
    this.#history = new History();
  }

  /** The spatial index is fetched only by those who snap. */
  #setSnapping(snap: EditOptions['snap']): void {
    const checked = snap && checkSnapOptions(snap);
    const snapping: Snapping = {};
    this.#snapping = snapping;
    if (!checked) return;
    snapping.loaded = import('./snapping.js').then(({ prepareSnapping }) => {
      snapping.snapper = prepareSnapping(checked);
    });
  }

  /** Ends any gesture and catches up with the overlay, so that the next edit starts from what is shown. */
  #finishDraft(): void {
    this.#handles?.cancel();
    this.#readOverlay();
  }

  #travel(direction: 'undo' | 'redo'): boolean {
    this.#finishDraft();
    const step = this.#history.take(direction);
    if (!step) return false;
    const turn = direction === 'undo' ? -step.turn : step.turn;
    this.#apply(step[direction](this.#item.shape), turn, direction);
    return true;
  }

  #commit({ draft, turn = 0 }: Edit, action: Action): void {
    const [undo, redo] = revisionsOf(draft);
    this.#history.record({ undo, redo, turn }, this.#options.historyLimit);
    this.#apply(finishDraft(draft), turn, action);
  }

  #apply(shape: Shape, turn: number, action: Action): void {
    const previous = this.#item.shape;
    this.#item.write(shape);
    this.#item.angle += turn;
    this.#handles?.refresh();
    const isWhole = shape.kind === previous.kind;
    // An overlay that gains or loses its geometry has no state to go back to.
    if (isWhole) this.#events.emit('change', { shape, previous, action });
    else this.#history = new History();
  }

  #readOverlay(): void {
    const item = this.#item;
    if (item.isEngaged || this.#isDestroyed) return;
    const shape = this.#binding.read();
    if (shape === item.shape) return;
    // Four corners do not say what the area is, so its polygon is not the application's to write.
    if (this.#kind === 'area') item.write(item.shape);
    else this.#commit({ item, draft: draftOf(shape, item.shape) }, 'external');
  }

  #sync(): void {
    if (this.#isDestroyed) return;
    const map = this.overlay.getMap() ?? undefined;
    if (map !== this.#stage?.map) {
      this.#leaveMap();
      this.#ready = map ? this.#enterMap(map) : Promise.resolve();
    }
    this.#readOverlay();
    this.#handles?.setItems(this.overlay.getVisible() === false ? [] : [this.#item]);
  }

  /** Handles cannot show before Google's marker library has loaded, so their code is fetched beside it. */
  #enterMap(map: google.maps.Map): Promise<void> {
    const stage = new Stage(map, (event, place) => this.#onKey(event, place));
    this.#stage = stage;
    stage.keyboard.setLabel(this.#strings.editorLabel);
    const host: Host = {
      options: () => this.#options,
      strings: () => this.#strings,
      snapper: () => this.#snapping.snapper?.(),
      onEngaged: () => this.#readOverlay(),
      onInput: ([{ draft }], action) => this.#events.emit('input', describeEdit(draft, action) as ShapeEvent),
      onCommit: ([edit], action) => this.#isDestroyed || this.#commit(edit, action),
      onRejected: (event) => this.#events.emit('rejected', event),
    };
    return stage.withMarkers(
      Promise.all([import('./handles.js'), this.#snapping.loaded]),
      ([{ Handles }]) => {
        this.#handles = new Handles(stage, host);
        this.#sync();
      },
    );
  }

  #leaveMap(): void {
    this.#handles?.remove();
    this.#stage?.remove();
    this.#handles = this.#stage = undefined;
  }

  #onKey(event: KeyboardEvent, place: FocusPlace): boolean {
    const direction = historyKey(event);
    if (!direction) return !!this.#handles?.press(event, place);
    this.#travel(direction);
    return true;
  }
}
