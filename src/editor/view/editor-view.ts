import { DEFAULT_COLOR } from '../../anchors/look.js';
import { removeAll, type Listener } from '../../base/emitter.js';
import { EDITOR_HANDLES } from '../../controllers/handles/handle-sets.js';
import { Handles } from '../../controllers/handles/handles.js';
import { GESTURE_ACTIONS, isAllowedForAll } from '../../controllers/host.js';
import { extentCenter, extentOf } from '../../geometry/path-tree.js';
import { KeyPress } from '../../input/key-bindings.js';
import { mayBeField } from '../../input/keyboard.js';
import { MapAttachment } from '../../input/map-attachment.js';
import { hasCoverOver } from '../../input/map-cover.js';
import { listen, originOf, soon } from '../../maps/dom.js';
import { isInView, type ScreenProjection } from '../../maps/screen-projection.js';
import { pathsOf } from '../../shapes/paths.js';
import { extentSize } from '../../shapes/search/coarse-outline.js';
import type { Shape } from '../../shapes/types.js';
import { NameLabels } from '../../ui/name-labels.js';
import { paletteFor } from '../../ui/palette.js';
import { ToolRunner } from '../drawing/tool-runner.js';
import type { CommandView, VertexDeletion } from '../state/commands.js';
import type { ShapeRecord } from '../state/plan.js';
import { loadZoneRules } from '../zones/load-zone-rules.js';
import { AidsLoader } from './aids-loader.js';
import { findCoordinateTarget } from './coordinate-target.js';
import { pressOnEditor } from './editor-keys.js';
import type { EditorParts } from './editor-parts.js';
import { EditorToolbars } from './editor-toolbars.js';
import { prepareFirstSelection } from './first-selection.js';
import { Highlights } from './highlights.js';
import { selectionHost } from './selection-host.js';
import { Selector } from './selector.js';
import { restoreFocusAfterVerdicts } from './verdict-focus.js';
import { newsText } from './wording.js';

/** Pixels kept free around a shape that is brought into view. */
const REVEAL_PADDING = 72;

/** An editor on one map. It shows the state, and sends what the user does to `ChangeGate` and `Commands`. */
export class EditorView implements CommandView {
  readonly ready: Promise<void>;
  readonly attachment: MapAttachment;
  readonly #parts: EditorParts;
  readonly #selector: Selector;
  readonly #toolbars: EditorToolbars;
  readonly #tools: ToolRunner;
  readonly #highlights: Highlights;
  readonly #labels: NameLabels;
  readonly #listeners: Listener[];
  #handles: Handles | undefined;
  #handled: ShapeRecord[] = [];

  constructor(model: Omit<EditorParts, 'attachment'>, map: google.maps.Map) {
    const { state, displays } = model;
    const attachment = new MapAttachment(map, {
      bindings: () => state.options.keys,
      onKey: (press) => this.#onKey(press),
    });
    const { context, keyboard } = attachment;
    const parts = { ...model, attachment };
    this.attachment = attachment;
    this.#parts = parts;
    this.#tools = new ToolRunner(parts);
    this.#toolbars = new EditorToolbars(parts, this.#tools, () =>
      findCoordinateTarget(state, this.#tools.run?.drawing, this.#handles),
    );
    this.#selector = new Selector(parts, (pixel) => this.#toolbars.openMenu(pixel));
    this.#highlights = new Highlights(context);
    this.#labels = context.service(NameLabels);
    const aids = new AidsLoader(parts);
    let size = '';
    this.#listeners = [
      aids,
      restoreFocusAfterVerdicts(parts),
      state.observe({
        onInterrupt: (records) => this.#interrupt(records),
        onSelection: (before) => this.#onSelection(before),
        onReselection: () => this.#handles?.selection.noteReselection(),
        onMode: () => this.clearVertices(),
        onRefusal: (reason, position) => attachment.showRefusal(reason, position),
        onNews: (news, shapes) => keyboard.announce(newsText(state, news, shapes)),
        onSettled: () => this.#render(),
      }),
      context.events.add('draw', () => this.#placeLabels()),
      context.events.add('change', () => {
        this.#renderMarks();
        if (JSON.stringify(context.size) !== size) this.#toolbars.render();
        size = JSON.stringify(context.size);
      }),
      listen(context.div, 'contextmenu', (event) => this.#onContextMenu(event), { capture: true }),
      ...context.windows.map((owner) => listen(owner, 'keydown', (event) => this.#onKeyElsewhere(event))),
    ];
    const start = (): void => {
      const host = {
        ...selectionHost(parts, this.#selector, () => this.#renderMarks()),
        // Render later, because this may be called in the middle of a render.
        onVertexChoice: soon(() => state.render()),
      };
      this.#handles = new Handles(attachment, host, EDITOR_HANDLES);
      this.#selector.handles = this.#handles;
      this.#listeners.push(prepareFirstSelection(state, this.#handles));
      this.#render();
      displays.flush();
    };
    this.ready = attachment
      .whenReady(state.options.handles, start, aids.loading)
      .then(() => loadZoneRules(state.options));
    displays.setContext(context);
  }

  /** Starts the tool of the current mode, which may have been chosen before there was a map. */
  start(): void {
    this.#parts.state.transact(() => this.#tools.restart());
  }

  projection(): ScreenProjection | undefined {
    return this.attachment.context.projection();
  }

  isVisible(record: ShapeRecord): boolean {
    return this.#parts.displays.isVisible(record);
  }

  reveal(shape: Shape): void {
    const { map } = this.attachment;
    const projection = this.projection();
    const extent = extentOf(pathsOf(shape));
    if (!projection || !extent) return;
    const { west, south, east, north } = extent;
    const pixels = [south, north].flatMap((lat) =>
      [west, east].map((lng) => projection.toPixel({ lat, lng })),
    );
    if (pixels.every((pixel) => isInView(projection, pixel))) return;
    const room = Math.min(projection.width, projection.height) - REVEAL_PADDING;
    if (extentSize(extent) / projection.unit < room) map.panTo(extentCenter(extent));
    else map.fitBounds({ west, south, east, north }, REVEAL_PADDING);
  }

  vertexDeletion(): VertexDeletion | undefined {
    const handles = this.#handles;
    if (!handles?.selection.isOnVertices || !handles.selection.isPicked) return undefined;
    return {
      isReselected: handles.selection.isReselected,
      isAllowed: this.#handled.length > 0 && isAllowedForAll(handles.host, this.#handled, 'delete-vertex'),
      run: () => handles.selection.deleteChosen(),
    };
  }

  clearVertices(): void {
    this.#handles?.selection.clear();
  }

  remove(): void {
    const handles = this.#handles;
    this.#handles = undefined;
    removeAll(this.#listeners);
    this.#labels.show(this, []);
    const parts = [this.#tools, handles, this.#selector, this.#toolbars, this.#highlights];
    for (const part of [...parts, this.attachment]) part?.remove();
  }

  /** The chosen vertices stay if the selection has only lost other shapes, as it does when a sync removes them. */
  #onSelection(before: ShapeRecord[]): void {
    const { selection } = this.#parts.state;
    const known = new Set(before);
    if (selection.length && selection.every((record) => known.has(record))) return;
    this.#handles?.cancel();
    this.clearVertices();
  }

  #interrupt(records: ShapeRecord[] | undefined): void {
    const handled = new Set(this.#handled);
    const isAffected = (record: ShapeRecord): boolean =>
      handled.has(record) || !!this.#handles?.involves(record);
    if (!records || records.some(isAffected)) this.#handles?.cancel();
  }

  #onKey(press: KeyPress): boolean {
    this.#parts.state.upToDate();
    const targets = {
      handles: this.#handles,
      pen: this.#tools.run?.drawing,
      openMenu: () => this.#toolbars.openMenu(),
    };
    return pressOnEditor(this.#parts, targets, press);
  }

  /** While the user draws, Google reports no right click, so the DOM event opens the menu. */
  #onContextMenu(event: MouseEvent): void {
    const { input } = this.attachment;
    if (!this.#parts.state.drawing || originOf(event) !== input.shield.sheet) return;
    if (!this.#toolbars.openMenu(input.pixel())) return;
    event.preventDefault();
    // The long press that has opened the menu must not also place a point.
    input.machine.cancel();
  }

  /** Escape also cancels from outside the map, because the page's own button may have started the mode and kept the focus. */
  #onKeyElsewhere(event: KeyboardEvent): void {
    const { state, commands } = this.#parts;
    if (state.mode === 'select' || event.defaultPrevented || event.isComposing) return;
    const isCancel = new KeyPress(event, 'control', state.options.keys).is('cancel');
    const origin = originOf(event);
    if (!isCancel || mayBeField(origin)) return;
    const { context } = this.attachment;
    // Escape in something that covers the map, such as Street View, must not discard the drawing beneath it.
    if (context.div.contains(origin) && hasCoverOver(context, origin)) return;
    if (commands.execute('cancel')) event.preventDefault();
  }

  #render(): void {
    const { state } = this.#parts;
    const isHandled = (record: ShapeRecord): boolean =>
      this.isVisible(record) && GESTURE_ACTIONS.some((action) => state.mayChange(record, action));
    this.#handled = state.mode === 'select' ? state.selection.filter(isHandled) : [];
    this.attachment.keyboard.setLabel(state.strings.editorLabel);
    this.#handles?.setItems(this.#handled);
    this.#renderMarks();
    this.#toolbars.render();
  }

  /** A shape that is being moved has no label or highlight, because they would stay at its old position. */
  #atRest(records: ShapeRecord[]): ShapeRecord[] {
    return records.filter((record) => this.isVisible(record) && !this.#parts.displays.isBeingChanged(record));
  }

  #renderMarks(): void {
    const { options, selection, tools, mode, pending } = this.#parts.state;
    const projection = this.projection();
    if (!projection) return;
    const hasOwnHandles = selection.length === 1 && this.#handled.length === 1 && !pending;
    const marked = hasOwnHandles || tools[mode]?.draws ? [] : this.#atRest(selection);
    this.#highlights.show(marked, projection, options.theme?.color ?? DEFAULT_COLOR);
    this.#placeLabels();
  }

  #placeLabels(): void {
    const { options, store } = this.#parts.state;
    const projection = this.projection();
    if (!projection) return;
    const labelled = options.labels ? this.#atRest(store.index.ownersIn(projection.extent)) : [];
    const shapes = labelled.map(({ shape }) => shape);
    this.#labels.show(this, shapes, paletteFor(options.colorScheme).scheme === 'dark');
    this.#highlights.placeRings(projection);
  }
}
