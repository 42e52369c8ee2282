import { guarded, withoutPromise } from '../../base/app-code.js';
import { Emitter, type Listener } from '../../base/emitter.js';
import { checkSnapOptions, mergeOptions, type GivenOptions } from '../../controllers/options.js';
import { prepareSnapping } from '../../controllers/snapping.js';
import { describeRefusal } from '../../controllers/strings.js';
import type { Position } from '../../geometry/position.js';
import type { MapContext } from '../../maps/map-context.js';
import { checkNumber } from '../../shapes/check-values.js';
import type { Draft } from '../../shapes/edits/draft.js';
import { publicCopy } from '../../shapes/public-copy.js';
import type { Action, Refusal } from '../../shapes/rules/rules.js';
import type { Snapper } from '../../shapes/search/snap.js';
import type { SpatialIndex } from '../../shapes/search/spatial-index.js';
import type { Shape } from '../../shapes/types.js';
import type { DrawingMethod } from '../drawing/drawing-methods.js';
import { EDITOR_EVENTS, type ShapeEditorEvents } from '../events.js';
import type { Changes, DrawOptions, ShapeEditorOptions, Tool, ToolContext } from '../options.js';
import { ALL_ENGLISH_STRINGS, type AllEditorStrings } from '../strings.js';
import { EditorHistory } from './editor-history.js';
import type { PendingChange } from './pending-change.js';
import type { ShapeRecord } from './plan.js';
import { ShapeStore } from './shape-store.js';

/** The state knows its views only as observers. It calls these methods at once, before any event is fired. */
export interface StateObserver {
  /** The shapes are about to be read, so commit what the application has written to overlays. */
  onRead?(): void;
  /** Gestures on these records must end. Without records, all gestures must end. */
  onInterrupt?(records?: ShapeRecord[]): void;
  /** These records have been added, changed or removed, or a change to them is or was pending. */
  onShapes?(records: ShapeRecord[]): void;
  /** The order of the records has changed. */
  onReorder?(): void;
  onOptions?(changes: object): void;
  onSelection?(before: ShapeRecord[]): void;
  /** The user or the application has selected the same shapes again. */
  onReselection?(): void;
  onMode?(): void;
  /** A gesture or a drawing shows these drafts instead of the current shapes. */
  onDrafts?(drafts: Draft[]): void;
  onRefusal?(reason: string, position?: Position): void;
  onNews?(news: News, shapes: Shape[]): void;
  /** The outermost transaction is over, so the view can render. */
  onSettled?(): void;
}

/** What a screen reader should be told of. Each is the name of a sentence in the strings. */
export type News = 'selected' | 'added' | 'removed' | 'updated' | 'copied';

/** A tool as the editor holds it. */
export interface EditorTool extends Tool {
  /** A built-in tool gets the model's own shapes, and not copies. */
  isBuiltIn?: boolean;
  /** For a mode that draws a new shape: an empty shape of that kind, to pass to `canEdit`. */
  draws?: Shape;
  /** The tool has a button only in a toolbar or a menu that lists it. */
  isOptional?: boolean;
  /** The tool is also left out of the state's `modes` until it is listed, since applications build toolbars from those. */
  needsListing?: boolean;
  /** For a tool that needs no selection: the shapes that it works on. `canEdit` must allow one, if there are any. */
  worksOn?(shape: Shape): boolean;
  run(context: BuiltInContext): void | Promise<void>;
}

/** The context of a built-in tool, which can do more than an application's tool. */
export interface BuiltInContext extends ToolContext {
  readonly strings: AllEditorStrings;
  /** Like `draw`, but takes any `DrawingMethod`. */
  drawBy(method: DrawingMethod, options?: DrawOptions): Promise<Shape>;
  /** Tells a screen reader. */
  announce(text: string): void;
  /** Whether the user may change one of the editor's shapes with this tool. */
  mayChange(shape: Shape): boolean;
  /** All the selected shapes, whether the user may change them or not. */
  getSelection(): Shape[];
  /** Calls a listener after each change to the shapes, the selection or the options, until the tool ends. */
  onSettled(listener: () => void): void;
  readonly mapContext: MapContext;
  /** These still work after the user has left the tool, for a finished shape that had to wait for code. */
  readonly lasting: Pick<ToolContext, 'reject'> & {
    /** With `keepsSelection`, the result is not selected. */
    apply(changes: Changes, keepsSelection?: boolean): boolean;
  };
}

/** What commands can do with a shape that is being drawn. */
export interface Drawing {
  readonly points: readonly Position[];
  readonly canFinish: boolean;
  readonly isAiming: boolean;
  aim(isAiming: boolean, isPinned?: boolean): void;
  placeAtCrosshair(): void;
  takeBack(): void;
  finish(): void;
}

/** What an editor holds, and what its user may do. Shapes change only through the `ChangeGate`. */
export class EditorState {
  readonly events = new Emitter<ShapeEditorEvents>(EDITOR_EVENTS);
  readonly store = new ShapeStore();
  readonly history = new EditorHistory();
  options: ShapeEditorOptions = {};
  strings: AllEditorStrings = ALL_ENGLISH_STRINGS;
  tools: Record<string, EditorTool> = {};
  selection: ShapeRecord[] = [];
  /** Makes each click add to the selection, for those without a Shift key. */
  isSelectingMore = false;
  mode = 'select';
  pending: PendingChange | undefined;
  drawing: Drawing | undefined;
  readonly #observers = new Set<StateObserver>();
  readonly #createTools: (strings: AllEditorStrings) => Record<string, EditorTool>;
  #snapping: (() => Snapper) | undefined;
  #depth = 0;

  constructor(createTools: (strings: AllEditorStrings) => Record<string, EditorTool>) {
    this.#createTools = createTools;
    this.setOptions({ snap: undefined });
  }

  observe(observer: StateObserver): Listener {
    this.#observers.add(observer);
    return { remove: () => void this.#observers.delete(observer) };
  }

  notify(call: (observer: StateObserver) => void): void {
    for (const observer of this.#observers) guarded(() => call(observer));
  }

  /** Commits what the application has written to overlays so far, and returns the state. */
  upToDate(): this {
    this.notify((observer) => observer.onRead?.());
    return this;
  }

  /** Ends the gestures on these records. Without records, ends all gestures. */
  interrupt(records?: ShapeRecord[]): void {
    this.notify((observer) => observer.onInterrupt?.(records));
  }

  /** Views render once, and listeners hear the events, only when the outermost transaction is over. */
  transact<Result>(work: () => Result): Result {
    return this.events.batch(() => {
      this.#depth++;
      try {
        return work();
      } finally {
        if (!--this.#depth) this.notify((observer) => observer.onSettled?.());
      }
    });
  }

  /** Renders the views after a change that the state does not hold itself, such as a point being drawn. */
  render(): void {
    this.transact(() => undefined);
  }

  setOptions(changes: GivenOptions<ShapeEditorOptions>): void {
    const options = mergeOptions(this.options, changes);
    const { snap = true, maxShapes = 0 } = options;
    const strings = { ...ALL_ENGLISH_STRINGS, ...options.strings };
    const tools = { ...this.#createTools(strings), ...options.tools };
    checkNumber(maxShapes, 'maxShapes', 0, Infinity);
    // This throws for a locale that does not exist.
    Intl.getCanonicalLocales(options.locale);
    if ('snap' in changes) {
      const shared = this.store.index as SpatialIndex<unknown>;
      this.#snapping = snap ? prepareSnapping(checkSnapOptions(snap), shared) : undefined;
    }
    this.transact(() => {
      Object.assign(this, { options, strings, tools });
      this.notify((observer) => observer.onOptions?.(changes));
      if (!tools[this.mode] || options.readOnly) this.setMode('select');
    });
  }

  snapper(): Snapper | undefined {
    return this.#snapping?.();
  }

  /** The `action` that events report for a mode. */
  actionOf(mode = this.mode): Action {
    return this.tools[mode]?.draws ? 'draw' : mode;
  }

  /** Whether the application lets the user do this to a shape. If `canEdit` throws, the answer is no. */
  permits(shape: Shape, action: Action): boolean {
    return !this.options.readOnly && !!guarded(() => this.#askCanEdit(shape, action));
  }

  mayChange({ shape }: ShapeRecord, action: Action): boolean {
    return !shape.locked && this.permits(shape, action);
  }

  /** The selected records that the user may change in this way. */
  editable(action: Action): ShapeRecord[] {
    return this.selection.filter((record) => this.mayChange(record, action));
  }

  /** Shapes as a tool gets them. */
  shapesFor(tool: EditorTool, records: readonly ShapeRecord[]): Shape[] {
    return records.map(({ shape }) => (tool.isBuiltIn ? shape : publicCopy(shape)));
  }

  select(records: readonly ShapeRecord[], isAnnounced = true): void {
    const before = this.selection;
    const next = [...new Set(records)];
    this.transact(() => {
      if (next.length === before.length && next.every((record, i) => record === before[i])) {
        if (isAnnounced) this.notify((observer) => observer.onReselection?.());
        return;
      }
      this.selection = next;
      this.events.emit('selectionchange', { ids: next.map(({ id }) => id) });
      this.notify((observer) => observer.onSelection?.(before));
      if (isAnnounced) this.announce('selected', next);
    });
  }

  announce(news: News, records: readonly ShapeRecord[]): void {
    const shapes = records.map(({ shape }) => shape);
    this.notify((observer) => observer.onNews?.(news, shapes));
  }

  setMode(mode: string): void {
    if (mode !== 'select' && !Object.hasOwn(this.tools, mode)) {
      throw new RangeError(`mode is "${mode}": give one of select, ${Object.keys(this.tools).join(', ')}.`);
    }
    if (mode === this.mode) return;
    const refusal = this.refuseMode(mode);
    if (refusal) return this.reject(refusal, mode);
    this.transact(() => {
      this.mode = mode;
      this.events.emit('modechange', { mode });
      this.notify((observer) => observer.onMode?.());
    });
  }

  /** The modes to offer to the user. `setMode` starts the others too. */
  offeredModes(): string[] {
    const { toolbar, contextMenu } = this.options;
    const listed = [typeof toolbar === 'object' && toolbar?.buttons, contextMenu].flat();
    return Object.keys(this.tools).filter((mode) => !this.tools[mode].needsListing || listed.includes(mode));
  }

  /** Why a mode cannot start now. */
  refuseMode(mode: string): Refusal | undefined {
    const tool = this.tools[mode] as EditorTool | undefined;
    if (!tool) return undefined;
    if (this.options.readOnly || (tool.draws && !this.#mayDraw(tool.draws))) return { code: 'notAllowed' };
    const subjects = tool.worksOn ? this.store.records.filter(({ shape }) => tool.worksOn!(shape)) : [];
    if (subjects.length && !subjects.some(({ shape }) => this.permits(shape, mode)))
      return { code: 'notAllowed' };
    if (this.pending) return { code: 'pending' };
    if (tool.suits) {
      const selected = this.shapesFor(tool, this.editable(mode));
      return selected.length && tool.suits(selected) ? undefined : { code: 'unsuited' };
    }
    return tool.draws && this.store.size >= (this.options.maxShapes ?? Infinity)
      ? { code: 'tooMany' }
      : undefined;
  }

  reject(refusal: Refusal, action: Action, position?: Position): void {
    const reason = describeRefusal(refusal, this.strings);
    this.notify((observer) => observer.onRefusal?.(reason, position));
    this.events.emit('rejected', { reason, code: refusal.code, action });
  }

  #askCanEdit(shape: Shape, action: Action): boolean {
    const { canEdit } = this.options;
    return !canEdit || !!withoutPromise('canEdit', canEdit(publicCopy(shape), action));
  }

  /** If `canEdit` throws for an empty shape, drawing may start. It is called again for the finished shape. */
  #mayDraw(blank: Shape): boolean {
    const { drawType } = this.options;
    try {
      return this.#askCanEdit(drawType ? { ...blank, type: drawType } : blank, 'draw');
    } catch {
      return true;
    }
  }
}
