import { extentCenter, extentOf } from '../geometry/path-tree.js';
import { rotationBetween } from '../geometry/rotation.js';
import { isInView, shiftByPixels } from '../maps/view.js';
import { draftOf } from '../shapes/edits/draft.js';
import { carryShape } from '../shapes/edits/transform.js';
import { pathsOf } from '../shapes/paths.js';
import type { Action } from '../shapes/rules/rules.js';
import { extentSize } from '../shapes/search/coarse-outline.js';
import type { Shape } from '../shapes/types.js';
import type { Entry } from './entry.js';
import type { Command } from './options.js';
import type { Pen } from './tools/pen.js';
import type { Workspace } from './workspace.js';
import * as icons from '../ui/icons.js';

interface CommandSpec {
  icon?: string;
  can(workspace: Workspace): unknown;
  /** For a command that is on or off. */
  isOn?(workspace: Workspace): boolean;
  run(workspace: Workspace): void;
}

/** Pixels between a shape and its copy. */
const COPY_OFFSET = 16;
const REVEAL_PADDING = 72;

/** Shared by the editors of a page, so that shapes can be copied from one to another. */
const clipboard = { shapes: [] as Shape[], pastes: 0 };

const penOf = (workspace: Workspace): Pen | undefined => workspace.scene?.toolRun?.pen;
const hasSelection = ({ selection, mode }: Workspace): boolean => mode === 'select' && selection.length > 0;
const isIdle = ({ mode, store }: Workspace): boolean => mode === 'select' && store.entries.length > 0;
const shapesOf = (entries: Entry[]): Shape[] => entries.map((entry) => entry.shape);

/** Copies land a little below their originals, or in the middle of the map if that would be out of sight. */
function addCopies(workspace: Workspace, shapes: Shape[], steps: number, action: Action): void {
  const view = workspace.stage?.viewport.view();
  const extent = extentOf(shapes.flatMap(pathsOf));
  const from = extent && extentCenter(extent);
  const beside = view && from && shiftByPixels(view, from, { x: steps, y: steps }, COPY_OFFSET);
  const to =
    beside && (isInView(view, view.toPixel(beside)) || action === 'duplicate' ? beside : view.center);
  const add = shapes.map(({ id, locked, group, ...copy }) =>
    to ? carryShape(copy, rotationBetween(from, to)) : copy,
  );
  workspace.apply({ add }, action);
}

/** Changes what is not geometry, which no rule is about. */
export function amend(
  workspace: Workspace,
  entries: Entry[],
  action: Action,
  change: (shape: Shape) => Shape,
): void {
  workspace.settle();
  const update = entries.map((item) => ({ item, draft: draftOf(change(item.shape), item.shape) }));
  workspace.commit({ update }, action);
  workspace.stage?.keyboard.announce(workspace.strings.edited);
}

function reveal(workspace: Workspace, { shape }: Entry): void {
  const { stage } = workspace;
  const view = stage?.viewport.view();
  const extent = extentOf(pathsOf(shape));
  if (!stage || !view || !extent) return;
  const { west, south, east, north } = extent;
  const pixels = [south, north].flatMap((lat) => [west, east].map((lng) => view.toPixel({ lat, lng })));
  if (pixels.every((pixel) => isInView(view, pixel))) return;
  const fits = extentSize(extent) / view.unit < Math.min(view.width, view.height) - REVEAL_PADDING;
  if (fits) stage.map.panTo(extentCenter(extent));
  else stage.map.fitBounds({ west, south, east, north }, REVEAL_PADDING);
}

export function stepSelection(workspace: Workspace, direction: number, isAdding = false): void {
  const { selection } = workspace;
  const entries = workspace.store.entries.filter((entry) => entry.isVisible);
  const current = entries.indexOf(selection.at(-1)!);
  const entry = entries.at((current < 0 ? Math.min(0, direction) : current + direction) % entries.length);
  if (!entry) return;
  reveal(workspace, entry);
  workspace.select(isAdding ? [...selection.filter((other) => other !== entry), entry] : [entry]);
}

const isAllLocked = ({ selection }: Workspace): boolean => selection.every(({ shape }) => shape.locked);

export const COMMANDS: Record<Command, CommandSpec> = {
  undo: {
    icon: icons.UNDO,
    can: (workspace) => workspace.store.history.done.length || penOf(workspace)?.points.length,
    run: (workspace) =>
      penOf(workspace)?.points.length ? penOf(workspace)!.takeBack() : workspace.travel('undo'),
  },
  redo: {
    icon: icons.REDO,
    can: ({ store }) => store.history.undone.length,
    run: (workspace) => workspace.travel('redo'),
  },
  duplicate: {
    icon: icons.DUPLICATE,
    can: hasSelection,
    run: (workspace) => addCopies(workspace, shapesOf(workspace.selection), 1, 'duplicate'),
  },
  copy: {
    can: hasSelection,
    run(workspace) {
      Object.assign(clipboard, { shapes: shapesOf(workspace.selection), pastes: 0 });
      workspace.scene?.announce('copied', clipboard.shapes);
    },
  },
  paste: {
    can: ({ mode }) => mode === 'select' && clipboard.shapes.length,
    run: (workspace) => addCopies(workspace, clipboard.shapes, ++clipboard.pastes, 'paste'),
  },
  lock: {
    icon: icons.LOCK,
    can: hasSelection,
    isOn: isAllLocked,
    run(workspace) {
      const isLocking = !isAllLocked(workspace);
      amend(workspace, workspace.selection, isLocking ? 'lock' : 'unlock', ({ locked, ...shape }) =>
        isLocking ? { ...shape, locked: true } : shape,
      );
    },
  },
  delete: {
    icon: icons.DELETE,
    can: hasSelection,
    run(workspace) {
      const entries = isAllLocked(workspace) ? workspace.selection : workspace.editable();
      workspace.apply({ remove: entries.map(({ id }) => id) }, 'delete');
    },
  },
  selectMore: {
    icon: icons.SELECT_MORE,
    can: (workspace) => hasSelection(workspace) && workspace.scene && workspace.store.entries.length > 1,
    isOn: ({ scene }) => scene!.selector.isAdding,
    run(workspace) {
      workspace.scene!.selector.isAdding = !workspace.scene!.selector.isAdding;
      workspace.render();
    },
  },
  selectAll: {
    can: isIdle,
    run: (workspace) => workspace.select(workspace.store.entries.filter((entry) => entry.isVisible)),
  },
  next: { can: isIdle, run: (workspace) => stepSelection(workspace, 1) },
  previous: { can: isIdle, run: (workspace) => stepSelection(workspace, -1) },
  crosshair: {
    icon: icons.CROSSHAIR,
    can: penOf,
    isOn: (workspace) => penOf(workspace)!.isAiming,
    run: (workspace) => penOf(workspace)!.aim(!penOf(workspace)!.isAiming, true),
  },
  place: {
    icon: icons.PLACE,
    can: (workspace) => penOf(workspace)?.isAiming,
    run: (workspace) => penOf(workspace)!.placeAtCrosshair(),
  },
  back: {
    icon: icons.BACK,
    can: (workspace) => penOf(workspace)?.points.length,
    run: (workspace) => penOf(workspace)!.takeBack(),
  },
  finish: {
    icon: icons.FINISH,
    can: (workspace) => penOf(workspace)?.canFinish,
    run: (workspace) => penOf(workspace)!.finish(),
  },
  cancel: {
    icon: icons.CANCEL,
    can: ({ mode }) => mode !== 'select',
    run: (workspace) => workspace.setMode('select'),
  },
};

/** Returns false, having done nothing, if the command does not apply just now. */
export function execute(workspace: Workspace, name: Command): boolean {
  const command = COMMANDS[name];
  if (!command.can(workspace)) return false;
  command.run(workspace);
  return true;
}
