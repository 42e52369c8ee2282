import { DEFAULT_COLOR } from '../../anchors/look.js';
import { removeAll, type Listener } from '../../base/emitter.js';
import type { Handles } from '../../controllers/handles/handles.js';
import type { Position } from '../../geometry/position.js';
import { selectionBox } from '../../input/selection-box.js';
import type { Overlay } from '../../maps/overlays/overlay.js';
import { unitAt } from '../../maps/screen-projection.js';
import type { Point } from '../../shapes/plane.js';
import { publicCopy } from '../../shapes/public-copy.js';
import { extentAround } from '../../shapes/search/extent-around.js';
import type { ClickName } from '../displays/clicks.js';
import type { ShapeRecord } from '../state/plan.js';
import type { EditorParts } from './editor-parts.js';
import { hitsAt, ICON_RANK, liesWithin, pickWithin, type Hit } from './picking.js';
import { ShapePicker, type PickingEditor } from './shape-picker.js';

/** Pixels from a point within which the application's icon for it is looked for. */
const ICON_REACH = 64;

/** Hovers and selects. It never stops a click, so the application's own listeners still get each one. */
export class Selector implements PickingEditor {
  readonly #parts: EditorParts;
  readonly #openMenu: (pixel: Point) => boolean;
  readonly #listeners: Listener[];
  readonly #picker: ShapePicker;
  #hovered: ShapeRecord | undefined;

  /** The handles of the selection, once they have loaded. */
  handles: Handles | undefined;

  constructor(parts: EditorParts, openMenu: (pixel: Point) => boolean) {
    const { state, attachment, displays } = parts;
    const { context, input } = attachment;
    this.#parts = parts;
    this.#openMenu = openMenu;
    this.#picker = context.service(ShapePicker);
    displays.onOverlayEvent = (name, event) => this.#picker.dispatch(name, event, this);
    displays.onOverlayPress = (overlay) => input.events.emit('shapePress', overlay);
    this.#listeners = [
      this.#picker.add(this),
      input.events.add('hover', () => this.#hover()),
      input.addClaimer('selectionBox', (ground) => {
        if (ground !== 'map' || !input.keys.shiftKey || state.mode !== 'select') return undefined;
        const color = state.options.theme?.color ?? DEFAULT_COLOR;
        return selectionBox(attachment, color, this, (corners) => this.#selectWithin(corners));
      }),
      state.observe({ onSettled: () => this.#hovered && !state.store.has(this.#hovered) && this.#hover() }),
    ];
  }

  hitAt(position: Position): Hit | undefined {
    const { state, displays, attachment } = this.#parts;
    const { context, input } = attachment;
    const projection = context.projection();
    if (!projection || state.mode !== 'select') return undefined;
    const unit = unitAt(projection, position);
    const { index } = state.store;
    const withIcons = state.options.pointIcon
      ? index.ownersIn(extentAround(position, ICON_REACH * unit))
      : [];
    const record = withIcons.find((one) => input.at && displays.displayOf(one)?.point?.iconCovers(input.at));
    if (record) return { record, rank: ICON_RANK, size: 0 };
    return hitsAt(index, position, unit * (input.isTouch ? 2 : 1), (one) => displays.isVisible(one))[0];
  }

  isDraggable(record: ShapeRecord): boolean {
    const { state } = this.#parts;
    return state.selection.includes(record) && state.mayChange(record, 'move');
  }

  /** Where selections of two editors overlap, a drag takes the shape that a click would pick. */
  yieldsPressAt(position: Position): boolean {
    const picked = this.#picker.pick(position);
    return !!picked && picked.editor !== this && picked.editor.isDraggable(picked.record);
  }

  overlayOf(record: ShapeRecord): Overlay | undefined {
    return this.#parts.displays.pointerTargetOf(record);
  }

  /** The overlay for the shape that a click would pick, whichever editor has that shape. */
  overlayAt(position: Position): Overlay | undefined {
    const picked = this.#picker.pick(position);
    return picked?.editor.overlayOf(picked.record);
  }

  onMapClick(name: ClickName, record: ShapeRecord | undefined, position: Position): boolean {
    const { state, attachment } = this.#parts;
    // Some versions of the map send a click at the end of a drag.
    if (state.mode !== 'select' || (name === 'click' && attachment.input.machine.wasTaken)) return false;
    return this.onShapeEvent(name, record, position);
  }

  /** A click or a right click, on a shape or on the map itself. Returns whether a menu has opened. */
  onShapeEvent(name: ClickName, record: ShapeRecord | undefined, position: Position): boolean {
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
    displays.onOverlayEvent = displays.onOverlayPress = undefined;
    displays.setHovered(undefined);
  }

  #emit(name: 'click' | 'hover', record: ShapeRecord | undefined, position: Position): void {
    const { events } = this.#parts.state;
    if (events.has(name))
      events.emit(name, { shape: record ? publicCopy(record.shape) : null, position: { ...position } });
  }

  #hover(): void {
    const { state, displays, attachment } = this.#parts;
    const { input } = attachment;
    const { style, pointIcon } = state.options;
    const isHoverUsed = state.events.has('hover') || typeof style === 'function' || pointIcon;
    const isWanted = isHoverUsed || this.#hovered;
    const position = isWanted && input.position();
    if (!position) return;
    const isOverShapes = input.ground === 'map' || input.ground === 'handle';
    const picked = isOverShapes ? this.#picker.pick(position) : undefined;
    const record = picked?.editor === this ? picked.record : undefined;
    if (record === this.#hovered) return;
    this.#hovered = record;
    displays.setHovered(record);
    this.#emit('hover', record, position);
  }

  #selectWithin(corners: Position[]): void {
    const { state, displays, attachment } = this.#parts;
    const inside = [...pickWithin(state.store.index, corners)].filter((record) => displays.isVisible(record));
    const { handles } = this;
    // A box around another whole shape selects shapes, unless the user is already working on vertices.
    const isForShapes =
      !handles?.selection.hasVertices &&
      inside.some((record) => !state.selection.includes(record) && liesWithin(record.shape, corners));
    if (!isForShapes && handles?.selection.selectWithin(corners)) return;
    attachment.keyboard.focus();
    state.select([...state.selection, ...inside.sort((a, b) => a.order - b.order)]);
  }
}
