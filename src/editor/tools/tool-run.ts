import { DEFAULT_COLOR } from '../../anchors/look.js';
import { Figure } from '../../maps/figure.js';
import type { Stage } from '../../maps/stage.js';
import { pathsOf } from '../../shapes/paths.js';
import type { Shape } from '../../shapes/types.js';
import type { Workspace } from '../workspace.js';
import { drawingAids } from './drawing-aids.js';
import { withDrawType, type DrawingKind } from './drawn-shape.js';
import { Pen } from './pen.js';
import type { DrawOptions, ToolContext } from './tool.js';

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
  readonly #workspace: Workspace;
  readonly #stage: Stage;
  readonly #abort = new AbortController();
  readonly #previews: Figure[] = [];

  constructor(workspace: Workspace, stage: Stage, action: string) {
    const { signal } = this.#abort;
    const { store } = workspace;
    this.#workspace = workspace;
    this.#stage = stage;
    this.context = {
      get options() {
        return workspace.options;
      },
      get strings() {
        return workspace.strings;
      },
      signal,
      getShapes: () => store.entries.map((entry) => entry.shape),
      getSelectedShapes: () => workspace.editable().map((entry) => entry.shape),
      draw: (kind, options) =>
        new Promise((resolve) => signal.aborted || this.#draw(kind, options ?? {}, resolve)),
      preview: (shapes) => signal.aborted || this.#preview(shapes),
      showPanel: (element) => {
        this.panel = element;
        workspace.render();
      },
      apply: (changes) => !signal.aborted && workspace.apply(changes, action),
      reject: (reason, code = 'custom') => signal.aborted || workspace.reject({ code, reason }, action),
    };
  }

  remove(): void {
    this.pen?.remove();
    this.#preview([]);
    this.#abort.abort();
  }

  #draw(
    kind: DrawingKind,
    { hint, startFrom, asNewShape }: DrawOptions,
    resolve: (shape: Shape | Promise<Shape>) => void,
  ): void {
    const workspace = this.#workspace;
    const { viewport, keyboard, feedback } = this.#stage;
    const wasAiming = this.pen?.isAiming;
    const newStyle = (): object =>
      workspace.styleOf(withDrawType({ kind: 'polyline', path: [] }, workspace.options), true);
    const freehand = kind === 'freehand' && import('./freehand.js');
    let placed = 0;
    this.pen?.remove();
    this.hint = hint;
    const pen: Pen = new Pen(viewport, kind, {
      ...drawingAids(workspace, this.#stage, kind, !!asNewShape),
      startFrom,
      style: () => (asNewShape ? { strokeColor: DEFAULT_COLOR, ...newStyle(), zIndex: 1e6 } : TOOL_STYLE),
      onProgress() {
        if (pen.points.length !== placed) {
          placed = pen.points.length;
          keyboard.announce(workspace.word('placed', { count: placed }));
          if (viewport.pointer.isTaken) keyboard.focus();
        }
        workspace.render();
      },
      onFinish(shape) {
        const view = viewport.view();
        feedback.remove();
        keyboard.focus();
        resolve(
          freehand && view
            ? freehand.then(({ tidyStroke }) => tidyStroke(pathsOf(shape)[0].vertices, view))
            : shape,
        );
      },
    });
    this.pen = pen;
    if (wasAiming) pen.aim(true);
    workspace.render();
  }

  #preview(shapes: readonly Shape[]): void {
    for (const figure of this.#previews.splice(shapes.length)) figure.remove();
    shapes.forEach((shape, index) =>
      (this.#previews[index] ??= new Figure(this.#stage.map)).show(shape, TOOL_STYLE),
    );
  }
}
