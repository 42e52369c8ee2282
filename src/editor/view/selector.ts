import { DEFAULT_COLOR } from '../../anchors/look.js';
import type { Handles } from '../../controllers/handles/handles.js';
import { isOnVertices, selectVerticesWithin } from '../../controllers/handles/vertex-picking.js';
import type { Position } from '../../geometry/position.js';
import { selectionBox } from '../../input/selection-box.js';
import { removeAll, type Listener } from '../../maps/emitter.js';
import { toLiteral } from '../../maps/map-context.js';
import { ShapeCursor } from '../../maps/painting/shape-cursor.js';
import { unitAt } from '../../maps/screen-projection.js';
import type { Point } from '../../shapes/plane.js';
import { publicCopy } from '../../shapes/public-copy.js';
import { extentAround } from '../../shapes/search/extent-around.js';
import type { ShapeRecord } from '../state/plan.js';
import type { EditorParts } from './editor-parts.js';
import { liesWithin, pickAt, pickWithin } from './picking.js';

/** Pixels from a point within which the application's icon for it is looked for. */
const ICON_REACH = 64;

/** Hovers and selects. For clicks it only listens, so the application's own listeners hear the same. */
export class Selector {
  readonly #parts: EditorParts;
  readonly #openMenu: (pixel: Point) => boolean;
  readonly #listeners: Listener[];
  readonly #cursor: ShapeCursor;
  #hovered: ShapeRecord | undefined;

  /** Those of the selection, once they have loaded. */
  handles: Handles | undefined;

  constructor(parts: EditorParts, openMenu: (pixel: Point) => boolean) {
    const { state, attachment, displays } = parts;
    const { map, input } = attachment;
    this.#parts = parts;
    this.#openMenu = openMenu;
    this.#cursor = new ShapeCursor(attachment.context);
    displays.onOverlayEvent = (name, event) => this.#onMapEvent(name, event);
    this.#listeners = [
      ...(['click', 'contextmenu'] as const).map((name) =>
        map.addListener(name, (event: google.maps.MapMouseEvent) => this.#onMapEvent(name, event)),
      ),
      input.events.add('hover', () => this.#hover()),
      input.addClaimer('selectionBox', (ground) => {
        if (ground !== 'map' || !input.keys.shiftKey || state.mode !== 'select') return undefined;
        const color = state.options.theme?.color ?? DEFAULT_COLOR;
        return selectionBox(attachment, color, this, (corners) => this.#selectWithin(corners));
      }),
      state.observe({ onSettled: () => this.#hovered && !state.store.has(this.#hovered) && this.#hover() }),
    ];
  }

  pick(position: Position): ShapeRecord | undefined {
    const { state, displays, attachment } = this.#parts;
    const { context, input } = attachment;
    const projection = context.projection();
    if (!projection) return undefined;
    const unit = unitAt(projection, position);
    const { index } = state.store;
    const withIcons = state.options.pointIcon
      ? index.ownersIn(extentAround(position, ICON_REACH * unit))
      : [];
    return (
      withIcons.find((record) => input.at && displays.displayOf(record).point?.iconCovers(input.at)) ??
      pickAt(index, position, unit * (input.isTouch ? 2 : 1), (record) => displays.isVisible(record))[0]
    );
  }

  /** A click or a right click, on a shape or on the bare map. Returns whether a menu has opened. */
  onShapeEvent(name: 'click' | 'contextmenu', record: ShapeRecord | undefined, position: Position): boolean {
    const { state, attachment } = this.#parts;
    const { input, keyboard } = attachment;
    const { selection } = state;
    const isSelected = !!record && selection.includes(record);
    const alone = record ? [record] : [];
    if (record) keyboard.focus();
    if (name === 'contextmenu') {
      if (state.options.contextMenu === false || !input.at) return false;
      if (!isSelected) state.select(alone);
      return this.#openMenu(input.pixel());
    }
    state.transact(() => {
      if (record && (input.keys.shiftKey || state.isSelectingMore)) {
        state.select(isSelected ? selection.filter((other) => other !== record) : [...selection, record]);
      } else if (record || !input.keys.shiftKey) {
        state.isSelectingMore = false;
        state.select(alone);
      }
      if (record) this.#emit('click', record, position);
    });
    return false;
  }

  remove(): void {
    const { displays, attachment } = this.#parts;
    attachment.input.machine.cancel(this);
    removeAll(this.#listeners);
    this.#cursor.show(false);
    displays.onOverlayEvent = () => undefined;
    displays.setHovered(undefined);
  }

  #emit(name: 'click' | 'hover', record: ShapeRecord | undefined, position: Position): void {
    const { events } = this.#parts.state;
    if (events.has(name))
      events.emit(name, { shape: record ? publicCopy(record.shape) : null, position: { ...position } });
  }

  #onMapEvent(name: 'click' | 'contextmenu', { latLng, domEvent }: google.maps.MapMouseEvent): void {
    const { state, attachment } = this.#parts;
    // Some versions of the map send a click at the end of a drag.
    if (state.mode !== 'select' || !latLng || (name === 'click' && attachment.input.machine.wasTaken)) return;
    const position = toLiteral(latLng);
    if (this.onShapeEvent(name, this.pick(position), position)) domEvent?.preventDefault();
  }

  #hover(): void {
    const { state, displays, attachment } = this.#parts;
    const { input, context } = attachment;
    const { style, pointIcon } = state.options;
    const isHeard = state.events.has('hover') || typeof style === 'function' || pointIcon;
    const isWanted = isHeard || this.#hovered || displays.hasCanvas;
    const position = isWanted && context.projection()?.toPosition(input.pixel());
    if (!position) return;
    const isOverShapes = state.mode === 'select' && (input.ground === 'map' || input.ground === 'handle');
    const record = isOverShapes ? this.pick(position) : undefined;
    this.#cursor.show(!!record && displays.isPainted(record) && record.shape.kind !== 'point');
    if (record === this.#hovered) return;
    this.#hovered = record;
    displays.setHovered(record);
    this.#emit('hover', record, position);
  }

  #selectWithin(corners: Position[]): void {
    const { state, displays, attachment } = this.#parts;
    const inside = [...pickWithin(state.store.index, corners)].filter((record) => displays.isVisible(record));
    const { handles } = this;
    // A box round a whole other shape is for shapes, unless the user is already working on vertices.
    const isForShapes =
      !(handles && isOnVertices(handles)) &&
      inside.some((record) => !state.selection.includes(record) && liesWithin(record.shape, corners));
    if (!isForShapes && handles && selectVerticesWithin(handles, corners)) return;
    attachment.keyboard.focus();
    state.select([...state.selection, ...inside.sort((a, b) => a.order - b.order)]);
  }
}
