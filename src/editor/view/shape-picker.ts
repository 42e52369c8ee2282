import { removeAll, type Listener } from '../../base/emitter.js';
import type { Position } from '../../geometry/position.js';
import { PointerInput } from '../../input/pointer-input.js';
import { toLiteral, type MapContext } from '../../maps/map-context.js';
import type { Overlay } from '../../maps/overlays/overlay.js';
import { listenForClicks, type ClickName } from '../displays/clicks.js';
import type { ShapeRecord } from '../state/plan.js';
import { bestFirst, type Hit } from './picking.js';

/** One editor, as the picker sees it. */
export interface PickingEditor {
  /** The editor's best hit at a position. There is none while a tool is in use. */
  hitAt(position: Position): Hit | undefined;
  /** Whether a drag of the record's body would move it. */
  isDraggable(record: ShapeRecord): boolean;
  /** The overlay that receives pointer events for a record. */
  overlayOf(record: ShapeRecord): Overlay | undefined;
  /** `record` is undefined if the click picked none of its shapes. Returns whether a menu has opened. */
  onMapClick(name: ClickName, record: ShapeRecord | undefined, position: Position): boolean;
}

/** Picks among the shapes of all the editors on one map, in one order. */
export class ShapePicker {
  readonly #context: MapContext;
  readonly #input: PointerInput;
  readonly #editors = new Set<PickingEditor>();
  readonly #listeners: Listener[] = [];

  constructor(context: MapContext) {
    this.#context = context;
    this.#input = context.service(PointerInput);
  }

  add(editor: PickingEditor): Listener {
    if (!this.#editors.size) {
      this.#listeners.push(
        ...listenForClicks(this.#context.map, (name, event) => this.dispatch(name, event)),
      );
    }
    this.#editors.add(editor);
    return {
      remove: () => {
        this.#editors.delete(editor);
        if (!this.#editors.size) removeAll(this.#listeners);
      },
    };
  }

  /** Between equal hits, the editor that came last wins. */
  pick(position: Position): (Hit & { editor: PickingEditor }) | undefined {
    const hits = [...this.#editors].reverse().flatMap((editor) => {
      const hit = editor.hitAt(position);
      return hit ? { ...hit, editor } : [];
    });
    return hits.sort(bestFirst)[0];
  }

  /**
   * Gives a click to the editor whose shape it picks. Other editors are told that the click missed their shapes: only
   * `receiver` if Google sent the click to that editor's overlay, or all of them if Google sent it to the map.
   */
  dispatch(name: ClickName, { latLng, domEvent }: google.maps.MapMouseEvent, receiver?: PickingEditor): void {
    if (!latLng) return;
    const position = this.#positionOf(latLng);
    const picked = this.pick(position);
    const tell = (editor: PickingEditor, record?: ShapeRecord): void => {
      // A listener of the previous editor may have destroyed this one.
      if (this.#editors.has(editor) && editor.onMapClick(name, record, position)) domEvent?.preventDefault();
    };
    if (picked) tell(picked.editor, picked.record);
    // Only one menu may open.
    if (picked && name === 'contextmenu') return;
    for (const editor of receiver ? [receiver] : [...this.#editors])
      if (editor !== picked?.editor) tell(editor);
  }

  /** Where a mouse event of the map happened. Under a CSS scale, the map's own answer may be wrong. */
  #positionOf(latLng: google.maps.LatLng): Position {
    const pointer = this.#input.at && this.#context.isScaled ? this.#input.position() : undefined;
    return pointer ?? toLiteral(latLng);
  }
}
