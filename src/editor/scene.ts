import { DEFAULT_COLOR } from '../anchors/look.js';
import type { Handles } from '../controllers/handles.js';
import type { Position } from '../geometry/position.js';
import type { Listener } from '../maps/emitter.js';
import { Stage } from '../maps/stage.js';
import { draftOf } from '../shapes/edits/draft.js';
import { countVertices } from '../shapes/paths.js';
import type { Shape } from '../shapes/types.js';
import { NameLabels, nameOf } from '../ui/name-labels.js';
import { paletteFor } from '../ui/palette.js';
import { Chrome } from './chrome.js';
import type { Entry } from './entry.js';
import type { ChangeEvent } from './events.js';
import type { Highlights } from './highlights.js';
import { pressOnEditor } from './keys.js';
import { Selector } from './selector.js';
import { ToolRun } from './tools/tool-run.js';
import type { Workspace } from './workspace.js';

/** Measuring a larger shape, only to announce it, would delay its handles. */
const MOST_MEASURED_VERTICES = 10_000;

/** A workspace on one map: its handles, its tool in use, its toolbar, and what it tells the user. */
export class Scene {
  readonly ready: Promise<void>;
  readonly stage: Stage;
  readonly selector: Selector;
  readonly chrome: Chrome;
  handles: Handles | undefined;
  toolRun: ToolRun | undefined;
  readonly #workspace: Workspace;
  #highlights: Highlights | undefined;
  readonly #labels: NameLabels;
  readonly #viewListener: Listener;

  constructor(workspace: Workspace, map: google.maps.Map) {
    const stage = new Stage(map, (event, place) => pressOnEditor(workspace, this, event, place));
    this.#workspace = workspace;
    this.stage = stage;
    this.chrome = new Chrome(workspace, stage);
    this.selector = new Selector(workspace, stage, (pixel) => this.chrome.openMenu(pixel));
    this.#labels = new NameLabels(stage.viewport.layer);
    let size = '';
    this.#viewListener = stage.viewport.add('change', () => {
      this.renderMarks();
      if (JSON.stringify(stage.viewport.size) !== size) this.chrome.render();
      size = JSON.stringify(stage.viewport.size);
    });
    this.ready = this.#loadHandles();
  }

  render(): void {
    this.stage.keyboard.setLabel(this.#workspace.strings.editorLabel);
    this.handles?.setItems(this.#handled());
    this.renderMarks();
    this.chrome.render();
  }

  /** Ends the tool in use, and starts that of the workspace's mode. */
  startTool(): void {
    const workspace = this.#workspace;
    const { mode, tools } = workspace;
    const previous = this.toolRun;
    const hadFocus = previous?.panel?.matches(':focus-within');
    const run = mode === 'select' ? undefined : new ToolRun(workspace, this.stage, workspace.action);
    this.toolRun = run;
    previous?.remove();
    this.stage.feedback.remove(true);
    if (hadFocus) this.stage.keyboard.focus();
    if (!run) return;
    this.handles?.cancel();
    // Called from inside a promise, so that a tool which throws at once ends as one that fails later does.
    new Promise((resolve) => resolve(tools[mode].run(run.context)))
      .catch((error) => {
        reportError(error);
        run.context.reject(workspace.strings.failed, 'failed');
      })
      .then(() => this.toolRun === run && workspace.setMode('select'));
  }

  showRefusal(reason: string, position?: Position): void {
    const { viewport, feedback, keyboard } = this.stage;
    const view = viewport.view();
    keyboard.announce(reason);
    if (view) feedback.flash(view, position ?? view.center, reason);
  }

  announce(sentence: 'selected' | 'added' | 'removed' | 'updated' | 'copied', shapes: Shape[]): void {
    const workspace = this.#workspace;
    const [shape] = shapes;
    const details = (): unknown[] => [
      nameOf(shape) ?? workspace.strings[shape.kind],
      workspace.options.types?.[shape.type!]?.label,
      countVertices(shape) <= MOST_MEASURED_VERTICES && workspace.measure(draftOf(shape)),
      shape.locked && workspace.strings.locked,
    ];
    const name =
      shapes.length > 1
        ? workspace.word('shapeCount', { count: shapes.length })
        : details().filter(Boolean).join(', ');
    this.stage.keyboard.announce(workspace.word(sentence, { name }));
  }

  announceSelection(): void {
    const { selection, strings } = this.#workspace;
    if (selection.length)
      this.announce(
        'selected',
        selection.map((entry) => entry.shape),
      );
    else this.stage.keyboard.announce(strings.nothingSelected);
  }

  announceChange(change: Omit<ChangeEvent, 'action'>): void {
    const sentence = (['added', 'updated', 'removed'] as const).find((name) => change[name].length);
    if (sentence) this.announce(sentence, change[sentence]);
  }

  remove(): void {
    const { toolRun, handles } = this;
    this.toolRun = this.handles = undefined;
    for (const part of [toolRun, handles, this.#viewListener, this.selector, this.chrome]) part?.remove();
    for (const part of [this.#highlights, this.#labels, this.stage]) part?.remove();
  }

  #handled(): Entry[] {
    return this.#workspace.mode === 'select'
      ? this.#workspace.editable().filter((entry) => entry.isVisible)
      : [];
  }

  /** Shapes that a gesture is moving have neither, since both would stay behind. */
  renderMarks(): void {
    const { options, selection, store } = this.#workspace;
    const view = this.stage.viewport.view();
    if (!view) return;
    const isAtRest = (entry: Entry): boolean => entry.isVisible && !entry.isEngaged;
    const hasOwnHandles = selection.length === 1 && this.#handled().length === 1;
    const isUnmarked = hasOwnHandles || this.#workspace.isDrawingMode();
    this.#highlights?.show(
      isUnmarked ? [] : selection.filter(isAtRest),
      view,
      options.theme?.color ?? DEFAULT_COLOR,
    );
    const inView = new Set(options.labels ? store.index.search(view.extent).map(({ owner }) => owner) : []);
    this.#labels.show(
      [...inView].filter(isAtRest).map((entry) => entry.shape),
      view,
      paletteFor(options.colorScheme).scheme === 'dark',
    );
  }

  /** Handles cannot show before Google's marker library has loaded, so their code is fetched beside it. */
  #loadHandles(): Promise<void> {
    return this.stage.withMarkers(import('./selection-handles.js'), ({ createHandles, Highlights }) => {
      this.#highlights = new Highlights(this.stage);
      this.handles = createHandles(this.#workspace, this);
      this.render();
    });
  }
}
