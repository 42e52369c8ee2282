import { fillIn } from '../../controllers/strings.js';
import { OutlineOverlay, type OutlineStyle } from '../../maps/overlays/outline-overlay.js';
import { withDrawType, type DrawingKind } from '../../pen/drawn-shape.js';
import { Pen } from '../../pen/pen.js';
import { checkShape } from '../../shapes/check.js';
import { copyData } from '../../shapes/data.js';
import { blankShape, sameGeometry } from '../../shapes/kinds/kinds.js';
import { pathsOf } from '../../shapes/paths.js';
import type { Action } from '../../shapes/rules/rules.js';
import type { Shape } from '../../shapes/types.js';
import type { Changes, DrawOptions, ToolContext } from '../options.js';
import type { EditorTool } from '../state/editor-state.js';
import { replacing, type ShapeRecord } from '../state/plan.js';
import { drawingAids } from './drawing-aids.js';
import type { EditorParts } from './editor-parts.js';
import { styleOf } from './shape-style.js';

/** Sets what a tool shows apart from the shapes. */
const TOOL_STYLE = {
  strokeColor: '#d01884',
  strokeWeight: 2,
  fillColor: '#d01884',
  fillOpacity: 0.1,
  zIndex: 1e6,
};

/** One use of a tool: what it has put on the map, all of which goes when it ends. */
export class ToolRun {
  readonly context: ToolContext;
  pen: Pen | undefined;
  panel: HTMLElement | undefined;
  hint: string | undefined;
  readonly #parts: EditorParts;
  readonly #tool: EditorTool;
  readonly #action: Action;
  readonly #abort = new AbortController();
  readonly #previews: OutlineOverlay[] = [];
  /** For a tool that works on the selection: its shapes as the tool last knew them. */
  #subject: Map<ShapeRecord, Shape> | undefined;

  constructor(parts: EditorParts, tool: EditorTool) {
    const { state } = parts;
    const { signal } = this.#abort;
    const action = state.actionOf();
    this.#parts = parts;
    this.#tool = tool;
    this.#action = action;
    this.#noteSubject();
    this.context = {
      get options() {
        return tool.isBuiltIn ? state.options : copyData(state.options);
      },
      get strings() {
        return state.strings;
      },
      signal,
      getShapes: () => state.shapesFor(tool, state.store.records),
      getSelectedShapes: () => state.shapesFor(tool, state.editable(action)),
      draw: (kind, options = {}) =>
        new Promise((resolve) => {
          if (!signal.aborted) this.#draw(kind, options, resolve);
        }),
      preview: (shapes) => {
        if (!signal.aborted) this.#preview(tool.isBuiltIn ? shapes : copyData(shapes));
      },
      showPanel: (element) => {
        this.panel = element;
        state.render();
      },
      apply: (changes) => !signal.aborted && this.#apply(changes),
      reject: (reason, code = 'custom') => {
        if (!signal.aborted) state.reject({ code, reason }, action);
      },
    };
  }

  /** Whether something other than the tool has selected other shapes, or has reshaped or locked these. */
  hasLostSubject(): boolean {
    const subject = this.#subject;
    if (!subject) return false;
    const selected = this.#parts.state.editable(this.#action);
    const isKept = (record: ShapeRecord): boolean =>
      subject.has(record) && sameGeometry(subject.get(record)!, record.shape);
    return selected.length !== subject.size || !selected.every(isKept);
  }

  remove(): void {
    this.#setPen(undefined);
    this.#preview([]);
    this.#abort.abort();
  }

  #noteSubject(): void {
    const records = this.#tool.suits && this.#parts.state.editable(this.#action);
    this.#subject = records && new Map(records.map((record) => [record, record.shape]));
  }

  #apply({ add = [], update = [], remove = [] }: Changes): boolean {
    const { state, gate, displays } = this.#parts;
    const { store } = state;
    displays.readOverlays();
    const added = add.map((shape, index) => checkShape(shape, `add[${index}]`));
    const updated = new Map(
      update.map((input, index) => [store.get(input.id!), checkShape(input, `update[${index}]`)]),
    );
    const removed = new Set(remove.map((id) => store.get(id)));
    const plan = {
      add: store.identify(added, state.options.createId).map((shape) => store.createRecord(shape)),
      update: [...updated]
        .filter(([record]) => !removed.has(record))
        .map(([record, shape]) => replacing(record, shape)),
      remove: [...removed],
    };
    return state.transact(() => {
      const isAccepted = gate.propose(plan, this.#action, { showsResult: true });
      this.#noteSubject();
      return isAccepted;
    });
  }

  #setPen(pen: Pen | undefined): void {
    const { state } = this.#parts;
    if (state.drawing === this.pen || pen) state.drawing = pen;
    this.pen?.remove();
    this.pen = pen;
  }

  #draw(kind: DrawingKind, options: DrawOptions, resolve: (shape: Shape | Promise<Shape>) => void): void {
    const { state, attachment } = this.#parts;
    const { context, input, keyboard, feedback } = attachment;
    const { hint, startFrom, asNewShape = false } = options;
    const wasAiming = this.pen?.isAiming;
    const newShapeStyle = (): OutlineStyle => {
      const blank = withDrawType(blankShape(kind === 'freehand' ? 'polyline' : kind), state.options);
      const options =
        typeof state.options.style === 'function' ? { types: state.options.types } : state.options;
      return {
        ...styleOf(blank, options, true, { selected: false, hovered: false }),
        zIndex: 1e6,
      } as OutlineStyle;
    };
    const freehand = kind === 'freehand' && import('../../pen/freehand.js');
    let placed = 0;
    this.hint = hint;
    const pen: Pen = new Pen(context, kind, {
      ...drawingAids(this.#parts, kind, asNewShape),
      startFrom,
      style: () => (asNewShape ? newShapeStyle() : TOOL_STYLE),
      onProgress() {
        if (pen.points.length !== placed) {
          placed = pen.points.length;
          keyboard.announce(fillIn(state.strings.placed, { count: placed }));
          if (input.machine.target?.kind === 'sheet') keyboard.focus();
        }
        state.render();
      },
      onFinish(shape) {
        const projection = context.projection();
        feedback.remove();
        keyboard.focus();
        if (!freehand || !projection) return resolve(shape);
        resolve(freehand.then(({ tidyStroke }) => tidyStroke(pathsOf(shape)[0].vertices, projection)));
      },
    });
    this.#setPen(pen);
    if (wasAiming) pen.aim(true);
    state.render();
  }

  #preview(shapes: readonly Shape[]): void {
    for (const outline of this.#previews.splice(shapes.length)) outline.remove();
    shapes.forEach((shape, index) => {
      this.#previews[index] ??= new OutlineOverlay(this.#parts.attachment.map);
      this.#previews[index].show(shape, TOOL_STYLE);
    });
  }
}
